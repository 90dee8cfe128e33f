using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>Matrix Market: coordinate or array; real, integer or pattern; general or symmetric.</summary>
internal static partial class MatrixMarketFormat
{
    /// <summary>Programs that print the banner with printf lose one of its two percent signs.</summary>
    [GeneratedRegex(
        @"%[ \t]*MatrixMarket(?=[ \t]+(matrix|vector))|%%MatrixMarket",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex BannerStart();

    public static void Read(RawGraph raw)
    {
        var file = raw.File;
        raw.Notes.Add("Matrix Market");
        var banner = ReadBanner(file);
        var rows = new List<Row>();
        Row? lastComment = null;
        foreach (var (number, text) in file.Lines().Where(line => line.Number > banner.Line))
        {
            if (!text.TrimStart().StartsWith('%'))
            {
                rows.Add(new Row(number, Fields(text)));
            }
            else if (rows.Count == 0)
            {
                lastComment = new Row(number, Fields(text.TrimStart('%', ' ', '\t')));
            }
        }

        if (lastComment is not null && IsSizeOf(lastComment, rows.Count))
        {
            raw.Notes.Add($"size taken from the comment on line {lastComment.Line}");
            rows.Insert(0, lastComment);
        }

        var size = rows.FirstOrDefault() ?? throw file.Error("the file is truncated before the matrix's size. Copy it again.");
        if (banner.IsSparse && size.Fields.Length != 3)
        {
            throw file.Error(
                size.Line,
                "the size line is missing, or is a comment. Put the numbers of rows, columns and entries here."
            );
        }

        raw.AddNumberedNodes(Whole(file, size, 0), Whole(file, size, 1), size.Line);
        double n = raw.Names.Count;
        var denseEntries = banner.IsGeneral ? n * n : n * (n + 1) / 2;
        var expected = banner.IsSparse ? Whole(file, size, 2) : denseEntries;
        if (rows.Count - 1 != expected)
        {
            throw file.Error(
                size.Line,
                $"this promises {expected} entries, but {rows.Count - 1} follow. "
                    + "The file is truncated or has lines to spare: save it again."
            );
        }

        raw.MeansItsZeros = banner.IsSparse;
        ReadEntries(raw, banner, rows.Skip(1));
    }

    private static bool IsSizeOf(Row row, int entries) =>
        row.Fields.Length == 3 && row[0] == row[1] && NumberReader.IsNumber(row[0]) && NumberReader.Parse(row[2]) == entries;

    private static Banner ReadBanner(SourceFile file)
    {
        var (line, text) = file.Lines().FirstOrDefault(line => BannerStart().IsMatch(line.Text));
        var words = Fields(text?.TrimStart('%', ' ', '\t').ToLowerInvariant() ?? "");
        if (
            words
            is not [_, "matrix", "coordinate" or "array", "real" or "double" or "integer" or "pattern", "general" or "symmetric"]
        )
        {
            throw file.Error(
                Math.Max(1, line),
                "expected '%%MatrixMarket matrix coordinate|array real|integer|pattern general|symmetric'. Save a real matrix."
            );
        }

        var isSparse = words[2] == "coordinate";
        return new Banner(line, isSparse, HasValues: !isSparse || words[3] != "pattern", IsGeneral: words[4] == "general");
    }

    private static void ReadEntries(RawGraph raw, Banner banner, IEnumerable<Row> rows)
    {
        var width = (banner.IsSparse ? 2 : 0) + (banner.HasValues ? 1 : 0);
        var i = 0;
        var j = 0;
        foreach (var row in rows)
        {
            if (row.Fields.Length != width)
            {
                throw raw.File.Error(
                    row.Line,
                    $"expected {width} fields, as the first line says, but found {row.Fields.Length}. Correct the line."
                );
            }

            if (banner.IsSparse)
            {
                i = raw.NumberedNode(row, 0);
                j = raw.NumberedNode(row, 1);
            }

            if (banner.HasValues)
            {
                raw.AddEntry(i, j, raw.Weights.Read(row.Fields[^1], row.Line), row.Line, banner.IsGeneral);
            }
            else
            {
                raw.Add(i, j, null, null, row.Line, banner.IsGeneral);
            }

            // An array runs down its columns, from the diagonal if it is symmetric.
            i++;
            if (i == raw.Names.Count)
            {
                j++;
                i = banner.IsGeneral ? 0 : j;
            }
        }
    }

    private static double Whole(SourceFile file, Row row, int column)
    {
        if (NumberReader.Parse(row[column]) is not { } value || value < 0 || !double.IsInteger(value))
        {
            throw file.Error(row.Line, $"expected a whole number as field {column + 1}. Correct the line.");
        }

        return value;
    }

    private static string[] Fields(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private sealed record Banner(int Line, bool IsSparse, bool HasValues, bool IsGeneral);
}
