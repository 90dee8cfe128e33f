using GraphDistances.Distances.Solvers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// Values from each source to each target. Plain doubles are tried first. If any sum is so small that underflow could have
/// touched it, all are found again in numbers of extended range.
/// </summary>
internal sealed class OneWayValues
{
    /// <summary>Below this chance of being killed, the chance of arriving has too few digits for its logarithm.</summary>
    private const double RarelyKilled = 1e-3;

    private readonly TargetBatches batches;
    private readonly Graph graph;
    private readonly double[,] values;

    public OneWayValues(Graph graph, IReadOnlyList<int>? sources, IReadOnlyList<int>? targets, int? batchSize = null)
    {
        var rows = sources?.Count ?? graph.NodeCount;
        Limits.RequireMatrices((int)Math.Sqrt((double)rows * (targets?.Count ?? rows)), 1);
        this.graph = graph;
        batches = new TargetBatches(graph, sources, targets, withVisits: false, batchSize);
        values = new double[batches.Sources.Length, batches.Targets.Length];
    }

    /// <summary>The sum of both directions, times a factor.</summary>
    public static SquareMatrix BothWays(IOneWayDistance distance, Graph graph, IReadOnlyList<int>? nodes, double factor = 0.5)
    {
        Limits.RequireMatrices(nodes?.Count ?? graph.NodeCount, 2);
        var oneWay = distance.ComputeOneWay(graph, nodes is null ? null : graph.CheckChosen(nodes));
        double Sum(int s, int t) => (factor * oneWay[s, t]) + (factor * oneWay[t, s]);
        return SquareMatrix.Symmetric(oneWay.GetLength(0), Sum).WithinRange();
    }

    public double[,] LeastCosts(double[] lengths)
    {
        LeastCost[] none = [.. Enumerable.Repeat(LeastCost.Zero, graph.NodeCount)];
        var steps = new Steps<LeastCost>(graph, Array.ConvertAll(lengths, length => new LeastCost(length)), none, none);
        ForAll(steps, batch => Read(batch, ofTolls: false, (least, _) => least.Cost));
        return Checked();
    }

    /// <summary>The expected steps, or the expected cost, of a walker that is never killed.</summary>
    public double[,] HittingTimes(bool ofCosts)
    {
        var walker = new Walker(graph, beta: 0);
        var tolls = ofCosts ? walker.CostsOfSteps() : [.. Enumerable.Repeat(ExtendedNumber.Of(1), graph.NodeCount)];
        ForAll(walker.InExtendedRange(tolls), batch => Read(batch, ofTolls: true, (paid, _) => paid.Number.Value));
        return Checked();
    }

    /// <summary>The mean cost of the walks that arrive.</summary>
    public double[,] ExpectedCosts(double beta)
    {
        var walker = new Walker(graph, beta);
        var least = Underflow.Trusted / walker.LeastLeak;
        CostedSum Plain(ExtendedNumber step) => new(Underflow.Flushed(step.Value), Underflow.Flushed(beta * step.WeightedValue));
        double Mean(CostedSum sum, double _) => sum.Weight > least && sum.Costed > least ? sum.Mean / beta : double.NaN;
        if (!walker.MayUseDoubles || !ForAll(walker.In(Plain), batch => Read(batch, ofTolls: false, Mean)))
        {
            var steps = walker.In(number => new ExtendedSum<WithMeans>(number));
            ForAll(steps, batch => Read(batch, ofTolls: false, (sum, _) => sum.Number.Mean));
        }

        return WithColdLimit(beta);
    }

    /// <summary>−ln(the chance of arriving) / β.</summary>
    public double[,] FreeEnergies(double beta)
    {
        var walker = new Walker(graph, beta);
        var least = Underflow.Trusted / walker.LeastLeak;
        ExtendedNumber IfTrusted(PlainSum sum) => new(sum.Weight > least ? sum.Weight : double.NaN, 0, 0);
        if (!walker.MayUseDoubles || !FreeEnergies(walker.InDoubles(), beta, IfTrusted))
        {
            FreeEnergies(walker.InExtendedRange(), beta, sum => sum.Number);
        }

        return WithColdLimit(beta);
    }

    private bool FreeEnergies<T>(Steps<T> steps, double beta, Func<T, ExtendedNumber> extended)
        where T : unmanaged, IPathSum<T>
    {
        var temperature = ExtendedNumber.Of(beta).Reciprocal;
        double FromKilled(T killed, double fromArriving)
        {
            // The series of −ln(1 − y).
            var y = extended(killed).Value;
            return y < RarelyKilled ? (temperature * extended(killed)).Value * (1 + (y / 2) + (y * y / 3)) : fromArriving;
        }

        return ForAll(steps, batch =>
        {
            var leastLogarithm = double.PositiveInfinity;
            double FromArriving(T arriving, double _)
            {
                var logarithm = -extended(arriving).Logarithm;
                leastLogarithm = Math.Min(leastLogarithm, logarithm);
                return logarithm / beta;
            }

            return Read(batch, ofTolls: false, FromArriving) && (leastLogarithm > RarelyKilled || Read(batch, true, FromKilled));
        });
    }

    /// <summary>It stops at the first batch that fails.</summary>
    private bool ForAll<T>(Steps<T> steps, Func<Batch<T>, bool> work)
        where T : unmanaged, IPathSum<T> => batches.Select(steps, work).All(succeeded => succeeded);

    /// <summary>Sets each of a batch's values from its sum and from what it was. False if any is NaN.</summary>
    private bool Read<T>(Batch<T> batch, bool ofTolls, Func<T, double, double> valueOf)
        where T : unmanaged, IPathSum<T>
    {
        var (columns, reduction, targets) = batch;
        var rows = batches.KeepsSources ? reduction.RowsOf(batches.Sources) : batches.Sources;
        using var sums = batches.KeepsSources
            ? Walks<T>.SumsOfKept(reduction, targets, ofTolls)
            : Walks<T>.Sums(reduction, targets, ofTolls);
        var areNumbers = true;
        for (var source = 0; source < rows.Length; source++)
        {
            for (var i = 0; i < columns.Length; i++)
            {
                ref var value = ref values[source, columns[i]];
                value = batches.Sources[source] == batches.Targets[columns[i]] ? 0 : valueOf(sums[rows[source], i], value);
                areNumbers &= !double.IsNaN(value);
            }
        }

        return areNumbers;
    }

    /// <summary>As <see cref="ColdLimit"/> does for both directions.</summary>
    private double[,] WithColdLimit(double beta)
    {
        var costs = graph.OutArcs.Cost;
        if (beta * costs.Max() >= ExtendedWalk.LargestExponent)
        {
            var shortest = new OneWayValues(graph, batches.Sources, batches.Targets).LeastCosts(costs);
            ForEachPair((s, t) => values[s, t] = beta * shortest[s, t] > ColdLimit.Reached ? shortest[s, t] : values[s, t]);
        }

        return Checked();
    }

    private double[,] Checked()
    {
        ForEachPair((s, t) =>
        {
            if (!double.IsNormal(values[s, t]) && batches.Sources[s] != batches.Targets[t])
            {
                throw Accuracy.OutOfRange();
            }
        });
        return values;
    }

    private void ForEachPair(Action<int, int> step) =>
        Computation.For(batches.Sources.Length, s =>
        {
            for (var t = 0; t < batches.Targets.Length; t++)
            {
                step(s, t);
            }
        });
}
