using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.EdgeLists;
using GraphDistances.Formats.Splits;
using GraphDistances.Formats.Workbooks;
using GraphDistances.Graphs;
using GraphDistances.Learning;

namespace GraphDistances.Formats;

/// <summary>A graph read from a file.</summary>
public sealed class GraphFile
{
    internal GraphFile(Graph graph, string summary, IReadOnlyList<string> warnings, string[] dropped, bool isNameless)
    {
        Graph = graph;
        Summary = summary;
        Warnings = warnings;
        Dropped = dropped;
        IsNameless = isNameless;
    }

    /// <summary>The graph.</summary>
    public Graph Graph { get; }

    /// <summary>One line on what was read, and what was skipped or merged.</summary>
    public string Summary { get; }

    /// <summary>Signs that the graph is not the one meant, each with the option that would settle it. Usually none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The names of the nodes outside the largest component.</summary>
    internal string[] Dropped { get; }

    /// <summary>Those nodes, with the ones that the file only counts, and the edges among them.</summary>
    internal (int Nodes, int Edges) DroppedCounts { get; init; }

    internal bool IsNameless { get; }

    /// <summary>None unless they were asked for.</summary>
    internal IReadOnlyList<NodeSplit> Splits { get; init; } = [];

    /// <summary>Null unless they were asked for.</summary>
    internal PairSplit? Pairs { get; init; }

    /// <summary>Reads a graph in any of the <see cref="GraphFormat"/>s, gzipped or not.</summary>
    /// <exception cref="BadInputException">The file is missing, damaged or ambiguous. The message names the line and the remedy.</exception>
    public static GraphFile Read(string path, ReadOptions? options = null) => Read(SourceFile.Open(path), options ?? new());

    internal static GraphFile Read(SourceFile file, ReadOptions options) => GraphAssembly.Finish(Parse(file, options));

    internal static RawGraph Parse(SourceFile file, ReadOptions options)
    {
        var format = options.Format ?? FormatDetection.Detect(file);
        if (format is null or GraphFormat.Edges && !Workbook.IsWorkbook(file) && NumberedEdges.TryRead(file, options) is { } list)
        {
            return list;
        }

        var raw = new RawGraph(file, options);
        Action<RawGraph> read = format switch
        {
            GraphFormat.Npy or GraphFormat.Npz or GraphFormat.Mat => _ => new VariablesFormat(raw, format.Value).Read(),
            GraphFormat.Mtx => MatrixMarketFormat.Read,
            GraphFormat.Gml => GmlFormat.Read,
            GraphFormat.GraphMl => GraphMlFormat.Read,
            GraphFormat.Gexf => GexfFormat.Read,
            GraphFormat.Excel => WorkbookFormat.Read,
            GraphFormat.Edges or GraphFormat.Matrix when Workbook.IsWorkbook(file) => WorkbookFormat.Read,
            GraphFormat.Pajek => PajekFormat.Read,
            _ => TableFormat.Read,
        };
        read(raw);
        raw.Weights.Finish();
        return raw;
    }
}
