using GraphDistances.Formats.Splits;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Manifests;

namespace Reproduce.Commands.Archive;

/// <summary>A dataset as the rows of CSV files that hold what was read of it, and nothing more.</summary>
internal static class GraphTables
{
    public static IEnumerable<string[]> Labels(Graph graph) =>
        graph.Names.Zip(graph.Labels, (node, label) => new[] { node, label ?? "" }).Prepend(["node", DatasetFiles.ClassColumn]);

    public static IEnumerable<string[]> Splits(Graph graph, IReadOnlyList<NodeSplit> splits)
    {
        var columns = splits.Select(split => SetOfEachNode(split, graph.NodeCount)).ToList();
        yield return ["node", .. splits.Select((_, number) => $"split-{number + 1}")];
        foreach (var (node, name) in graph.Names.Index())
        {
            yield return [name, .. columns.Select(column => column[node] ?? "")];
        }
    }

    public static IEnumerable<string[]> Pairs(Graph graph, NodePairs pairs)
    {
        IEnumerable<string[]> Rows((int S, int T)[] list, string mark) =>
            list.Select(pair => new[] { graph.Names[pair.S], graph.Names[pair.T], mark });
        return [["source", "target", "edge"], .. Rows(pairs.Edges, "1"), .. Rows(pairs.NonEdges, "0")];
    }

    /// <summary>A reader numbers the nodes as they first appear, and the trials depend on that order.</summary>
    public static IEnumerable<string[]> Edges(Graph graph)
    {
        var edges = graph
            .Edges.OrderBy(edge => Math.Max(edge.From, edge.To))
            .ThenByDescending(edge => Math.Min(edge.From, edge.To))
            .ThenBy(edge => edge.From)
            .Select(edge => graph.Sides?[edge.From] < 0 ? edge with { From = edge.To, To = edge.From } : edge)
            .ToList();
        var nodes = Enumerable.Range(0, graph.NodeCount);
        if (!edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().SequenceEqual(nodes))
        {
            // A weight of 0 is no edge, and so only names its node.
            edges.InsertRange(0, nodes.Select(node => new Edge(node, node, Affinity: 0, Cost: 1)));
        }

        var hasCosts = edges.Exists(edge => edge.Affinity > 0 && edge.Cost != 1 / edge.Affinity);
        var width = hasCosts ? 4 : 3;
        string[] header = ["source", "target", "weight", "cost"];
        string[] Row(Edge edge) => [graph.Names[edge.From], graph.Names[edge.To], $"{edge.Affinity}", $"{edge.Cost}"];
        return edges.Select(Row).Prepend(header).Select(row => row[..width]);
    }

    private static string?[] SetOfEachNode(NodeSplit split, int nodes)
    {
        var sets = new string?[nodes];
        int[] test = [.. split.Test, .. split.LeftOut];
        foreach (var (name, members) in new[] { ("train", split.Train), ("validation", split.Validation), ("test", test) })
        {
            foreach (var node in members)
            {
                sets[node] = name;
            }
        }

        return sets;
    }
}
