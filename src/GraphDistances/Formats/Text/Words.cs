namespace GraphDistances.Formats.Text;

/// <summary>The words that programs put into tables of their own accord.</summary>
internal static class Words
{
    /// <summary>What a spreadsheet puts into a cell whose formula failed.</summary>
    public static readonly string[] Errors = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

    private static readonly HashSet<string> MissingValues =
        new(["NA", "NaN", "N/A", "<NA>", "null", "None", .. Errors], StringComparer.OrdinalIgnoreCase);

    private static readonly string[] Totals = (
        "total totals sum sums all grandtotal rowtotal columntotal rowsum rowsums colsum colsums summe gesamt "
        + "mean means average avg median margin degree"
    ).Split(' ');

    private static readonly string[] RowNumbers =
    [
        "",
        "x",
        "index",
        "row",
        "rowid",
        "rownames",
        "rowname",
        "unnamed0",
        "unnamed01",
    ];

    /// <summary>A name without its letter case, spaces and punctuation.</summary>
    public static string Plain(string name) =>
        name.AsSpan().ContainsAnyExceptInRange('0', '9')
            ? new([.. name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)])
            : name;

    public static bool IsMissing(string text) => MissingValues.Contains(text);

    public static bool IsTotal(string name) => Totals.Contains(Plain(name));

    /// <summary>What R and pandas call the column of row numbers, also after reading it back in.</summary>
    public static bool NamesRowNumbers(string name) => RowNumbers.Contains(Plain(name)) || name == "...1";

    /// <summary>0, 1, 2… or 1, 2, 3…</summary>
    public static bool Count(IEnumerable<string> texts)
    {
        long? last = null;
        foreach (var text in texts)
        {
            var number = Spelling.WholeNumber(text);
            if (last is null ? number is not (0 or 1) : number != last + 1)
            {
                return false;
            }

            last = number;
        }

        return last is not null;
    }

    /// <summary>The names that columns get when nobody names them: V1, V2… from R, 0, 1… from pandas, and the like.</summary>
    public static bool AreAutomatic(IReadOnlyList<string> names)
    {
        var stem = names.Count > 1 ? Stem(names[0]) : null;
        return stem is not null
            && Plain(stem) is "" or "v" or "x" or "var" or "col" or "column"
            && names.All(name => Stem(name) == stem)
            && Count(names.Select(name => name[stem.Length..]));
    }

    /// <summary>A name without the digits at its end.</summary>
    public static string Stem(string name) => name.AsSpan().TrimEnd("0123456789").ToString();
}
