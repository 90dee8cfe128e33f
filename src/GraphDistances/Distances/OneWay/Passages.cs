using System.Numerics;
using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// The expected passages over each arc. With h the chances of arriving at a target, 1/h walkers start at each source, so that
/// one arrives. If they visit node i x times in all, the arc i → j is passed x_i·w_ij·h_j times. Unlike the usual formula,
/// this has no difference.
/// </summary>
internal static unsafe class Passages
{
    /// <summary>What is flushed from plain doubles adds up to far fewer passages than this.</summary>
    private const double Negligible = 1e-30;

    /// <summary>Exponents of 2 are whole numbers in doubles, and add up exactly only so far.</summary>
    private const double LargestExponent = 1e15;

    /// <summary>Σ x·w·h over the lanes of two blocks.</summary>
    private delegate double Product<T>(double* visits, T weight, double* arriving);

    public static double[] Of(TargetBatches batches, double beta)
    {
        var walker = new Walker(batches.Graph, beta);
        var least = Underflow.Trusted / Negligible / walker.LeastLeak / walker.LeastLeak;
        PlainSum? Plain(PlainSum arriving) => arriving.Weight > least ? new PlainSum(1 / arriving.Weight) : null;
        static ExtendedSum<WithoutMeans>? Extended(ExtendedSum<WithoutMeans> arriving) =>
            arriving.Number.Exponent > -LargestExponent ? new(arriving.Number.Reciprocal) : null;

        var passages = walker.MayUseDoubles ? Total(batches, walker.InDoubles(), Plain, PlainProduct) : null;
        passages ??= Total(batches, walker.InExtendedRange(), Extended, ExtendedProduct);
        if (passages is null)
        {
            throw new BadInputException(
                "β times the cost of some shortest path is about 1e15 or more, so rounding would decide between paths. "
                    + "Use a smaller β."
            );
        }

        return passages.Sum() < 1e300 ? passages : throw Accuracy.OutOfRange();
    }

    /// <summary>Null if, for some pair, the numbers cannot say how many walkers must start.</summary>
    private static double[]? Total<T>(TargetBatches batches, Steps<T> steps, Func<T, T?> walkersFor, Product<T> product)
        where T : unmanaged, IPathSum<T>
    {
        double[]? OfBatch(Batch<T> batch)
        {
            var (_, reduction, targets) = batch;
            using var arriving = batches.KeepsSources
                ? Walks<T>.StartSums(reduction, targets, ofTolls: false)
                : Walks<T>.Sums(reduction, targets, ofTolls: false);
            using var visits = new Sheet<T>(arriving.Rows, arriving.Columns);
            var sources = Array.ConvertAll(batches.Sources, source => reduction.SheetRows[source]);
            foreach (var source in sources)
            {
                for (var column = 0; column < visits.Columns; column++)
                {
                    if (walkersFor(arriving[source, column]) is not { } walkers)
                    {
                        return null;
                    }

                    visits[source, column] = walkers;
                }
            }

            Walks<T>.StartVisits(reduction, targets, visits, sources);
            return OverArcs(steps, reduction, visits, arriving, product, batches.KeepsSources);
        }

        var total = new double[steps.Arcs.Length];
        foreach (var passages in batches.Select<T, double[]?>(steps, OfBatch))
        {
            if (passages is null)
            {
                return null;
            }

            TensorPrimitives.Add(total, passages, total);
        }

        return total;
    }

    /// <summary>Goes down the fronts, and takes each arc as soon as both its ends have their values.</summary>
    private static double[] OverArcs<T>(
        Steps<T> steps,
        Reduction<T> reduction,
        Sheet<T> visits,
        Sheet<T> arriving,
        Product<T> product,
        bool areSourcesKept
    )
        where T : unmanaged, IPathSum<T>
    {
        var (tails, firstArcs, nextArcs) = ArcsByFront(steps.Graph, reduction);
        var heads = steps.Graph.OutArcs.Target;
        var rows = reduction.SheetRows;
        double[] OfStrip(int strip)
        {
            var passages = new double[heads.Length];
            for (var front = reduction.Fronts.Length; front >= 0; front--)
            {
                if (front < reduction.Fronts.Length)
                {
                    reduction.Fronts[front].FindVisits(visits, strip, hasStarts: !areSourcesKept);
                    if (areSourcesKept)
                    {
                        reduction.Fronts[front].FindSums(arriving, strip);
                    }
                }

                for (var arc = firstArcs[front]; arc >= 0; arc = nextArcs[arc])
                {
                    var atTail = visits.Block(strip, rows[tails[arc]]);
                    passages[arc] = product(atTail, steps.Arcs[arc], arriving.Block(strip, rows[heads[arc]]));
                }
            }

            return passages;
        }

        var total = new double[heads.Length];
        foreach (var wave in Enumerable.Range(0, visits.Strips).Chunk(Computation.Threads))
        {
            var parts = new double[wave.Length][];
            Computation.For(wave.Length, i => parts[i] = OfStrip(wave[i]));
            Array.ForEach(parts, part => TensorPrimitives.Add(total, part, total));
        }

        return total;
    }

    /// <summary>Each arc's tail; and for each front, as a linked list, the arcs whose earlier end it takes out.</summary>
    private static (int[] Tails, int[] First, int[] Next) ArcsByFront<T>(Graph graph, Reduction<T> reduction)
        where T : unmanaged, IPathSum<T>
    {
        var arcs = graph.OutArcs;
        var tails = new int[arcs.Count];
        var next = new int[arcs.Count];
        int[] first = [.. Enumerable.Repeat(-1, reduction.Fronts.Length + 1)];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                var front = Math.Min(reduction.FrontOf[node], reduction.FrontOf[arcs.Target[arc]]);
                tails[arc] = node;
                next[arc] = first[front];
                first[front] = arc;
            }
        }

        return (tails, first, next);
    }

    private static double PlainProduct(double* visits, PlainSum weight, double* arriving)
    {
        var sum = Vector<double>.Zero;
        for (var lane = 0; lane < Blocks.Lanes; lane += Vector<double>.Count)
        {
            sum += Vector.Load(visits + lane) * Vector.Load(arriving + lane);
        }

        return weight.Weight * Vector.Sum(sum);
    }

    private static double ExtendedProduct(double* visits, ExtendedSum<WithoutMeans> weight, double* arriving)
    {
        var sum = Vector<double>.Zero;
        for (var lane = 0; lane < Blocks.Lanes; lane += Vector<double>.Count)
        {
            var exponent = Vector.Load(visits + Blocks.Lanes + lane) + Vector.Load(arriving + Blocks.Lanes + lane);
            exponent = Vector.MinNative(exponent + new Vector<double>(weight.Number.Exponent), new Vector<double>(1023));
            sum += Vector.Load(visits + lane) * Vector.Load(arriving + lane) * ExtendedNumber.Scale(exponent);
        }

        return weight.Number.Mantissa * Vector.Sum(sum);
    }
}
