using System.Numerics;
using System.Runtime.InteropServices;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Flows;

/// <summary>Bounds on one p-resistance.</summary>
internal readonly record struct Bracket(double Lower, double Upper)
{
    public double Gap => Lower > 0 ? Math.Abs(Upper - Lower) / Lower : double.PositiveInfinity;

    public bool IsTight => Gap <= FlowProblem.Tolerance;
}

/// <summary>
/// The dual of p-resistance, over node potentials v: minimise Σ |x|^q / (a·q) − (v_s − v_t), with x = a·Δv on each edge
/// and q = p/(p − 1). Any v gives a lower bound. Its flow |x|^(q−2)·x, made feasible through L⁻¹, gives an upper one.
/// </summary>
internal sealed class FlowProblem
{
    public const double Tolerance = 1e-6;

    /// <summary>Newton's method for all pairs takes up to O(n⁵): an hour or two on a dense graph of this many nodes.</summary>
    private const int MostNodesForNewton = 300;

    private readonly Graph graph;
    private readonly int hub;
    private readonly Lazy<FlowTree> tree;

    /// <summary>Null unless the graph is sparse.</summary>
    private readonly FlowPattern? pattern;

    public FlowProblem(Graph graph, double p)
    {
        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        this.graph = graph;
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
        tree = new(() => new FlowTree(NodeCount, Edges));
        Inverse = graph.Shared(nameof(Laplacian), UsableInverse);
        pattern = graph.Shared(nameof(FlowPattern), _ => FlowPattern.Of(graph, Edges));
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

    /// <summary>Of the Laplacian with the hub grounded. Null if weak ties spoil it, and with it the fast solvers.</summary>
    public SquareMatrix? Inverse { get; }

    public FlowTree Tree => tree.Value;

    /// <summary>
    /// Sets each lane's potentials to row s of the fields less its target's. Spare lanes repeat the last target.
    /// </summary>
    public static void Guess(int s, ReadOnlySpan<int> ends, SquareMatrix fields, Span<Vector<double>> potentials)
    {
        var all = MemoryMarshal.Cast<Vector<double>, double>(potentials);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            ReadOnlySpan<double> fromSource = fields.Row(s);
            ReadOnlySpan<double> fromTarget = fields.Row(ends[Math.Min(lane, ends.Length - 1)]);
            for (var i = 0; i < potentials.Length; i++)
            {
                all[(i * Vector<double>.Count) + lane] = fromSource[i] - fromTarget[i];
            }
        }
    }

    /// <summary>The lower bound is that of the best multiple of potentials with this Σ |x|^q / a and this v_s − v_t.</summary>
    public Bracket Bounds(double energy, double drop, double upper) => new(drop * Math.Pow(drop / energy, P - 1), upper);

    /// <summary>What the potentials are to minimise, in each lane.</summary>
    public Vector<double> Objective(Vector<double> energy, Vector<double> drop) => (energy / Q) - drop;

    /// <summary>A mask of the lanes whose objective has not risen, but for rounding.</summary>
    public static Vector<double> IsNoWorse(Vector<double> after, Vector<double> before) =>
        Vector.LessThanOrEqual<double>(after, before + (1e-13 * Vector.Abs(before)));

    public IFlowSolver NewSolver() => pattern is null ? FlowGradients.For(this) : SparseNewton.For(this, pattern);

    public SquareMatrix SolveAllPairs()
    {
        BadInputException.ThrowUnless(
            Inverse is not null || NodeCount <= MostNodesForNewton,
            "Parts of this graph are tied so weakly that p-resistance needs Newton's method for every pair, which would take "
                + $"too long above {MostNodesForNewton} nodes. "
                + "Use p = 1 or p = 2, or keep the affinities within 5 orders of magnitude."
        );
        using var fields = Inverse is null ? null : Fields();
        var distances = SquareMatrix.Filled(NodeCount, 0);
        var gaps = new double[NodeCount];
        using var progress = Progress.Begin("solving pairs", NodeCount * (NodeCount - 1.0) / 2);

        // After a failure only the rows before it go on, so that the pair that is named does not depend on the threads.
        var firstFailed = int.MaxValue;
        void SolveRow(int index, IFlowSolver solver)
        {
            var s = NodeCount - 1 - index;
            foreach (var targets in Enumerable.Range(0, s).Chunk(Vector<double>.Count).TakeWhile(_ => index < firstFailed))
            {
                var found = fields is null ? new Bracket[targets.Length] : solver.Solve(s, targets, fields);
                foreach (var (lane, t) in targets.Index())
                {
                    // The lower bound is much the closer of the two.
                    var bracket = found[lane].IsTight ? found[lane] : new FlowNewton(this, s, t).Solve();
                    distances[s, t] = bracket.IsTight ? bracket.Lower : double.NaN;
                    gaps[s] = Math.Max(gaps[s], bracket.Gap);
                    if (!bracket.IsTight)
                    {
                        firstFailed = Math.Min(firstFailed, index);
                    }
                }

                progress.Advance(targets.Length);
            }
        }

        Computation.For(NodeCount - 1, NewSolver, SolveRow);
        RefuseUnsolved(distances);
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
            NewSolver,
            (batch, solver) =>
            {
                solver.Solve(hub, batches[batch], Inverse!);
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

    /// <summary>
    /// Behind a weak tie, potentials are so large that their differences have too few digits, however exact the inverse.
    /// </summary>
    private static SquareMatrix? UsableInverse(Graph graph)
    {
        var inverse = Laplacian.GroundedInverse(graph)?.ToSymmetric();
        double Visits(double resistance, int node) => resistance * (graph.Degrees[node] - graph.Arcs.Between(node, node));
        var error = inverse is null ? double.NaN : Accuracy.OfPivots(inverse.Diagonal().Select(Visits).Sum());
        return error <= Accuracy.Accepted ? inverse : null;
    }

    private void RefuseUnsolved(SquareMatrix distances)
    {
        for (var s = NodeCount - 1; s > 0; s--)
        {
            var t = distances.Lower(s).IndexOf(double.NaN);
            if (t >= 0)
            {
                throw new BadInputException(
                    $"The p-resistance of nodes {graph.Names[t]} and {graph.Names[s]} could not be bracketed to six digits. "
                        + "Use p = 1, or a p further from 1."
                );
            }
        }
    }
}
