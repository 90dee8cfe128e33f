using System.Runtime.CompilerServices;
using GraphDistances.Distances;
using GraphDistances.Graphs;

namespace GraphDistances.Learning;

/// <summary>
/// Traag, Waltman and van Eck's search for clusters of high modularity. It chooses their number itself, each is connected, and it
/// needs no matrix.
/// </summary>
/// <param name="Resolution">Above 0. A higher one gives more clusters, and 1 is the usual modularity.</param>
public sealed record Leiden(double Resolution = 1)
{
    /// <summary>The authors' θ, in units of the mean affinity: how much worse than the best a random merge may be.</summary>
    private const double Randomness = 0.01;

    /// <summary>A smaller gain may be rounding, and could make a node move back and forth for ever.</summary>
    private const double LeastGain = 1e-12;

    internal static Parameter Parameter { get; } = Parameter.Positive("γ");

    /// <summary>Each node's cluster, numbered from 0. The search goes on from its own result until it finds no better.</summary>
    /// <exception cref="BadInputException">The graph is directed, or the resolution is out of range.</exception>
    public IReadOnlyList<int> Cluster(Graph graph, SeededRandom random)
    {
        Parameter.Checked(Resolution);
        var network = graph.Shared(nameof(MergedGraph), MergedGraph.Of);
        var best = Search(network, [.. Enumerable.Range(0, graph.NodeCount)], random);
        while (true)
        {
            var next = Search(network, [.. best.Clusters], random);
            if (next.Modularity < best.Modularity + LeastGain)
            {
                return best.Clusters;
            }

            best = next;
        }
    }

    /// <summary>One cluster after another, as its nodes then stay in the processor's cache.</summary>
    private static int[] InRandomOrder(int[] clusters, SeededRandom random) =>
        MergedGraph.Gathered(random.Permutation(clusters.Length), clusters);

    /// <summary>Moves nodes, merges the connected parts of each cluster into single nodes, and goes on with those.</summary>
    private (int[] Clusters, double Modularity) Search(MergedGraph graph, int[] clusters, SeededRandom random)
    {
        int[] mergedInto = [.. Enumerable.Range(0, graph.Size)];
        var theta = Randomness / graph.ArcCount;
        while (true)
        {
            MoveNodes(graph, clusters, random);
            var parts = Refine(graph, clusters, theta, random);
            var partCount = MergedGraph.Renumber(parts);
            if (partCount == graph.Size)
            {
                return (mergedInto, graph.ModularityOfSingleNodes(Resolution));
            }

            var clusterOfPart = new int[partCount];
            for (var node = 0; node < graph.Size; node++)
            {
                clusterOfPart[parts[node]] = clusters[node];
            }

            MergedGraph.Renumber(clusterOfPart, limit: graph.Size);
            clusters = clusterOfPart;
            mergedInto = Array.ConvertAll(mergedInto, node => parts[node]);
            graph = graph.Merge(parts, partCount);
        }
    }

    /// <summary>Each node goes to its best cluster. A move makes the neighbours that it leaves outside try again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveNodes(MergedGraph graph, int[] clusters, SeededRandom random)
    {
        var volumes = graph.VolumesOf(clusters);
        var sizes = new int[graph.Size];
        Array.ForEach(clusters, cluster => sizes[cluster]++);
        var empty = new Stack<int>(Enumerable.Range(0, graph.Size).Where(cluster => sizes[cluster] == 0));
        var waiting = new Queue<int>(InRandomOrder(clusters, random));
        var isSettled = new bool[graph.Size];
        var links = new LinkSums(graph);
        while (waiting.TryDequeue(out var node))
        {
            var own = clusters[node];
            var degree = graph.Degrees[node];
            isSettled[node] = true;
            links.Clear();
            links.Add(node, clusters);
            volumes[own] -= degree;
            var ofStaying = links[own] - (Resolution * degree * volumes[own]) + (LeastGain * degree);
            var best = ofStaying < 0 && sizes[own] > 1 ? empty.Peek() : own;
            var bestGain = Math.Max(0, ofStaying);
            var ties = 0;
            foreach (var cluster in links.Groups)
            {
                // Ties are drawn, as files are often sorted by class.
                var gain = links[cluster] - (Resolution * degree * volumes[cluster]);
                if (gain > bestGain || (gain == bestGain && ties > 0 && random.Next(++ties) == 0))
                {
                    ties = gain > bestGain ? 1 : ties;
                    (best, bestGain) = (cluster, gain);
                }
            }

            volumes[best] += degree;
            if (best == own)
            {
                continue;
            }

            clusters[node] = sizes[best]++ == 0 ? empty.Pop() : best;
            if (--sizes[own] == 0)
            {
                empty.Push(own);
            }

            foreach (var neighbour in graph.Neighbours(node))
            {
                if (isSettled[neighbour] && clusters[neighbour] != best)
                {
                    isSettled[neighbour] = false;
                    waiting.Enqueue(neighbour);
                }
            }
        }
    }

    /// <summary>Within each cluster, single nodes join a neighbouring part, if both are well tied to the rest of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Refine(MergedGraph graph, int[] clusters, double theta, SeededRandom random)
    {
        var ofClusters = graph.VolumesOf(clusters);
        int[] parts = [.. Enumerable.Range(0, graph.Size)];
        double[] volumes = [.. graph.Degrees];
        var toRest = graph.LinksInside(clusters);
        var hasGrown = new bool[graph.Size];
        bool IsWellTied(int part) => toRest[part] >= Resolution * volumes[part] * (ofClusters[clusters[part]] - volumes[part]);
        var links = new LinkSums(graph);
        foreach (var node in InRandomOrder(clusters, random))
        {
            if (hasGrown[node] || !IsWellTied(node))
            {
                continue;
            }

            links.Clear();
            links.Add(node, parts);
            var chosen = node;
            var highest = double.NegativeInfinity;
            foreach (var part in links.Groups)
            {
                var gain = links[part] - (Resolution * graph.Degrees[node] * volumes[part]);
                if (clusters[part] == clusters[node] && gain >= 0 && IsWellTied(part))
                {
                    // The highest gain after Gumbel noise is a draw in proportion to exp(gain/θ).
                    var noisy = gain - (theta * Math.Log(-Math.Log(1 - random.NextDouble())));
                    (chosen, highest) = noisy > highest ? (part, noisy) : (chosen, highest);
                }
            }

            if (chosen != node)
            {
                parts[node] = chosen;
                hasGrown[chosen] = true;
                volumes[chosen] += volumes[node];
                toRest[chosen] += toRest[node] - (2 * links[chosen]);
            }
        }

        return parts;
    }
}
