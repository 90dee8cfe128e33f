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
    public static NodeFile Read(string path, Graph graph) => Read(SourceFile.Open(path), graph);

    internal static NodeFile Read(SourceFile file, Graph graph)
    {
        var names = new NodeLines(graph);
        var nodes = new List<int>();
        var lineOf = new Dictionary<int, int>();
        var skipped = TitlesAndHeader(file, names);
        foreach (var (line, text) in file.Lines().Skip(skipped.Count))
        {
            if (names.Find(text) is { } node)
            {
                if (!lineOf.TryAdd(node, line))
                {
                    throw file.Error(line, $"'{graph.Names[node]}' is also on line {lineOf[node]}. Give each node once.");
                }

                nodes.Add(node);
            }
            else if (NodeLines.IsComment(text))
            {
                skipped.Add(line);
            }
            else if (!NodeLines.IsEmpty(text))
            {
                throw file.Error(line, names.Fault(text, mayBeTitle: nodes.Count == 0));
            }
        }

        if (nodes.Count < 2)
        {
            throw file.Error("it names fewer than two of the graph's nodes. Give two or more, one to a line.");
        }

        var note = skipped.Count == 0 ? "" : $"; line{(skipped.Count == 1 ? "" : "s")} {Wording.List(skipped)} skipped";
        return new(nodes.AsReadOnly(), $"{Path.GetFileName(file.Name)}: {nodes.Count:N0} nodes chosen{note}");
    }

    /// <summary>A title is known only by the heading below it. Alone, it could be a misspelt name.</summary>
    private static List<int> TitlesAndHeader(SourceFile file, NodeLines names)
    {
        var lines = file.Lines().Take(Table.Preamble).ToList();
        if (lines is [var first, var second, ..] && names.TakesRowNumbers(first.Text, second.Text))
        {
            return [first.Number];
        }

        var aboveNodes = lines.TakeWhile(line => names.Find(line.Text) is null).ToList();
        var lastHeading = aboveNodes.FindLastIndex(line => names.IsHeading(line.Text));
        return aboveNodes[..(lastHeading + 1)].ConvertAll(line => line.Number);
    }
}
