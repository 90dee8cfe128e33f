using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>pandas calls columns without names 0, 1 and 2. Above numbered nodes, that header is also an edge.</summary>
internal static class NumberedHeader
{
    /// <summary>With its index beside the rows, it stands above a blank corner, or is one field short.</summary>
    public static bool StandsAboveIndex(Row row, List<Row> body)
    {
        if (row[0] == "")
        {
            return Words.AreAutomatic(row.Fields[1..]);
        }

        var isShort = body.TrueForAll(below => below.Fields.Length == row.Fields.Length + 1);
        return IsNumbered(row) && isShort && body.Count > 2 && body[0][0] == "0" && Words.Count(body.Select(below => below[0]));
    }

    /// <summary>Without an index it is taken as an edge, unless the other rows speak against that.</summary>
    public static void CheckFirstEdge(RawGraph raw, Table table, List<Row> body)
    {
        var first = body[0];
        if (body.Count < 4 || !IsNumbered(first))
        {
            return;
        }

        var others = body.Skip(1);
        var isGivenAgain = others.Any(row =>
            Spelling.PlainNumber(row[0]) == "0" && Spelling.PlainNumber(row[1]) == "1" && row[2] != first[2]
        );
        var isOnlyWholeWeight = first.Fields.Length == 3 && others.All(row => row[2].AsSpan().ContainsAny('.', ','));
        var doubt = $"line {first.Line} could be the header that pandas makes up, or an edge";
        var settlesRepeats = raw.Options.SumRepeated || raw.Options.KeepCheapest;
        if (isOnlyWholeWeight || (isGivenAgain && !settlesRepeats))
        {
            throw raw.File.Error(first.Line, $"{doubt}. {RawGraph.AskIfHeader}");
        }

        var isOnlyZero = !others.Any(row => Spelling.PlainNumber(row[0]) == "0" || Spelling.PlainNumber(row[1]) == "0");
        if (isOnlyZero && table.Separator != DelimitedText.Blanks)
        {
            raw.Warnings.Add(
                $"{doubt}. It was read as the only edge of node 0; if it is none, use {RawGraph.Option("header", "first-row")}."
            );
        }
    }

    private static bool IsNumbered(Row row) => row.Fields is ["0", "1"] or ["0", "1", "2"];
}
