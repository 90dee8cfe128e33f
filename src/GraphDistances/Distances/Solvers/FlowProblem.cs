using System.Numerics;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>Bounds on one p-resistance.</summary>
internal readonly record struct Bracket(double Lower, double Upper)
{
    public double Gap => Lower > 0 ? (Upper - Lower) / Lower : double.PositiveInfinity;

    public bool IsTight => Gap <= FlowProblem.Tolerance;
}

/// <summary>
/// The dual of p-resistance, over node potentials v: minimise Σ |x|^q / (a·q) − (v_s − v_t), with x = a·Δv on each edge
/// and q = p/(p − 1). Any v gives a lower bound. Its flow |x|^(q−2)·x, made feasible through L⁺, gives an upper one.
/// </summary>
internal sealed class FlowProblem
{
    public const double Tolerance = 1e-6;

    public FlowProblem(Graph graph, double p)
    {
        (P, Q, NodeCount) = (p, p / (p - 1), graph.NodeCount);
        Edges = [.. graph.Edges.Where(edge => edge.From != edge.To)];
        (From, To) = ([.. Edges.Select(edge => edge.From)], [.. Edges.Select(edge => edge.To)]);
        Affinity = [.. Edges.Select(edge => edge.Affinity)];
        Start = new int[NodeCount + 1];
        Array.ForEach(Edges, edge => Start[edge.From + 1]++);
        for (var i = 0; i < NodeCount; i++)
        {
            Start[i + 1] += Start[i];
        }

        Pseudoinverse = Laplacian.SharedPseudoinverse(graph);
    }

    public double P { get; }

    public double Q { get; }

    public int NodeCount { get; }

    /// <summary>Each edge once, by its lower end. Self-loops carry no flow.</summary>
    public Edge[] Edges { get; }

    /// <summary><see cref="Edges"/> again, as compressed rows for the vector loops.</summary>
    public int[] Start { get; }

    public int[] From { get; }

    public int[] To { get; }

    public double[] Affinity { get; }

    public SquareMatrix Pseudoinverse { get; }

    public SquareMatrix SolveAllPairs()
    {
        var distances = SquareMatrix.Filled(NodeCount, 0);
        var gaps = new double[NodeCount];
        Computation.For(NodeCount - 1, () => FlowGradients.For(this), (index, solver) =>
        {
            var s = NodeCount - 1 - index;
            for (var first = 0; first < s; first += Vector<double>.Count)
            {
                var brackets = solver.Solve(s, first);
                for (var t = first; t < Math.Min(s, first + brackets.Length); t++)
                {
                    var bracket = brackets[t - first].IsTight ? brackets[t - first] : new FlowNewton(this, s, t).Solve();

                    // The lower bound is much the closer of the two.
                    (distances[s, t], gaps[s]) = (bracket.Lower, Math.Max(gaps[s], bracket.Gap));
                }
            }
        });
        distances.CertifiedGap = gaps.Max();
        return distances.MirrorLower();
    }
}
