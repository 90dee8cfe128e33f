using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Splits;

/// <summary>
/// Splits as the arrays of a .npz or MAT file. A mask has a 1 or a 0 for each node, in a row or a column for each split.
/// </summary>
internal static class SplitMasks
{
    public static List<RawSplit> Read(RawGraph raw, SourceFile file, Variables variables)
    {
        var ofSets = variables.Matrices.FindAll(matrix => RawSplit.SetNamed(matrix.Name) is not null);
        if (ofSets.Count == 0)
        {
            throw file.Error(
                $"it has no split, only {variables.Shown}. Save masks such as train_mask, or indices such as idx_train, "
                    + "for train, val and test; or name the split with `split`."
            );
        }

        // Some libraries save both, and then they say the same.
        var masks = ofSets.FindAll(matrix => Words.Plain(matrix.Name).Contains("mask") || IsMask(matrix, file));
        var hasIndices = ofSets.Exists(one => !masks.Exists(mask => RawSplit.SetNamed(mask.Name) == RawSplit.SetNamed(one.Name)));
        var arrays = hasIndices ? ofSets : masks;
        if (arrays.GroupBy(array => RawSplit.SetNamed(array.Name)).FirstOrDefault(set => set.Count() > 1) is { } same)
        {
            throw file.Error($"{same.First().Shown} and {same.Last().Shown} are of the same set. Keep one.");
        }

        return hasIndices ? [SplitLists.FromArrays(raw, file, arrays)] : FromMasks(raw, file, masks);
    }

    private static bool IsMask(StoredMatrix matrix, SourceFile file)
    {
        var isMask = matrix.Length > 2;
        matrix.ForEachEntry(file, (_, _, value) => isMask &= value is 0 or 1);
        return isMask;
    }

    private static List<RawSplit> FromMasks(RawGraph raw, SourceFile file, List<StoredMatrix> masks)
    {
        var order = new ListOrder(raw, file);
        var length = new[] { masks[0].Rows, masks[0].Columns }.FirstOrDefault(order.Fits, order.UsualLength);
        var counts = masks.ConvertAll(mask => SplitCount(mask, length, file));
        var nodes = order.Of(length);
        var most = masks[counts.IndexOf(counts.Max())];
        var splits = new List<RawSplit>();
        for (var split = 0; split < counts.Max(); split++)
        {
            splits.Add(new RawSplit(raw, file, counts.Max() == 1 ? null : $"split {split + 1} of {counts.Max()}"));
        }

        foreach (var (mask, count) in masks.Zip(counts))
        {
            if (count != 1 && count != splits.Count)
            {
                throw file.Error($"{mask.Shown} has {count} splits, but {most.Shown} has {splits.Count}. Give both as many.");
            }

            var set = RawSplit.SetNamed(mask.Name)!.Value;
            void Mark(int row, int column, double value)
            {
                var (place, split) = mask.Rows == length ? (row, column) : (column, row);
                if (value is not (0 or 1))
                {
                    throw file.Error($"{mask.Shown} holds {Variables.Text(value)}. A mask has a 1 or a 0 for each node.");
                }

                // A single mask, such as one test set beside many training sets, serves all the splits.
                for (var one = count == 1 ? 0 : split; value == 1 && one < (count == 1 ? splits.Count : split + 1); one++)
                {
                    splits[one].Add(nodes[place], set, 0);
                }
            }

            mask.ForEachEntry(file, Mark);
        }

        return splits;
    }

    private static int SplitCount(StoredMatrix mask, int length, SourceFile file)
    {
        if (mask.Rows == length && mask.Columns == length)
        {
            throw file.Error($"{mask.Shown} could have a split in each row or in each column. Save it with one split fewer.");
        }

        var count = mask.Rows == length ? mask.Columns : mask.Rows;
        if (count == 0 || (mask.Rows != length && mask.Columns != length))
        {
            throw file.Error($"the mask {mask.Shown} does not fit the graph's {length:N0} nodes. Give a 1 or a 0 for each node.");
        }

        return count <= SplitFile.MostSplits ? count : throw SplitFile.TooMany(file, count);
    }
}
