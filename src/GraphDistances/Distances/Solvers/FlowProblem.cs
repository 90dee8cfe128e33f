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

    private readonly int hub;

    public FlowProblem(Graph graph, double p)
    {
        P = p;
        Q = p / (p - 1);
        NodeCount = graph.NodeCount;
        Edges = [.. graph.Edges.Where(edge => edge.From != edge.To)];
        From = [.. Edges.Select(edge => edge.From)];
        To = [.. Edges.Select(edge => edge.To)];
        Affinity = [.. Edges.Select(edge => edge.Affinity)];
        Start = new int[NodeCount + 1];
        foreach (var edge in Edges)
        {
            Start[edge.From + 1]++;
        }

        for (var i = 0; i < NodeCount; i++)
        {
            Start[i + 1] += Start[i];
        }

        hub = Array.IndexOf(graph.Degrees, graph.Degrees.Max());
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
        using var fields = Fields();
        var distances = SquareMatrix.Filled(NodeCount, 0);
        var gaps = new double[NodeCount];
        Computation.For(
            NodeCount - 1,
            () => FlowGradients.For(this),
            (index, solver) =>
            {
                var s = NodeCount - 1 - index;
                foreach (var targets in Enumerable.Range(0, s).Chunk(Vector<double>.Count))
                {
                    foreach (var (t, found) in targets.Zip(solver.Solve(s, targets, fields)))
                    {
                        // The lower bound is much the closer of the two.
                        var bracket = found.IsTight ? found : new FlowNewton(this, s, t).Solve();
                        distances[s, t] = bracket.Lower;
                        gaps[s] = Math.Max(gaps[s], bracket.Gap);
                    }
                }
            }
        );
        distances.CertifiedGap = gaps.Max();
        return distances.MirrorLower();
    }

    /// <summary>
    /// The potentials of a unit flow from each node to the hub. Most of a flow's cost lies near its two ends, where it
    /// hardly matters where the other end is, so the difference of two of these is a far better start than p = 2.
    /// </summary>
    public SquareMatrix Fields()
    {
        var fields = SquareMatrix.Filled(NodeCount, 0);
        int[][] batches = [.. Enumerable.Range(0, NodeCount).Where(node => node != hub).Chunk(Vector<double>.Count)];
        Computation.For(
            batches.Length,
            () => FlowGradients.For(this),
            (batch, solver) =>
            {
                solver.Solve(hub, batches[batch], Pseudoinverse);
                foreach (var (lane, node) in batches[batch].Index())
                {
                    for (var i = 0; i < NodeCount; i++)
                    {
                        fields[node, i] = solver.PotentialAt(hub, lane) - solver.PotentialAt(i, lane);
                    }
                }
            }
        );
        return fields;
    }
}
