using System.Text;
using static Reproduce.Reports.Writers.LatexWriter;

namespace Reproduce.Reports.Writers;

/// <summary>Tables that fit their width, and need only booktabs.</summary>
internal static class LatexTables
{
    private const double PointsPerInch = 72.27;

    /// <summary>In ems.</summary>
    private const double LongestUnwrapped = 14;

    private const string Compact = @"\fontsize{8}{9.5}\selectfont\setlength{\tabcolsep}{3pt}";

    /// <summary>For type whose em has so many points, and this <c>\tabcolsep</c>.</summary>
    public static TableLayout Layout(double inches, double em, double separation) =>
        new(inches * PointsPerInch / em, 2 * separation / em, LongestUnwrapped, WidthOf);

    /// <summary>
    /// One tabular, so that authors can put it into a float of their own. If it would not fit in type of 10 points, it is set
    /// in 8, and then split if it must be.
    /// </summary>
    public static string File(Table table, double inches)
    {
        var plain = Layout(inches, em: 10, separation: 6);
        if (plain.Split(table) is [var whole])
        {
            return Tabular(whole, plain, isLast: true);
        }

        var compact = Layout(inches, em: 8.5, separation: 3);
        var parts = compact.Split(table);
        var tabulars = parts.Select((part, i) => Tabular(part, compact, isLast: i == parts.Count - 1).TrimEnd());
        var stacked = string.Join("\\\\\\addlinespace\n", tabulars);
        return $"{{{Compact}%\n\\begin{{tabular}}{{@{{}}l@{{}}}}\n{stacked}\n\\end{{tabular}}}}\n";
    }

    /// <summary>The last part carries the table's warning.</summary>
    public static string Tabular(TablePart part, TableLayout layout, bool isLast)
    {
        var table = part.Table;
        string Line(IEnumerable<Cell> cells, char anchor)
        {
            var set = cells.Select((cell, column) => Set(cell, part.Widths[column], column < table.TextColumns, anchor));
            return string.Join(" & ", set) + " \\\\\n";
        }

        var columns = string.Concat(table.Header.Select((_, column) => column < table.TextColumns ? 'l' : 'r'));
        var text = new StringBuilder($"\\begin{{tabular}}{{{columns}}}\n\\toprule\n");
        text.Append(Line(table.Header.Select(name => new Cell(name)), 'b'));
        text.Append("\\midrule\n").AppendJoin("", table.Rows.Select(row => Line(row, 't'))).Append("\\bottomrule\n");
        if (table.Warning is not null && isLast)
        {
            var width = Math.Min(layout.Room, Math.Max(2 * LongestUnwrapped, part.Widths.Sum(one => one + layout.Gap)));
            var warning = $@"\raggedright\footnotesize {Wrapping(table.Warning)}";
            text.Append($"\\multicolumn{{{table.Header.Count}}}{{p{{{width - layout.Gap:0.0}em}}}}{{{warning}}}\n");
        }

        return text.Append("\\end{tabular}\n").ToString();
    }

    private static string Set(Cell cell, double width, bool isText, char anchor)
    {
        var wraps = WidthOf(cell) > width;
        var text = wraps ? Wrapping(cell.Text, width) : Escape(cell.Text);
        text = cell.IsBold ? $@"\textbf{{{text}}}" : text;
        var side = isText ? @"\raggedright" : @"\raggedleft";
        return wraps ? $@"\parbox[{anchor}]{{{width:0.00}em}}{{{side}\strut {text}\strut}}" : text;
    }
}
