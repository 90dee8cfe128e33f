using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>Finds the two sides of a graph such as that of users and films, whose edges all lead from one to the other.</summary>
internal static class TwoModes
{
    /// <summary>
    /// Users and films are often each numbered from 1. Where the user says that the graph is two-mode, and no other reading makes
    /// it so, the same number is two nodes.
    /// </summary>
    public static void NameColumnsApartIfNeeded(RawGraph raw)
    {
        var isStated = raw is { ListsNodes: false, Options: { FindsSides: true, TwoMode: true } };
        var isNumbered = isStated && raw.Names.TrueForAll(name => Spelling.WholeNumber(name) is not null);
        if (isNumbered && Colour(raw.Names.Count, raw.Edges.FindAll(IsEdge)).OddEdge is not null)
        {
            raw.NameColumnsApart();
            raw.Notes.Add($"each column numbers its own nodes, named {RawGraph.Left}1, {RawGraph.Right}1 and so on");
        }
    }

    /// <summary>Each node's side, as in <see cref="Graph.Sides"/>. Null if the graph has one mode, or nobody asked.</summary>
    /// <param name="raw">What a reader found.</param>
    /// <param name="kept">The nodes of the finished graph.</param>
    /// <param name="places">Each node's number in that, or −1 if it was dropped.</param>
    public static sbyte[]? SidesOf(RawGraph raw, int[] kept, int[] places)
    {
        var isStated = raw.Options.TwoMode == true;
        if (!raw.Options.FindsSides || raw.Options.TwoMode == false || (raw.ListsNodes && !isStated))
        {
            return null;
        }

        var edges = raw.Edges.FindAll(IsEdge);
        var byNode = raw.ListsNodes ? null : ByColumns(raw.Names.Count, edges);
        byNode ??= isStated ? ByColours(raw, edges.FindAll(edge => places[edge.From] >= 0)) : null;
        if (byNode is null)
        {
            return null;
        }

        var sides = Array.ConvertAll(kept, node => byNode[node]);
        raw.Notes.Add($"two-mode, with {sides.Count(side => side > 0):N0} and {sides.Count(side => side < 0):N0} nodes");
        return sides;
    }

    private static bool IsEdge(RawEdge edge) => edge.Weight != 0;

    /// <summary>Null if some node stands in both.</summary>
    private static sbyte[]? ByColumns(int nodes, List<RawEdge> edges)
    {
        var sides = new sbyte[nodes];
        edges.ForEach(edge => sides[edge.From] = 1);
        if (edges.Exists(edge => sides[edge.To] > 0))
        {
            return null;
        }

        edges.ForEach(edge => sides[edge.To] = -1);
        return sides;
    }

    private static sbyte[] ByColours(RawGraph raw, List<RawEdge> edges)
    {
        var nodes = raw.Names.Count;
        var (alike, odd) = Colour(nodes, edges);
        if (odd is { } edge)
        {
            throw raw.File.Error(
                edge.Line,
                $"the edge {raw.Pair(edge.From, edge.To)} joins two nodes of one side, by the edges before it. "
                    + "Remove it, or remove `two-mode`."
            );
        }

        var first = alike.Root(edges[0].From);
        var second = alike.Root(edges[0].To);
        sbyte SideOf(int node) => (sbyte)(alike.Root(node) == first ? 1 : alike.Root(node) == second ? -1 : 0);
        if (edges.Exists(one => SideOf(one.From) == 0))
        {
            throw raw.File.Error(
                "the graph is not connected, so its edges do not say which nodes are of one side. "
                    + "Save it as an edge list with one side in each column, or say `largest-component: true`."
            );
        }

        return [.. Enumerable.Range(0, nodes).Select(SideOf)];
    }

    /// <summary>Each node is joined to the opposite of its neighbours, until an edge would make one its own opposite.</summary>
    private static (Components Alike, RawEdge? OddEdge) Colour(int nodes, List<RawEdge> edges)
    {
        var alike = new Components(2 * nodes);
        foreach (var edge in edges)
        {
            if (alike.Root(edge.From) == alike.Root(edge.To))
            {
                return (alike, edge);
            }

            alike.Join(edge.From, nodes + edge.To);
            alike.Join(edge.To, nodes + edge.From);
        }

        return (alike, null);
    }
}
