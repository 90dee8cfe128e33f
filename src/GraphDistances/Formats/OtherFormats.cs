using System.Text.RegularExpressions;

namespace GraphDistances.Formats;

/// <summary>Formats that are not read. Most would pass for an edge list of another graph, so each is refused by name.</summary>
internal static partial class OtherFormats
{
    public const string Save = "Save the graph as GraphML or as an edge list";
    public const string ConvertAdjacencyList = $"{Save}, as with NetworkX's read_adjlist and write_graphml.";

    /// <summary>Those that the name or the first lines give away. <see cref="EdgeLists.Lookalikes"/> has the others.</summary>
    public static void RefuseByStart(SourceFile file)
    {
        var start = file.Start;
        const string FromUcinet = "Export it from UCINET in Pajek's format; or convert it to GraphML with igraph or Gephi.";
        const string FromDimacs = "Keep only the lines that start with e or a, without that letter: they are an edge list.";
        const string FromTntp =
            "Save the rows below its metadata as CSV, with a header: source, target, and cost for the length or the time.";
        const string FromRaster = "Make a graph of its cells, as with transition() of R's gdistance, and save that with writeMM.";
        var isAdjacencyList = file.Extension is ".adjlist" or ".adj" && AllNamesLeadALine(start);
        RefuseIf(DlStart().IsMatch(start), file, "UCINET DL", FromUcinet);
        RefuseIf(DimacsProblem().IsMatch(start), file, "DIMACS", FromDimacs);
        RefuseIf(file.Extension == ".tntp" || TntpStart().IsMatch(start), file, "a TNTP road network", FromTntp);
        RefuseIf(isAdjacencyList, file, "an adjacency list", ConvertAdjacencyList);
        RefuseIf(RasterStart().IsMatch(start), file, "a raster", FromRaster);
        RefuseIf(DotStart().IsMatch(start), file, "Graphviz DOT", $"{Save}, as with Graphviz's gv2gml.");
        RefuseIf(file.Extension == ".json" || JsonStart().IsMatch(start), file, "JSON", $"{Save}.");
        RefuseIf(start.AsSpan().StartsWith("LEDA.GRAPH"), file, "LEDA", $"{Save}, as with NetworkX's read_leda.");
        RefuseIf(GephiTextStart().IsMatch(start), file, "GDF or VNA", "Open it in Gephi, and export it as GraphML.");
    }

    public static void RefuseIf(bool isIt, SourceFile file, string format, string remedy) =>
        BadInputException.ThrowUnless(!isIt, $"{file.Name}: this is {format}, which is not read. {remedy}");

    /// <summary>Some people give a matrix or an edge list this extension, and those repeat the first word of a line.</summary>
    private static bool AllNamesLeadALine(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').ToList();
        var rows = lines.ConvertAll(line => line.Split(' ', '\t', ','));
        return rows.DistinctBy(row => row[0]).Count() == rows.Count
            && rows.TrueForAll(row => row.Distinct().Count() == row.Length);
    }

    [GeneratedRegex(
        @"^dl[\s,]+(n|nr|nc|nm|format)\s*(=|\s[0-9]+\s*(,|\sformat|\n\s*[a-z ]+\s*[:=]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DlStart();

    [GeneratedRegex(@"^(?>(c([ \t].*)?\n\s*)*)p[ \t]+[a-z]+[ \t]+[0-9]+[ \t]+[0-9]+")]
    private static partial Regex DimacsProblem();

    [GeneratedRegex(@"^[ \t]*(strict\s+)?(di)?graph(\s+(\w+|""[^""]*""))?\s*\{", RegexOptions.Multiline)]
    private static partial Regex DotStart();

    [GeneratedRegex(@"^<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>", RegexOptions.Multiline)]
    private static partial Regex TntpStart();

    /// <summary>Esri's and GRASS's text grids.</summary>
    [GeneratedRegex(@"^(n(cols|rows)\s+[0-9]+\s+n(cols|rows)\s|north:\s*\S+\s+south:)", RegexOptions.IgnoreCase)]
    private static partial Regex RasterStart();

    [GeneratedRegex(@"^(\[\s*)?\{\s*""[^""]*""\s*:")]
    public static partial Regex JsonStart();

    [GeneratedRegex(@"^(nodedef>|\*(node|tie) (data|properties))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GephiTextStart();
}
