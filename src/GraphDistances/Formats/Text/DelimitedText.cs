using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace GraphDistances.Formats.Text;

/// <summary>Cuts text into cells as people save it: any usual separator, quotes, comments, blank rows.</summary>
internal static class DelimitedText
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Blanks = ' ';

    private const string Marks = ",;|\t ";
    private const int SampleLines = 500;
    private const int SampleLength = 4_000_000;
    private const int LinesBetweenReports = 256;
    private const int MostShared = 100_000;

    /// <summary>What the line under the header of a Markdown or SQL table is drawn with.</summary>
    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("-+:| \t");

    /// <param name="file">The text.</param>
    /// <param name="isName">A line for which this holds is one field, whatever marks it has.</param>
    public static Table Read(SourceFile file, Predicate<string>? isName = null)
    {
        file = QuotedBreaks.Remove(file);
        var sample = Sample(file);
        var punctuation = new RowPunctuation(sample);
        var first = file.Lines().FirstOrDefault(line => !IsComment(line.Text));
        var stated = StatedSeparator(first.Text ?? "");
        var separator = stated ?? Separators.Detect(Array.ConvertAll(sample, punctuation.Remove));
        var rows = new List<Row>();
        var comments = new List<(int, string)>();
        var known = new HashSet<string>(NameComparer.Instance);
        var width = 0;
        var fields = new List<string>();
        var lines = file.Text.AsSpan().Count('\n') + (file.Text.EndsWith('\n') ? 0 : 1);
        using var progress = Progress.Begin("reading rows", lines);
        foreach (var (number, text) in file.Lines())
        {
            if (number % LinesBetweenReports == 0)
            {
                progress.Advance(LinesBetweenReports);
            }

            if (isName?.Invoke(text.Trim()) == true)
            {
                width = Math.Max(width, 1);
                rows.Add(new Row(number, [text.Trim()]));
            }
            else if (IsComment(text))
            {
                comments.Add((number, punctuation.Remove(text)));
            }
            else if (stated is null || number != first.Number)
            {
                if (!TrySplit(punctuation.Remove(text), separator, fields))
                {
                    throw file.Error(number, "a quote is opened and not closed. Close it at the end of the field.");
                }

                if (fields.Count > Limits.Fields)
                {
                    throw file.Error(
                        number,
                        $"this line is too long: it has more than {Limits.Fields:N0} fields. "
                            + "Put each edge or row on a line of its own."
                    );
                }

                width = Math.Max(width, fields.Count);
                rows.Add(new Row(number, WithoutEmptyEnd(fields)));
                ShareRepeated(rows[^1].Fields, known);
            }
        }

        return new Table(rows, width)
        {
            Comments = comments,
            BlankLines = Enumerable.Range(1, lines).Except(file.Lines().Select(line => line.Number)),
            Separator = separator,
            Note = punctuation.Note,
        };
    }

    /// <summary>Null if a quote is left open. A {…} that ends the line is one field, as NetworkX writes attributes.</summary>
    public static string[]? Split(string line, char separator)
    {
        var fields = new List<string>();
        return TrySplit(line, separator, fields) ? WithoutEmptyEnd(fields) : null;
    }

    public static string[] WithoutEmptyEnd(List<string> fields) =>
        CollectionsMarshal.AsSpan(fields)[..(fields.FindLastIndex(text => text != "") + 1)].ToArray();

    private static bool TrySplit(string line, char separator, List<string> fields)
    {
        fields.Clear();
        bool IsSeparator(char c) => c == separator || (separator == Blanks && c == '\t');
        for (var at = 0; at <= line.Length && fields.Count <= Limits.Fields; at++)
        {
            while (at < line.Length && line[at] is ' ' or '\t' or '\u00A0' && (separator == Blanks || line[at] != separator))
            {
                at++;
            }

            var mayHaveAttributes = fields.Count == 2 || (fields.Count > 2 && separator == Blanks);
            if (mayHaveAttributes && at < line.Length && line[at] == '{' && line.AsSpan().TrimEnd()[^1] == '}')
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
                return false;
            }

            var start = at;
            while (at < line.Length && !IsSeparator(line[at]))
            {
                at++;
            }

            fields.Add(string.Concat(quoted, line.AsSpan(start, at - start).TrimEnd()));
        }

        return true;
    }

    private static bool IsComment(ReadOnlySpan<char> line)
    {
        var text = line.Trim();
        var isRule = text.Contains("---", StringComparison.Ordinal) && !text.ContainsAnyExcept(RuleCharacters);
        return isRule || (text[0] is '#' or '%' && !Words.Errors.Any(text.ToString().StartsWith));
    }

    /// <summary>Excel's <c>sep=;</c>.</summary>
    private static char? StatedSeparator(string line) =>
        line.AsSpan().Trim(" \"") is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark] ? mark : null;

    /// <summary>The last lines, as the end of a file is free of titles.</summary>
    private static string[] Sample(SourceFile file)
    {
        var sample = new Stack<string>();
        var length = 0;
        for (var rest = file.Text.AsSpan(); !rest.IsEmpty && sample.Count < SampleLines;)
        {
            var start = rest.LastIndexOf('\n') + 1;
            var line = rest[start..];
            rest = rest[..Math.Max(0, start - 1)];

            // A line that is too long is refused when its turn comes.
            if (line.Length > Limits.LineLength || line.IsWhiteSpace() || IsComment(line))
            {
                continue;
            }

            // A long run of nodes without a label says nothing of the separator.
            if (2 * sample.Count >= SampleLines && !line.Trim(Marks).ContainsAny(Marks))
            {
                continue;
            }

            length += line.Length;
            if (length > SampleLength && sample.Count > 0)
            {
                break;
            }

            sample.Push(line.ToString());
        }

        return [.. sample];
    }

    /// <summary>
    /// Names, in the first two columns, and often weights come again and again. Keeping each once saves most of the memory.
    /// </summary>
    private static void ShareRepeated(string[] fields, HashSet<string> known)
    {
        for (var i = 0; i < fields.Length; i++)
        {
            if (known.TryGetValue(fields[i], out var same))
            {
                fields[i] = same;
            }
            else if (i < 2 || known.Count < MostShared)
            {
                known.Add(fields[i]);
            }
        }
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
}
