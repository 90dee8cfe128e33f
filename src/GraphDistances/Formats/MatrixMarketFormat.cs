using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>Matrix Market: coordinate or array; real, integer or pattern; general or symmetric.</summary>
internal static class MatrixMarketFormat
{
    public static void Read(RawGraph raw)
    {
        var file = raw.File;
        raw.Notes.Add("Matrix Market");
        var (bannerLine, banner) = file.Lines()
            .FirstOrDefault(line => line.Text.Contains("%%MatrixMarket", StringComparison.OrdinalIgnoreCase));
        if (
            Words(banner?.ToLowerInvariant() ?? "")
            is not [
                _,
                "matrix",
                ("coordinate" or "array")
                and var layout,
                ("real" or "double" or "integer" or "pattern")
                and var field,
                ("general" or "symmetric")
                and var symmetry,
            ]
        )
        {
            throw file.Error(
                Math.Max(1, bannerLine),
                "expected '%%MatrixMarket matrix coordinate|array real|integer|pattern general|symmetric'. Save a real matrix."
            );
        }

        List<Row> rows =
        [
            .. file.Lines()
                .Where(line => line.Number > bannerLine && !line.Text.TrimStart().StartsWith('%'))
                .Select(line => new Row(line.Number, Words(line.Text))),
        ];
        var isSparse = layout == "coordinate";
        var isGeneral = symmetry == "general";
        var numbers = new NumberReader(raw);
        double Whole(Row row, int column) =>
            NumberReader.Parse(row[column]) is >= 0 and var value && double.IsInteger(value)
                ? value
                : throw file.Error(row.Line, $"expected a whole number as field {column + 1}. Correct the line.");

        var size = rows.FirstOrDefault() ?? throw file.Error("the file is truncated before the matrix's size. Copy it again.");
        raw.AddNumberedNodes(Whole(size, 0), Whole(size, 1), size.Line);
        double n = raw.Names.Count;
        double expected = isSparse ? Whole(size, 2) : isGeneral ? n * n : n * (n + 1) / 2;
        if (rows.Count - 1 != expected)
        {
            throw file.Error(
                size.Line,
                $"this promises {expected} entries, but {rows.Count - 1} follow. The file is truncated or has lines to spare: save it again."
            );
        }

        var i = 0;
        var j = 0;
        var width =
            !isSparse ? 1
            : field == "pattern" ? 2
            : 3;
        foreach (var row in rows.Skip(1))
        {
            if (row.Fields.Length != width)
            {
                throw file.Error(
                    row.Line,
                    $"expected {width} fields, as the first line says, but found {row.Fields.Length}. Correct the line."
                );
            }

            int Node(int column) =>
                Whole(row, column) is var index && index >= 1 && index <= n
                    ? (int)index - 1
                    : throw file.Error(row.Line, $"the index {index} is outside 1 to {n}. Matrix Market counts from 1.");

            (i, j) = isSparse ? (Node(0), Node(1)) : (i, j);
            if (width == 2)
            {
                raw.Add(i, j, null, null, row.Line, isGeneral);
            }
            else
            {
                raw.AddEntry(i, j, numbers.Read(row.Fields[^1], row.Line), row.Line, isGeneral);
            }

            // An array runs down its columns, from the diagonal if it is symmetric.
            (i, j) = i + 1 < n ? (i + 1, j) : (isGeneral ? 0 : j + 1, j + 1);
        }

        numbers.Finish();
    }

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
