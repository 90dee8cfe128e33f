using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>For a program that returns classes itself. It predicts many splits in one call.</summary>
internal sealed record ClassifyingProgram(bool TakesSeed) : Classifier
{
    /// <summary>The most numbers in the file of labels. More splits than fit take further calls.</summary>
    private const int MostLabels = 2_000_000;

    /// <summary>So many splits are enough to check a program on.</summary>
    private const int SplitsToCheck = 10;

    public override string Label => "the program itself";

    public override CostEstimate Cost(ScoreSheet sheet) => new() { Bytes = sheet.BytesOf(SplitsAtOnce(sheet)) };

    /// <summary>A random program is called once for each repeat. For any other, the repeats share their calls.</summary>
    public override void Classify(MethodCall call, ScoreSheet sheet)
    {
        var all = sheet.All;
        var nodes = sheet.Graph.NodeCount;

        // The first of the splits that could share a call show whether it is random.
        var sharingACall = Enumerable.Range(0, TakesSeed ? 1 : all.Repeats).SelectMany((all with { HasInner = false }).InRepeat);
        var toCheck = sharingACall.Prepend(sheet.Splits.Kept).Take(SplitsToCheck).Select(sheet.Splits.Scorer.Labelled);
        call.CheckClasses(RowsOf([.. toCheck], nodes).Rows);

        var repeats = Enumerable.Range(0, sheet.Splits.IsSingle && !call.IsRandom ? 1 : all.Repeats);
        foreach (var together in repeats.Chunk(call.IsRandom ? 1 : all.Repeats))
        {
            var splits = together.SelectMany(all.InRepeat);
            splits = together[0] == 0 ? splits.Prepend(sheet.Splits.Kept) : splits;
            sheet.Fill(splits, SplitsAtOnce(sheet), batch => Predict(call, together[0], batch, nodes));
        }
    }

    private static int SplitsAtOnce(ScoreSheet sheet) => Math.Max(1, MostLabels / sheet.Graph.NodeCount);

    private static int[][] Predict(MethodCall call, int repeat, List<LabelledSplit> splits, int nodes)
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
