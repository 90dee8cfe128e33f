using System.Buffers;
using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The symmetric matrix M = D − A∘exp(−βC) + Diag(extra leak). The paper's I − W is D⁻¹M, so Z = M⁻¹D, and that last
/// factor cancels from every distance. With β = 0 it is the Laplacian, shifted as the forest and walk distances need.
/// </summary>
internal sealed class KilledWalk : IDisposable
{
    private const double LargestExponent = 700;
    private const int ArcsAtOnce = 2048;

    public KilledWalk(Graph graph, double beta, Func<int, double>? extraLeak = null)
    {
        var n = graph.NodeCount;
        var arcs = graph.Arcs;
        Graph = graph;
        Beta = beta;
        Extended = new ExtendedWalk(graph, beta, extraLeak);
        Leak = new double[n];
        Root = new double[n];
        Weights = ArrayPool<double>.Shared.Rent(arcs.Count);
        Computation.For((arcs.Count + ArcsAtOnce - 1) / ArcsAtOnce, part =>
        {
            var range = (part * ArcsAtOnce)..Math.Min(arcs.Count, (part + 1) * ArcsAtOnce);
            Survivals(beta, arcs.Cost.AsSpan(range), Weights.AsSpan(range));
        });
        Computation.For(n, i =>
        {
            var weights = Weights.AsSpan(arcs.Of(i));
            ReadOnlySpan<double> costs = arcs.Cost.AsSpan(arcs.Of(i));
            ReadOnlySpan<double> affinities = arcs.Affinity.AsSpan(arcs.Of(i));
            ReadOnlySpan<int> targets = arcs.Target.AsSpan(arcs.Of(i));
            double leak = extraLeak?.Invoke(i) ?? 0;
            double toOthers = 0;
            for (var k = 0; k < weights.Length; k++)
            {
                leak += affinities[k] * Lost(beta * costs[k], weights[k]);
                weights[k] = weights[k] < Underflow.Flush ? 0 : affinities[k] * weights[k];
                toOthers += targets[k] == i ? 0 : weights[k];
            }

            Leak[i] = leak;
            Root[i] = Math.Sqrt(leak + toOthers);
        });
    }

    public Graph Graph { get; }

    public double Beta { get; }

    public ExtendedWalk Extended { get; }

    /// <summary>a·exp(−βc) for each arc.</summary>
    public double[] Weights { get; }

    /// <summary>The row sums of M, exact even where they are lost in the rounding of its entries.</summary>
    public double[] Leak { get; }

    /// <summary>The square roots of M's diagonal.</summary>
    public double[] Root { get; }

    /// <summary>The best connected node, and so the best one to ground.</summary>
    public int Hub => Array.IndexOf(Root, Root.Max());

    /// <summary>False if products of M's entries, or of its inverse's, could leave the range of doubles.</summary>
    public bool IsInRange => Array.TrueForAll(Root, root => root is > 1e-50 and < 1e50);

    /// <summary>True when walkers are so rarely killed that M is close to singular.</summary>
    public bool BarelyLeaks => Leak.Sum(Math.Abs) < 1e-5 * TensorPrimitives.SumOfSquares<double>(Root);

    /// <summary>True when some pair is so far apart that trying plain doubles would be a waste.</summary>
    public bool SurelyUnderflows =>
        Beta > 0
        && Beta
            * Graph.Shared(nameof(AllPairsPaths.FarApart), graph => AllPairsPaths.FarApart(graph, graph.Arcs.Cost))
            > -Math.Log(Underflow.Trusted);

    /// <summary>The inverse of M scaled to a unit diagonal; null if rounding would spoil it.</summary>
    public RoundedKernel? InvertScaled() => Invert(-1);

    /// <summary>The inverse of M without one node, whose row and column are zero; null if rounding would spoil it.</summary>
    public RoundedKernel? InvertGrounded(int ground)
    {
        if (Invert(ground) is not { Entries: var inverse } rounded)
        {
            return null;
        }

        inverse[ground, ground] = 0;
        Computation.For(inverse.Size, i =>
        {
            var row = inverse.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                row[j] /= Root[i] * Root[j];
            }
        });
        return rounded;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(Weights);

    /// <summary>1 − exp(−x), by its series where the difference would cancel.</summary>
    public static double Lost(double x, double survived) =>
        x < 1e-3 ? x * (1 - (x / 2 * (1 - (x / 3 * (1 - (x / 4 * (1 - (x / 5)))))))) : 1 - survived;

    /// <summary>exp(−βc).</summary>
    private static void Survivals(double beta, ReadOnlySpan<double> costs, Span<double> chances)
    {
        if (beta == 0)
        {
            chances.Fill(1);
            return;
        }

        TensorPrimitives.Multiply(costs, -beta, chances);
        TensorPrimitives.Max(chances, -LargestExponent, chances);
        TensorPrimitives.Exp<double>(chances, chances);
    }

    private RoundedKernel? Invert(int ground)
    {
        var arcs = Graph.Arcs;
        var matrix = new SquareMatrix(Graph.NodeCount);
        Computation.For(matrix.Size, i =>
        {
            var row = matrix.Row(i);
            row.Clear();
            row[i] = 1;
            for (var arc = arcs.Start[i]; i != ground && arc < arcs.Start[i + 1] && arcs.Target[arc] < i; arc++)
            {
                var j = arcs.Target[arc];
                row[j] = j == ground ? 0 : -Weights[arc] / (Root[i] * Root[j]);
            }
        });
        var error = Computation.Backend.Invert(matrix) ? Accuracy.OfPivots(matrix.Diagonal().Sum()) : double.NaN;
        if (error <= Accuracy.Accepted)
        {
            return new RoundedKernel(matrix, error);
        }

        matrix.Dispose();
        return null;
    }
}
