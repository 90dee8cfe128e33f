using GraphDistances.Graphs;

namespace GraphDistances.Statistics;

/// <summary>How well some clusters fit a graph's edges. It needs no classes.</summary>
public static class Modularity
{
    /// <summary>
    /// Newman's: the share of the affinities that lies inside the clusters, less what the degrees would put there. A
    /// self-loop counts at both of its ends. On a directed graph it is Leicht and Newman's, by degrees out and in.
    /// </summary>
    /// <param name="graph">Its labels are not looked at.</param>
    /// <param name="partition">Each node's cluster, numbered from 0.</param>
    public static double Of(Graph graph, IReadOnlyList<int> partition)
    {
        int[] clusters = [.. partition];
        BadInputException.ThrowUnless(clusters.Length == graph.NodeCount, "Give one cluster for each node.");
        BadInputException.ThrowUnless(clusters.Min() >= 0, "Number the clusters from 0.");
        return graph.IsDirected ? OfDirected(graph, clusters) : OfUndirected(graph, clusters);
    }

    private static double OfDirected(Graph graph, int[] clusters)
    {
        var leaving = new double[clusters.Max() + 1];
        var arriving = new double[leaving.Length];
        var total = graph.Degrees.Sum();
        double inside = 0;
        foreach (var (from, to, affinity, _) in graph.Edges)
        {
            leaving[clusters[from]] += affinity / total;
            arriving[clusters[to]] += affinity / total;
            inside += clusters[from] == clusters[to] ? affinity / total : 0;
        }

        return inside - leaving.Zip(arriving, (share, other) => share * other).Order().Sum();
    }

    private static double OfUndirected(Graph graph, int[] clusters)
    {
        var arcs = graph.Arcs;
        var volumes = new double[clusters.Max() + 1];
        var unit = graph.Degrees.Max();
        double inside = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            // A node's arcs are sorted by their targets, so this meets each edge once.
            var own = clusters[node];
            double toOwnCluster = 0;
            var arc = arcs.Start[node];
            for (; arc < arcs.Start[node + 1] && arcs.Target[arc] < node; arc++)
            {
                toOwnCluster += arcs.Affinity[arc] * (clusters[arcs.Target[arc]] == own ? 1 : 0);
            }

            var loop = arc < arcs.Start[node + 1] && arcs.Target[arc] == node ? arcs.Affinity[arc] / unit : 0;
            inside += 2 * ((toOwnCluster / unit) + loop);
            volumes[own] += (graph.Degrees[node] / unit) + loop;
        }

        // In order, so that renumbering the clusters cannot change the last bit.
        Array.Sort(volumes);
        var total = volumes.Sum();
        return (inside / total) - volumes.Sum(volume => volume / total * (volume / total));
    }
}
