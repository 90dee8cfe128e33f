using GraphDistances.Formats;
using GraphDistances.Formats.Text;

namespace Reproduce.Methods.External;

/// <summary>Reads a program's classes, from an array or from delimited text: a row for each split.</summary>
internal sealed class ClassReader(int splits, int nodes, int classes)
{
    /// <summary>By split, and then by node. −1 is no prediction.</summary>
    public int[][] Read(SourceFile file) => ResultArray.In(file) is { } array ? FromArray(array, file) : FromText(file);

    private int[][] FromArray(ResultArray array, SourceFile file)
    {
        var isOneList = splits == 1 && array.Shape is [_] or [_, 1] && array.Shape[0] == nodes;
        if (!isOneList && !array.Shape.SequenceEqual([splits, nodes]))
        {
            throw WrongSize(file, array.ShownShape);
        }

        var entry = array.Open();
        return Checked(file, isOneList ? (_, node) => entry(node, 0) : entry);
    }

    /// <summary>Titles and a header may be above the rows, and pandas and R put a number before each.</summary>
    private int[][] FromText(SourceFile file)
    {
        var table = DelimitedText.Read(file);
        var rows = table.Rows.SkipWhile(row => !row.Fields.Skip(row.Fields.Length > 1 ? 1 : 0).All(IsValue)).ToList();
        var last = rows.TakeLast(nodes).ToList();
        var isNumbered = last.TrueForAll(row => row.Fields.Length == 2) && Words.Count(last.Select(row => row[0]));
        if (splits == 1 && rows.Count >= nodes && (isNumbered || rows.TrueForAll(row => row.Fields.Length == 1)))
        {
            // NumPy and R write a single row as a column. pandas calls that column 0.
            var column = rows.ConvertAll(row => row.Fields[^1]);
            rows = [new Row(0, [.. column.Skip(column.Count == nodes + 1 && column[0] == "0" ? 1 : 0)])];
        }

        if (rows.Count == splits + 1 && rows[0].Fields.Length >= nodes && Words.Count(rows[0].Fields.TakeLast(nodes)))
        {
            rows.RemoveAt(0);
        }

        var lead = rows.TrueForAll(row => row.Fields.Length == nodes + 1) && Words.Count(rows.Select(row => row[0])) ? 1 : 0;
        if (rows.Count != splits)
        {
            throw WrongSize(file, Numbers.Count(rows.Count, "row"));
        }

        if (rows.Find(row => row.Fields.Length != lead + nodes) is { } odd)
        {
            throw WrongSize(file, $"a row of {odd.Fields.Length:N0} numbers");
        }

        double Entry(Row row, int node) => MatrixReader.Number(row[lead + node], table.Separator, file, row.Line);
        return Checked(file, (split, node) => Entry(rows[split], node));
    }

    private static bool IsValue(string text) => NumberReader.IsNumber(text) || Words.IsMissing(text);

    private int[][] Checked(SourceFile file, Func<int, int, double> entry)
    {
        var all = new int[splits][];
        for (var split = 0; split < splits; split++)
        {
            all[split] = new int[nodes];
            for (var node = 0; node < nodes; node++)
            {
                var value = entry(split, node);
                if (!double.IsFinite(value))
                {
                    throw new ExternalRefusal($"Row {split + 1} of its result has {value}, but every node needs a class.");
                }

                all[split][node] = double.IsInteger(value) && value >= -1 && value < classes
                    ? (int)value
                    : throw file.Error($"row {split + 1} has {value}. Give classes from 0 to {classes - 1}, or -1 for none.");
            }
        }

        return all;
    }

    private BadInputException WrongSize(SourceFile file, string found) =>
        file.Error(
            $"it has {found}, but {ExternalMethod.Labels} has {Numbers.Count(splits, "row")} of {nodes:N0} nodes. "
                + "Write the same shape."
        );
}
