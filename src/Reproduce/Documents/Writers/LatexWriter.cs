using System.Text;

namespace Reproduce.Documents.Writers;

/// <summary>LaTeX that needs only booktabs and the fonts of a minimal installation.</summary>
internal static class LatexWriter
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    /// <summary>Latin letters that the default font encoding lacks.</summary>
    private const string Unavailable = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    public static string Escape(string text) =>
        string.Concat(
                text.EnumerateRunes().Select((rune, index) => Escape(rune, index == 0 && text is ['-', >= '0' and <= '9', ..]))
            )
            .Replace("--", "-{}-")
            .Replace("--", "-{}-");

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

    /// <summary>The tabular alone, so that authors can wrap it in a float of their own.</summary>
    public static string Tabular(Table table)
    {
        string Line(IEnumerable<Cell> cells) =>
            string.Join(" & ", cells.Select(cell => cell.IsBold ? $@"\textbf{{{Escape(cell.Text)}}}" : Escape(cell.Text)))
            + " \\\\\n";
        var columns = string.Concat(table.Header.Select((_, column) => column < table.TextColumns ? 'l' : 'r'));
        var warning = table.Warning is null
            ? ""
            : $@"\multicolumn{{{columns.Length}}}{{p{{10cm}}}}{{\footnotesize {Escape(table.Warning)}}}" + "\n";
        return $"\\begin{{tabular}}{{{columns}}}\n\\toprule\n{Line(table.Header.Select(text => new Cell(text)))}\\midrule\n"
            + $"{string.Concat(table.Rows.Select(Line))}\\bottomrule\n{warning}\\end{{tabular}}\n";
    }

    private static string Escape(Rune rune, bool isMinus) =>
        (rune.IsBmp ? (char)rune.Value : '\uFFFF') switch
        {
            var c when c == '−' || isMinus => @"\ensuremath{-}",
            ('&' or '%' or '$' or '#' or '_' or '{' or '}') and var c => $@"\{c}",
            ('[' or ']' or '*') and var c => $"{{{c}}}",
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '`' => "{}`{}",
            '"' => @"\texttt{\char34}",
            '±' => @"\ensuremath{\pm}",
            '×' => @"\ensuremath{\times}",
            '÷' => @"\ensuremath{\div}",
            '≤' => @"\ensuremath{\le}",
            '≥' => @"\ensuremath{\ge}",
            '→' => @"\ensuremath{\to}",
            '·' => @"\ensuremath{\cdot}",
            var c when GreekLetters.Contains(c) => $@"\ensuremath{{\{GreekNames[GreekLetters.IndexOf(c)]}}}",
            (>= ' ' and <= '}' or '–' or '—' or '‘' or '’' or '“' or '”' or '…') and var c => c.ToString(),
            >= 'À' and <= 'ž' and var c when !Unavailable.Contains(c) => c.ToString(),
            _ => $"{{[}}U+{rune.Value:X4}{{]}}",
        };
}
