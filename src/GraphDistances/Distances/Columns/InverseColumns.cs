using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Columns;

/// <summary>
/// Solutions of (L + Diag(leak))·x = y with a bound on the error of every entry. The inverse has no negative entry, so a
/// residual of at most r times the diagonal moves a node's value by at most r times the steps that a walker takes from it.
/// </summary>
internal sealed unsafe class InverseColumns
{
    public const int Width = 8;

    /// <summary>
    /// What one round aims for. The next starts from the true residual, and so reaches values that much smaller.
    /// </summary>
    private const double Reduction = 1e-9;

    /// <summary>The second round is mostly for a few close nodes, which need little more.</summary>
    private const double SecondReduction = 1e-4;

    /// <summary>For one block, over all its rounds.</summary>
    private const int MostSteps = 20_000;
    private const int MostRounds = 100;

    /// <summary>With a wider range of degrees, a value that matters could underflow.</summary>
    private const double WidestRange = 1e60;

    private readonly ScaledSystem system;
    private readonly ConcurrentBag<SolverSpace> spaces = [];

    /// <summary>The largest diagonal entry. Dividing by it keeps all values in range, whatever the unit of the weights.</summary>
    private readonly double unit;

    /// <summary>Of each diagonal entry, in that unit.</summary>
    private readonly double[] roots;

    /// <exception cref="BadInputException">No bound could be found.</exception>
    public InverseColumns(Graph graph, Func<int, double> leak)
    {
        var diagonal = new double[graph.NodeCount];
        for (var node = 0; node < diagonal.Length; node++)
        {
            diagonal[node] = leak(node) + SumWithoutLoop(graph.Arcs, node);
        }

        unit = diagonal.Max();
        if (!double.IsNormal(diagonal.Min()) || !(unit < WidestRange * diagonal.Min()))
        {
            throw Accuracy.OutOfRange();
        }

        system = new ScaledSystem(graph, Array.ConvertAll(diagonal, Math.Sqrt));
        roots = Array.ConvertAll(diagonal, entry => Math.Sqrt(entry / unit));

        // The steps solve this system for y = its diagonal. With a residual of at most a tenth, they are known to a tenth.
        var steps = NewBlock([[.. diagonal.Index()]]);
        do
        {
            Improve(steps, reduction: 1e-3);
        } while (!(steps.Residual[0] < 0.1));

        Steps = [.. Enumerable.Range(0, diagonal.Length).Select(node => Value(steps, 0, node) / 0.9)];
        RelativeError = 4e-15 * Steps.Max();
    }

    /// <summary>From each node, at most: how many steps a walker takes before it leaks away.</summary>
    public double[] Steps { get; }

    /// <summary>An estimate for the rounding that every step adds. No further round removes it.</summary>
    public double RelativeError { get; }

    public static BadInputException Unsettled() =>
        new("Rounding would decide between the classes of some nodes. Use a smaller parameter, or compress the weights.");

    /// <summary>All its values are still 0.</summary>
    /// <param name="sources">Up to <see cref="Width"/> right-hand sides, each as its entries that are not 0.</param>
    public ColumnBlock NewBlock((int Node, double Value)[][] sources) => new(sources, roots.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Value(ColumnBlock block, int lane, int node) => ((double*)(block.Scaled.Start + node))[lane] / roots[node];

    /// <summary>One round of iterative refinement, after which the block's residual is that of its new values.</summary>
    /// <exception cref="BadInputException">It has had too many.</exception>
    public void Improve(ColumnBlock block) => Improve(block, block.Rounds == 1 ? SecondReduction : Reduction);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(ColumnBlock block, double reduction)
    {
        if (block.Steps >= MostSteps || ++block.Rounds > MostRounds)
        {
            throw Unsettled();
        }

        var work = spaces.TryTake(out var free) ? free : new SolverSpace(roots.Length);
        var residuals = work.Residuals.Span;
        FindResiduals(block, work, isZero: block.Rounds == 1);

        // The residuals may be as small as 1e-200, and their squares must not underflow.
        var largest = Vector512.Create(1e-290);
        foreach (var residual in residuals)
        {
            largest = Vector512.MaxNative(largest, Vector512.Abs(residual));
        }

        var inverse = Vector512<double>.One / largest;
        foreach (ref var residual in residuals)
        {
            residual *= inverse;
        }

        block.Steps += system.Solve(work, reduction, MostSteps - block.Steps);
        var values = block.Scaled.Span;
        var corrections = work.Solutions.Span;
        for (var node = 0; node < values.Length; node++)
        {
            values[node] += largest * corrections[node];
        }

        FindResiduals(block, work, isZero: false);
        var bound = Vector512<double>.Zero;
        for (var node = 0; node < values.Length; node++)
        {
            bound = Vector512.Max(bound, Vector512.Abs(residuals[node]) * (1 / roots[node]));
        }

        bound.CopyTo(block.Residual);
        spaces.Add(work);
    }

    private static double SumWithoutLoop(Adjacency arcs, int node)
    {
        var sum = 0.0;
        for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
        {
            sum += arcs.Target[arc] == node ? 0 : arcs.Affinity[arc];
        }

        return sum;
    }

    private void FindResiduals(ColumnBlock block, SolverSpace work, bool isZero)
    {
        work.Residuals.Span.Clear();
        foreach (var (lane, entries) in block.Sources.Index())
        {
            foreach (var (node, value) in entries)
            {
                ((double*)(work.Residuals.Start + node))[lane] = value / unit / roots[node];
            }
        }

        if (!isZero)
        {
            system.SubtractProduct(block.Scaled.Start, work.Residuals.Start);
        }
    }
}

/// <summary>Some right-hand sides, and how far their solutions have come.</summary>
internal sealed class ColumnBlock((int Node, double Value)[][] sources, int nodes)
{
    public (int Node, double Value)[][] Sources => sources;

    /// <summary>Each node's values, times the root of its diagonal entry.</summary>
    public AlignedArray<Vector512<double>> Scaled { get; } = new(nodes);

    /// <summary>For each lane, the largest residual as a share of its diagonal entry.</summary>
    public double[] Residual { get; } = new double[InverseColumns.Width];

    public int Rounds { get; set; }

    public int Steps { get; set; }
}
