using GraphDistances.Graphs;

namespace GraphDistances.Statistics;

internal static class Modularity
{
    /// <summary>
    /// Newman's: the share of the affinities that lies inside the clusters, less what the degrees would put there. A
    /// self-loop counts at both of its ends.
    /// </summary>
    public static double Of(Graph graph, int[] clusters)
    {
        var arcs = graph.Arcs;
        var volumes = new double[clusters.Max() + 1];
        var unit = graph.Degrees.Max();
        double inside = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                var weight = arcs.Affinity[arc] / unit * (arcs.Target[arc] == node ? 2 : 1);
                volumes[clusters[node]] += weight;
                inside += clusters[arcs.Target[arc]] == clusters[node] ? weight : 0;
            }
        }

        // In order, so that renumbering the clusters cannot change the last bit.
        Array.Sort(volumes);
        var total = volumes.Sum();
        return (inside / total) - volumes.Sum(volume => volume / total * (volume / total));
    }
}
