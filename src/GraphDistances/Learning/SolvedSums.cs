using System.Runtime.CompilerServices;
using GraphDistances.Distances.Columns;
using GraphDistances.Distances.Solvers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>
/// <see cref="SumOfSimilarities"/> for a kernel that is an inverse, with no matrix. A class's sums are the solution of one sparse
/// system, which is refined until its error cannot change any node's class.
/// </summary>
/// <exception cref="BadInputException">The predictions could not be shown to be those of the matrix.</exception>
internal sealed class SolvedSums(InverseKernel kernel)
{
    /// <summary>The matrix has 0 for its tiny entries. That is lost in the rounding only of a sum above this.</summary>
    private const double LeastSum = 1e20 * Accuracy.LeastEntry;

    /// <summary>Sums whose errors are this share of what counts as a tie are judged as they stand.</summary>
    private const double Exact = SumOfSimilarities.Rounding / 4;

    private const int Unknown = -1;
    private const int Close = -2;

    private readonly InverseColumns columns = new(kernel.Graph, kernel.Leak);
    private readonly double largestDegree = kernel.Graph.Degrees.Max();

    /// <summary>By node: the place of the class that is clearly best, or <see cref="Close"/>, or <see cref="Unknown"/>.</summary>
    private readonly int[] winners = new int[kernel.Graph.NodeCount];

    /// <summary>
    /// The last split's training nodes. Its validation nodes, and other repeats of a given split, have the same.
    /// </summary>
    private LabelledSplit? trained;
    private int[] classes = [];
    private ColumnBlock[] blocks = [];

    /// <summary>With the arithmetic mean of the degrees, a sum is (d·Gy + G·Dy)/2, and so takes two columns.</summary>
    private int ColumnsOfClass => kernel.Degrees == MeanOfDegrees.Arithmetic ? 2 : 1;

    /// <param name="split">Its nodes.</param>
    /// <param name="order">The classes of the training nodes. Of tied ones, the first wins.</param>
    public int[] Predict(LabelledSplit split, int[] order)
    {
        if (order is [var only])
        {
            return [.. Enumerable.Repeat(only, split.Test.Length)];
        }

        if (trained?.Train.SequenceEqual(split.Train) != true || !trained.TrainClasses.SequenceEqual(split.TrainClasses))
        {
            Train(split);
        }

        Settle(split.Test);
        var places = Array.ConvertAll(order, one => Array.IndexOf(classes, one));
        return Array.ConvertAll(split.Test, node => classes[winners[node] == Close ? FirstBest(node, places) : winners[node]]);
    }

    private void Train(LabelledSplit split)
    {
        trained = split;
        classes = split.Classes;
        Array.Fill(winners, Unknown);
        var members = split.Train.Zip(split.TrainClasses).ToLookup(node => node.Second, node => node.First);
        var sources = classes.SelectMany(one => ColumnsOf(members[one]));
        blocks = [.. sources.Chunk(InverseColumns.Width).Select(columns.NewBlock)];
        Computation.For(blocks.Length, i => columns.Improve(blocks[i]));
    }

    /// <summary>The right-hand sides for one class's training nodes.</summary>
    private (int, double)[][] ColumnsOf(IEnumerable<int> nodes)
    {
        var degrees = kernel.Graph.Degrees;
        (int, double)[] Column(Func<int, double> weight) => [.. nodes.Select(node => (node, kernel.Factor * weight(node)))];
        return kernel.Degrees switch
        {
            MeanOfDegrees.Arithmetic => [Column(_ => largestDegree / 2), Column(node => degrees[node] / 2)],
            MeanOfDegrees.Geometric => [Column(node => Math.Sqrt(largestDegree) * Math.Sqrt(degrees[node]))],
            _ => [Column(_ => 1)],
        };
    }

    private void Settle(int[] nodes)
    {
        var sums = new double[classes.Length];
        var errors = new double[classes.Length];
        for (var open = nodes; open.Length > 0;)
        {
            var isWanted = new bool[classes.Length];
            open = Array.FindAll(open, node => winners[node] == Unknown && !TryDecide(node, sums, errors, isWanted));
            var wanted = Enumerable.Range(0, classes.Length).Where(place => isWanted[place]);
            var ofWanted = wanted.Select(place => blocks[place * ColumnsOfClass / InverseColumns.Width]);
            ColumnBlock[] toImprove = [.. ofWanted.Distinct()];
            if (open.Length > 0 && toImprove.Length == 0)
            {
                throw InverseColumns.Unsettled();
            }

            Computation.For(toImprove.Length, i => columns.Improve(toImprove[i]));
        }
    }

    /// <summary>If it cannot yet, it marks the classes whose errors are in the way, and can still be made smaller.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDecide(int node, double[] sums, double[] errors, bool[] isWanted)
    {
        var top = 0;
        var highest = 0.0;
        for (var place = 0; place < sums.Length; place++)
        {
            (sums[place], errors[place]) = SumAt(node, place);
            top = sums[place] > sums[top] ? place : top;
            highest = Math.Max(highest, sums[place] + errors[place]);
        }

        if (highest < 2 * LeastSum)
        {
            throw new BadInputException(
                $"Node {kernel.Graph.Names[node]} is so far from all training nodes that its similarities are below "
                    + $"{LeastSum:0e0}. Use a larger parameter."
            );
        }

        var best = sums[top];
        var isKnownLarge = best - errors[top] >= LeastSum;
        var reach = best - errors[top] - ((SumOfSimilarities.Rounding + (2 * columns.RelativeError)) * best);
        var rivals = 0;
        var areExact = columns.RelativeError <= Exact;
        for (var place = 0; place < sums.Length; place++)
        {
            if (!(sums[place] + errors[place] < reach))
            {
                rivals += place == top ? 0 : 1;
                areExact &= errors[place] <= 1e-4 * Exact * best;
            }
        }

        if (isKnownLarge && (rivals == 0 || areExact))
        {
            winners[node] = rivals == 0 ? top : Close;
            return true;
        }

        for (var place = 0; place < sums.Length; place++)
        {
            isWanted[place] |= sums[place] + errors[place] >= reach && errors[place] > 1e-4 * Exact * best;
        }

        return false;
    }

    /// <summary>A class's sum, and a bound on what further rounds could change in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Sum, double Error) SumAt(int node, int place)
    {
        var (number, lane) = Math.DivRem(place * ColumnsOfClass, InverseColumns.Width);
        var block = blocks[number];
        var sum = columns.Value(block, lane, node);
        var residual = block.Residual[lane];
        var share = kernel.Graph.Degrees[node] / largestDegree;
        if (kernel.Degrees == MeanOfDegrees.Geometric)
        {
            sum *= Math.Sqrt(share);
            residual *= Math.Sqrt(share);
        }
        else if (kernel.Degrees == MeanOfDegrees.Arithmetic)
        {
            sum = (share * sum) + columns.Value(block, lane + 1, node);
            residual = (share * residual) + block.Residual[lane + 1];
        }

        return (sum, residual * columns.Steps[node]);
    }

    private int FirstBest(int node, int[] places)
    {
        var best = places[0];
        foreach (var place in places)
        {
            best = SumOfSimilarities.Beats(SumAt(node, place).Sum, SumAt(node, best).Sum) ? place : best;
        }

        return best;
    }
}
