using System.Text;
using System.Text.RegularExpressions;

namespace Reproduce.Reports.Writers;

/// <summary>LaTeX that needs only booktabs and the fonts of a minimal installation.</summary>
internal static partial class LatexWriter
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    /// <summary>Latin letters that the default font encoding lacks.</summary>
    private const string Unavailable = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    public static string Escape(string text)
    {
        var escaped = string.Concat(MinusSign().Replace(text, "−").EnumerateRunes().Select(Escape));

        // Hyphens must not join into dashes. The first pass leaves a pair in every run of three.
        return escaped.Replace("--", "-{}-").Replace("--", "-{}-");
    }

    /// <summary>For text that wraps. A word of more than so many ems may break anywhere.</summary>
    public static string Wrapping(string text, double longestWord = 20)
    {
        string Word(string word) =>
            WidthOf(word) <= longestWord
                ? Escape(word)
                : string.Join(@"\allowbreak{}", word.EnumerateRunes().Select(letter => Escape(letter)));
        return string.Join(' ', text.Split(' ').Select(Word));
    }

    /// <summary>A link that shows its address. It needs hyperref.</summary>
    public static string Link(string url)
    {
        var target = new StringBuilder();
        foreach (var letter in Encoding.UTF8.GetBytes(url).Select(code => (char)code))
        {
            if (letter is '%' or '#')
            {
                target.Append('\\').Append(letter);
            }
            else if (char.IsAsciiLetterOrDigit(letter) || "-._~:/?@!&()+,;=".Contains(letter))
            {
                target.Append(letter);
            }
            else
            {
                target.Append($@"\%{(int)letter:X2}");
            }
        }

        return $@"\href{{{target}}}{{{Escape(url).Replace("/", @"/\allowbreak{}")}}}";
    }

    /// <summary>As wide as the text is set, with a code for each character that the fonts lack.</summary>
    public static double WidthOf(Cell cell)
    {
        const double OfCode = 4.8;
        var lacking = cell.Text.EnumerateRunes().Count(rune => !rune.IsAscii && Escape(rune).Contains("U+"));
        return TextWidth.InEms(cell.Text, cell.IsBold) + (lacking * OfCode);
    }

    /// <summary>A hyphen that starts a number.</summary>
    [GeneratedRegex(@"(?<=^|[ \[])-(?=[0-9])")]
    private static partial Regex MinusSign();

    private static string Escape(Rune rune)
    {
        var c = rune.IsBmp ? (char)rune.Value : '\uFFFF';
        return c switch
        {
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{c}",
            '[' or ']' or '*' => $"{{{c}}}",
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '`' => "{}`{}",
            '"' => @"\texttt{\char34}",
            '−' => @"\ensuremath{-}",
            '±' => @"\ensuremath{\pm}",
            '×' => @"\ensuremath{\times}",
            '÷' => @"\ensuremath{\div}",
            '≠' => @"\ensuremath{\ne}",
            '≤' => @"\ensuremath{\le}",
            '≥' => @"\ensuremath{\ge}",
            '→' => @"\ensuremath{\to}",
            '·' => @"\ensuremath{\cdot}",
            >= ' ' and <= '}' or '–' or '—' or '‘' or '’' or '“' or '”' or '…' => c.ToString(),
            >= 'À' and <= 'ž' when !Unavailable.Contains(c) => c.ToString(),
            _ when GreekLetters.Contains(c) => $@"\ensuremath{{\{GreekNames[GreekLetters.IndexOf(c)]}}}",
            _ => $"{{[}}U+{rune.Value:X4}{{]}}",
        };
    }
}
