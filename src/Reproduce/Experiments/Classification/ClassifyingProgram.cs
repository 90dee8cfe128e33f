using GraphDistances.Learning;
using Reproduce.Methods;

namespace Reproduce.Experiments.Classification;

/// <summary>Has a program that returns classes predict many splits in one call.</summary>
internal static class ClassifyingProgram
{
    /// <summary>The most numbers in the file of labels. More splits than fit take further calls.</summary>
    private const int MostLabels = 2_000_000;

    /// <summary>So many splits are enough to check a program on.</summary>
    private const int SplitsToCheck = 10;

    public static int SplitsAtOnce(int nodes) => Math.Max(1, MostLabels / nodes);

    /// <summary>Finds out whether it is random, from the first of the splits that could share a call.</summary>
    public static void Check(MethodCall call, IEnumerable<LabelledSplit> splits, int nodes) =>
        call.CheckClasses(RowsOf([.. splits.Take(SplitsToCheck)], nodes).Rows);

    public static int[][] Predict(MethodCall call, int repeat, List<LabelledSplit> splits, int nodes)
    {
        var (rows, rowOfSplit) = RowsOf(splits, nodes);
        var found = rows.Count == 0 ? [] : call.Classes(rows, repeat);
        int[] OfTestNodes(LabelledSplit split, int? row) =>
            Array.ConvertAll(split.Test, node => row is null ? -1 : found[row.Value][node]);
        return [.. splits.Zip(rowOfSplit, OfTestNodes)];
    }

    /// <summary>A split and its validation share a row. A split with nothing to do has none.</summary>
    private static (List<int[]> Rows, int?[] RowOfSplit) RowsOf(List<LabelledSplit> splits, int nodes)
    {
        var rows = new List<int[]>();
        var rowOfSplit = new int?[splits.Count];
        int[] lastTrain = [];
        foreach (var (i, split) in splits.Index().Where(at => at.Item.Train.Length > 0 && at.Item.Test.Length > 0))
        {
            if (!split.Train.SequenceEqual(lastTrain))
            {
                rows.Add(KnownClasses(split, nodes));
                lastTrain = split.Train;
            }

            rowOfSplit[i] = rows.Count - 1;
        }

        return (rows, rowOfSplit);
    }

    private static int[] KnownClasses(LabelledSplit split, int nodes)
    {
        var known = new int[nodes];
        Array.Fill(known, -1);
        foreach (var (node, number) in split.Train.Zip(split.TrainClasses))
        {
            known[node] = number;
        }

        return known;
    }
}
