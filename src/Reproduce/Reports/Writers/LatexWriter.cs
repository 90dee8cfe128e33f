using System.Text;

namespace Reproduce.Reports.Writers;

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

    public static string Escape(string text)
    {
        var signed = text is ['-', >= '0' and <= '9', ..] ? '−' + text[1..] : text;
        var escaped = string.Concat(signed.EnumerateRunes().Select(Escape));

        // Hyphens must not join into dashes. The first pass leaves a pair in every run of three.
        return escaped.Replace("--", "-{}-").Replace("--", "-{}-");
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

    /// <summary>The tabular alone, so that authors can wrap it in a float of their own.</summary>
    public static string Tabular(Table table)
    {
        var columns = string.Concat(table.Header.Select((_, column) => column < table.TextColumns ? 'l' : 'r'));
        if (table.EndsInSentences)
        {
            columns = columns[..^1] + "p{8cm}";
        }

        var text = new StringBuilder($"\\begin{{tabular}}{{{columns}}}\n\\toprule\n");
        text.Append(Line(table.Header.Select(name => new Cell(name))));
        text.Append("\\midrule\n").AppendJoin("", table.Rows.Select(Line)).Append("\\bottomrule\n");
        if (table.Warning is not null)
        {
            text.Append($"\\multicolumn{{{table.Header.Count}}}{{p{{10cm}}}}{{\\footnotesize {Escape(table.Warning)}}}\n");
        }

        return text.Append("\\end{tabular}\n").ToString();
    }

    private static string Line(IEnumerable<Cell> cells)
    {
        static string Set(Cell cell) => cell.IsBold ? $@"\textbf{{{Escape(cell.Text)}}}" : Escape(cell.Text);
        return string.Join(" & ", cells.Select(Set)) + " \\\\\n";
    }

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
