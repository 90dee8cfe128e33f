using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>What a cell of a matrix may hold: a number, a truth value, or a sign for no edge.</summary>
internal static class Cells
{
    public static bool IsAbsent(string cell) =>
        cell is "" or "-" or "–" or "—" or "." || (char.IsAsciiLetter(cell[^1]) || cell[0] == '<') && Words.IsMissing(cell);

    public static bool? Truth(string cell) => bool.TryParse(cell, out var truth) ? truth : null;

    public static bool IsValue(string cell) => !double.IsNaN(Roughly(cell)) || NumberReader.IsNumber(cell);

    /// <summary>NaN for text. It is good for telling a layout; <see cref="NumberReader"/> reads the weights.</summary>
    public static double Roughly(string cell)
    {
        if (IsAbsent(cell))
        {
            return 0;
        }

        if (Truth(cell) is { } truth)
        {
            return truth ? 1 : 0;
        }

        return NumberReader.Parse(cell.Replace(',', '.')) ?? double.NaN;
    }

    /// <summary>The places of the ones among zeros, from 1. Null if there is anything else.</summary>
    public static int[]? Ones(IEnumerable<string> cells)
    {
        var values = cells.Select(Roughly).ToList();
        var ones = Enumerable.Range(1, values.Count).Where(place => values[place - 1] == 1);
        return values.TrueForAll(value => value is 0 or 1) ? [.. ones] : null;
    }

    /// <summary>Whether a row is mostly values, apart from a name at its start. A title or a header of words is not.</summary>
    public static bool AreData(Row row)
    {
        var filled = row.Fields.Where((cell, column) => cell != "" && (column > 0 || IsValue(cell))).ToList();
        return filled.Count > 0 && 2 * filled.Count(IsValue) >= filled.Count;
    }

    /// <summary>Whether cells are distinct whole numbers, as the ids of nodes are.</summary>
    public static bool CouldBeIds(IReadOnlyCollection<string> cells) =>
        cells.All(cell => Spelling.WholeNumber(cell) is not null) && cells.Distinct().Count() == cells.Count;
}
