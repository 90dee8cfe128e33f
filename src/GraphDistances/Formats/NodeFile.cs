using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>Some of a graph's nodes, read from a file with one name to a line.</summary>
public sealed class NodeFile
{
    private NodeFile(IReadOnlyList<int> nodes, string summary)
    {
        Nodes = nodes;
        Summary = summary;
    }

    /// <summary>The nodes, numbered from 0, in the file's order.</summary>
    public IReadOnlyList<int> Nodes { get; }

    /// <summary>One line on what was read, and what was skipped.</summary>
    public string Summary { get; }

    /// <summary>Reads the names as <see cref="Graph.Names"/> has them.</summary>
    /// <exception cref="BadInputException">The file is missing, or a line names no node or repeats one.</exception>
    public static NodeFile Read(string path, Graph graph) => Read(SourceFile.Open(path), graph, null, new());

    internal static NodeFile Read(SourceFile file, Graph graph, GraphFile? source, ReadOptions options, bool mayBeOne = false)
    {
        var raw = RawGraph.OfNodes([.. graph.Names, .. source?.Dropped ?? []], options);
        raw.IsNameless = source?.IsNameless == true;
        var cells = DelimitedText.Read(file, isName: text => raw.Find(text) is not null);
        var table = cells.Rows.Count == 0 ? null : new NodeTable(raw, file, cells, hasValues: false);
        if (table is null || table.Rows.Count < (mayBeOne ? 1 : 2))
        {
            var (found, wanted) = mayBeOne ? ("none", "one") : ("fewer than two", "two");
            throw file.Error($"it names {found} of the graph's nodes. Give {wanted} or more, one to a line.");
        }

        if (table.Rows.GroupBy(row => row.Node).FirstOrDefault(same => same.Count() > 1)?.ToList() is [var first, var again, ..])
        {
            throw file.Error(again.Row.Line, $"'{raw.Names[first.Node]}' is also on line {first.Row.Line}. Give each node once.");
        }

        if (table.Rows.Find(row => row.Node >= graph.NodeCount) is (var dropped, { } row))
        {
            var name = raw.Names[dropped];
            var part = graph.IsDirected ? "strongly connected part" : "component";
            throw file.Error(
                row.Line,
                $"'{name}' is outside the graph's largest {part}, and distances need paths between all nodes. "
                    + $"Remove the line, or save this node's {part} as a graph of its own."
            );
        }

        List<int> skipped = [.. table.Skipped.Concat(cells.Comments.Select(comment => comment.Line)).Order()];
        var note = skipped.Count == 0 ? "" : $"; line{(skipped.Count == 1 ? "" : "s")} {Wording.List(skipped)} skipped";
        var nodes = table.Rows.ConvertAll(row => row.Node).AsReadOnly();
        return new(nodes, $"{Path.GetFileName(file.Name)}: {nodes.Count:N0} node{(nodes.Count == 1 ? "" : "s")} chosen{note}");
    }
}
