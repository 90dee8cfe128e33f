using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>pandas calls columns without names 0, 1 and 2. Above numbered nodes, that header is also an edge.</summary>
internal static class NumberedHeader
{
    private const int FewRows = 10;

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

    /// <summary>Without an index it is an edge, unless something speaks against that.</summary>
    public static void CheckFirstEdge(RawGraph raw, Table table, List<Row> body)
    {
        if (body.Count > 1 && IsNumbered(body[0]) && IsDoubtful(raw.Options, table, body))
        {
            var doubt = $"line {body[0].Line} could be the header that pandas makes up, or an edge";
            throw raw.File.Error(body[0].Line, $"{doubt}. {Wording.AskIfHeader}");
        }
    }

    private static bool IsDoubtful(ReadOptions options, Table table, List<Row> body)
    {
        var others = body.Skip(1).Select(row => (From: Spelling.PlainNumber(row[0]), To: Spelling.PlainNumber(row[1]), Row: row));
        if (body[0].Fields.Length > 2 && table.Separator == DelimitedText.Blanks)
        {
            // With blanks it is far more often NetworkX's first edge, so only the other weights can speak against it.
            var isGivenAgain = others.Any(edge => edge is ("0", "1", _) && edge.Row[2] != "2");
            var isOnlyWholeWeight = body.Count > 3 && others.All(edge => edge.Row[2].AsSpan().ContainsAny('.', ','));
            return isOnlyWholeWeight || (isGivenAgain && !options.SumRepeated && !options.KeepCheapest);
        }

        if (body[0].Fields.Length > 2)
        {
            return true;
        }

        // Against 0,1: node 0 is in no other edge, unless it starts a path; or every other edge is listed both ways.
        var isPath = others.Index().All(edge => edge.Item.From == $"{edge.Index + 1}" && edge.Item.To == $"{edge.Index + 2}");
        var isOnlyZero = table.Separator != DelimitedText.Blanks && others.All(edge => edge.From != "0" && edge.To != "0");
        bool HasWayBack(string from, string to) => others.Any(edge => edge.From == to && edge.To == from);
        var isOnlyOneWay = !HasWayBack("0", "1") && others.Take(FewRows).All(edge => HasWayBack(edge.From, edge.To));
        return (isOnlyZero && !isPath) || isOnlyOneWay;
    }

    private static bool IsNumbered(Row row) => row.Fields.Length > 1 && row.Fields.Index().All(at => at.Item == $"{at.Index}");
}
