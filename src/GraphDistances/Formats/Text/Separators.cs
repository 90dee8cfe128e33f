namespace GraphDistances.Formats.Text;

/// <summary>Tells what separates the fields from a sample of lines.</summary>
internal static class Separators
{
    /// <summary>With decimal commas, a comma may be in as many lines as the real separator, so it comes last.</summary>
    private const string Marks = "\t;|,";

    public static char Detect(string[] sample)
    {
        var lines = Array.FindAll(sample, line => line.Trim(',', ';', '|', '\t', ' ', '"') != "");
        var counts = Marks.Select(mark => (Mark: mark, Lines: LinesCut(lines, mark))).ToArray();
        var most = counts.Max(count => count.Lines);
        var (marked, markedLines) = counts.First(count => count.Lines >= 0.75 * most);
        if (markedLines == 0 || 2 * markedLines < LinesCut(lines, DelimitedText.Blanks))
        {
            return DelimitedText.Blanks;
        }

        return marked is ',' or '\t' && AreSetOutWithBlanks(lines, marked) ? DelimitedText.Blanks : marked;
    }

    private static string[][] Rows(string[] lines, char separator) =>
        Array.ConvertAll(lines, line => DelimitedText.Split(line, separator) ?? []);

    /// <summary>A cut inside quotes is none.</summary>
    private static int LinesCut(string[] lines, char separator)
    {
        bool CutsQuotes(string[] row) => row.Count(field => field.Count('"') % 2 == 1) > 1;
        return Rows(lines, separator).Count(row => row.Length > 1 && !CutsQuotes(row));
    }

    /// <summary>"a b 0,5" and "1 2⇥3" are three fields apart from blanks, though the mark is in every line.</summary>
    private static bool AreSetOutWithBlanks(string[] lines, char mark)
    {
        bool HasWeights(string[] row) => row.Length > 2 && row.Skip(2).All(NumberReader.IsNumber);
        var body = Rows(lines, DelimitedText.Blanks).SkipWhile(row => !HasWeights(row)).ToArray();
        var isList = body is [{ Length: > 3 }];
        var isMost = !isList && body.Length >= Math.Max(1, Math.Max(lines.Length - 3, (lines.Length + 1) / 2));
        if (!isMost || !body.All(row => row.Length == body[0].Length && HasWeights(row) && !row.Any(text => text.EndsWith(','))))
        {
            return false;
        }

        // Where both cut the body alike, only the mark shows the empty cells and keeps the header's words together.
        var marked = Rows(lines, mark)[^body.Length..];
        var areAlike = marked.Zip(body).All(rows => rows.First.Where(field => field != "").SequenceEqual(rows.Second));
        return !areAlike && (body.All(row => row.All(NumberReader.IsNumber)) || marked.All(row => row.Length <= 2));
    }
}
