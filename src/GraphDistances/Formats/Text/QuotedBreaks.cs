using System.Text;
using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>A cell of a spreadsheet may hold line breaks, which CSV keeps inside quotes.</summary>
internal static partial class QuotedBreaks
{
    /// <summary>The text with a blank for each such break. The breaks follow the row instead, so that lines keep their numbers.</summary>
    public static SourceFile Remove(SourceFile file)
    {
        var moved = 0;
        string Mend(Match piece)
        {
            var breaks = moved;
            moved = piece.Value == "\n" ? 0 : moved + piece.ValueSpan.Count('\n');
            return piece.Value == "\n" ? new string('\n', breaks + 1) : piece.Value.Replace('\n', ' ');
        }

        var hasOpenQuote = file.Text.Contains('"') && file.Lines().Any(line => line.Text.AsSpan().Count('"') % 2 == 1);
        return hasOpenQuote ? new(file.Name, Encoding.UTF8.GetBytes(Pieces().Replace(file.Text, Mend))) : file;
    }

    /// <summary>A comment, a whole field in quotes, or the end of a row. A lone quote at the end of a line is a ditto mark.</summary>
    [GeneratedRegex("""^[#%] .*|(?<![^,;|\s])"(?!\n)(?>[^"]+|"")*"(?![^,;|\s])|\n""", RegexOptions.Multiline)]
    private static partial Regex Pieces();
}
