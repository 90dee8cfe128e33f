using System.Text;

namespace GraphDistances.Formats.Text;

/// <summary>A line's fields, without the empty ones at its end.</summary>
internal sealed record Row(int Line, string[] Fields)
{
    public string this[int column] => column < Fields.Length ? Fields[column] : "";
}

/// <summary>A table as people save it: any usual separator, quotes, comments, blank rows.</summary>
internal sealed record DelimitedText(List<Row> Rows, List<(int Line, string Text)> Comments, char Separator)
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Blanks = ' ';

    private const int SampleLines = 500;

    public static DelimitedText Read(SourceFile file)
    {
        var lines = new List<(int Number, string Text)>();
        var comments = new List<(int, string)>();
        char? stated = null;
        foreach (var (number, text) in file.Lines())
        {
            if (lines.Count == 0 && text.Trim(' ', '"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark])
            {
                stated = mark;
            }
            else if (text.AsSpan().TrimStart()[0] is '#' or '%')
            {
                comments.Add((number, text));
            }
            else
            {
                lines.Add((number, text));
            }
        }

        // The end of a file is free of titles.
        var separator = stated ?? Detect([.. lines.TakeLast(SampleLines).Select(line => line.Text)]);
        var rows = new List<Row>(lines.Count);
        foreach (var (number, text) in lines)
        {
            var fields = Split(text, separator)
                ?? throw file.Error(
                    number,
                    "a quote is opened and not closed on this line. Close it, and keep each row on one line."
                );
            if (fields.Length > 0)
            {
                rows.Add(new(number, fields));
            }
        }

        return new(WithoutEmptyColumns(rows), comments, separator);
    }

    /// <summary>Null if a quote is left open. A {…} that ends the line is one field, as NetworkX writes attributes.</summary>
    public static string[]? Split(string line, char separator)
    {
        var fields = new List<string>();
        bool IsSeparator(char c) => c == separator || (separator == Blanks && c == '\t');
        for (var at = 0; at < line.Length; at++)
        {
            while (at < line.Length && line[at] is ' ' or '\t' or '\u00A0' && (separator == Blanks || line[at] != separator))
            {
                at++;
            }

            if (at < line.Length && line[at] == '{' && fields.Count == 2 && line.AsSpan().TrimEnd()[^1] == '}')
            {
                fields.Add(line[at..].TrimEnd());
                break;
            }

            if (separator == Blanks && fields.Count > 1 && line.AsSpan(at) is ['#'] or ['#', ' ', ..])
            {
                break;
            }

            var quoted = at < line.Length && line[at] == '"' ? Unquote(line, ref at) : "";
            if (quoted is null)
            {
                return null;
            }

            var start = at;
            while (at < line.Length && !IsSeparator(line[at]))
            {
                at++;
            }

            fields.Add(string.Concat(quoted, line.AsSpan(start, at - start).TrimEnd()));
        }

        return [.. fields.Take(fields.FindLastIndex(text => text != "") + 1)];
    }

    /// <summary>A spreadsheet's table need not start in column A, and may have spacers.</summary>
    private static List<Row> WithoutEmptyColumns(List<Row> rows)
    {
        var isUsed = new bool[rows.Count == 0 ? 0 : rows.Max(row => row.Fields.Length)];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Fields.Length; column++)
            {
                isUsed[column] |= row.Fields[column] != "";
            }
        }

        return isUsed.Contains(false)
            ? rows.ConvertAll(row => row with { Fields = [.. row.Fields.Where((_, column) => isUsed[column])] })
            : rows;
    }

    private static string? Unquote(string line, ref int at)
    {
        var text = new StringBuilder();
        for (at++; at < line.Length; at++)
        {
            if (line[at] == '"' && (++at == line.Length || line[at] != '"'))
            {
                return text.ToString();
            }

            text.Append(line[at]);
        }

        return null;
    }

    private static char Detect(string[] lines)
    {
        lines = [.. lines.Where(line => line.Trim(',', ';', '|', '\t', ' ', '"') != "")];
        string[][] Rows(char separator) => [.. lines.Select(line => Split(line, separator) ?? [])];
        var counts = "\t;|,".Select(mark => (Mark: mark, Lines: Rows(mark).Count(row => row.Length > 1))).ToArray();
        var most = counts.Max(count => count.Lines);

        // With decimal commas, a comma may be in as many lines as the real separator, so it comes last.
        var (marked, markedLines) = counts.First(count => count.Lines >= 0.75 * most);
        var spaced = Rows(Blanks);
        if (markedLines == 0 || 2 * markedLines < spaced.Count(row => row.Length > 1))
        {
            return Blanks;
        }

        // "a b 0,5" and "1 2<tab>3" are three fields apart from blanks, though the mark is in every line.
        var body = spaced.SkipWhile(row => row.Length < 3 || !row.Skip(2).All(NumberReader.IsNumber)).ToArray();
        var isSpaced =
            marked is ',' or '\t'
            && body.Length >= Math.Max(1, Math.Max(lines.Length - 3, (lines.Length + 1) / 2))
            && body.All(row =>
                row.Length == body[0].Length && row.Skip(2).All(NumberReader.IsNumber) && !row.Any(text => text.EndsWith(','))
            )
            && (
                body.All(row => row.All(NumberReader.IsNumber)) || Rows(marked).TakeLast(body.Length).All(row => row.Length <= 2)
            );
        return isSpaced ? Blanks : marked;
    }
}
