using GraphDistances.Distances.OneWay;
using GraphDistances.Graphs;

namespace GraphDistances.Distances;

/// <summary>
/// How often randomized shortest paths pass each node or arc, summed over ordered pairs of a source and a target. At large β
/// it counts shortest paths, and at small β the steps of random walks.
/// </summary>
/// <param name="Beta">The inverse temperature, above 0.</param>
public sealed record RspBetweenness(double Beta)
{
    /// <summary>Each node's expected visits. A path counts for its source, and not for its target.</summary>
    /// <param name="graph">Directed or not.</param>
    /// <param name="sources">Distinct nodes, numbered from 0; by default all.</param>
    /// <param name="targets">Likewise; by default the sources.</param>
    /// <exception cref="BadInputException">The nodes or β cannot be used, or memory is lacking.</exception>
    public double[] OfNodes(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null)
    {
        var visits = new double[graph.NodeCount];
        foreach (var arc in OfArcs(graph, sources, targets))
        {
            visits[arc.From] += arc.Passages;
        }

        return visits;
    }

    /// <summary>Each arc's expected passages, in the order of its ends. An undirected edge is an arc each way.</summary>
    /// <inheritdoc cref="OfNodes"/>
    public ArcPassages[] OfArcs(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null)
    {
        var beta = RandomizedShortestPath.Parameter.Checked(Beta);
        var passages = Passages.Of(new TargetBatches(graph, sources, targets, withVisits: true), beta);
        var arcs = graph.OutArcs;
        var all = new ArcPassages[arcs.Count];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                all[arc] = new ArcPassages(node, arcs.Target[arc], passages[arc]);
            }
        }

        return all;
    }
}

/// <summary>How often an arc is passed.</summary>
/// <param name="From">The node that it leaves.</param>
/// <param name="To">The node that it leads to.</param>
/// <param name="Passages">Their expected number.</param>
public readonly record struct ArcPassages(int From, int To, double Passages);
