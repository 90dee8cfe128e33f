using GraphDistances;
using GraphDistances.Graphs;

namespace Reproduce.Tests.Protocols;

/// <summary>k-means, its starts and the metrics, as slow and short as their definitions.</summary>
internal static class PlainClustering
{
    /// <summary>In the space of the kernel −½·H·Δ·H, the distances Δ are the squared ones.</summary>
    public static (int[] Clusters, double Inertia) KMeans(double[,] distances, int[][] members)
    {
        var nodes = Enumerable.Range(0, distances.GetLength(0)).ToArray();
        double ToCentre(int node, int[] cluster) =>
            cluster.Average(j => distances[node, j]) - (cluster.Average(i => cluster.Average(j => distances[i, j])) / 2);

        int[] clusters = [];
        for (var sweep = 0; sweep < 100; sweep++)
        {
            int[] nearest = [.. nodes.Select(node => Enumerable.Range(0, members.Length).MinBy(c => ToCentre(node, members[c])))];
            if (nearest.SequenceEqual(clusters))
            {
                break;
            }

            clusters = nearest;
            members = [.. members.Select((_, c) => Array.FindAll(nodes, node => nearest[node] == c))];
            if (members.Any(cluster => cluster.Length == 0))
            {
                return (clusters, double.PositiveInfinity);
            }
        }

        return (clusters, nodes.Sum(node => ToCentre(node, members[clusters[node]])));
    }

    public static int[][] Alone(IEnumerable<int> prototypes) => [.. prototypes.Select(node => new[] { node })];

    public static int[][] Dealt(int nodes, int clusters, SeededRandom random)
    {
        var places = random.Permutation(nodes);
        int[] Members(int c) => [.. Enumerable.Range(0, nodes).Where(node => places[node] % clusters == c)];
        return [.. Enumerable.Range(0, clusters).Select(Members)];
    }

    public static int[][] FarApart(double[,] distances, int clusters, SeededRandom random)
    {
        var nodes = Enumerable.Range(0, distances.GetLength(0)).ToArray();
        double[] ToNearest(IEnumerable<int> prototypes) =>
            [.. nodes.Select(node => prototypes.Min(other => distances[node, other]))];

        List<int> chosen = [random.Next(nodes.Length)];
        while (chosen.Count < clusters)
        {
            var weights = ToNearest(chosen);
            var marks = Enumerable.Range(0, 2 + (int)Math.Log(clusters)).Select(_ => random.NextDouble() * weights.Sum());
            var candidates = marks.Select(mark => nodes.First(node => weights[..(node + 1)].Sum() > mark));
            chosen.Add(candidates.MinBy(node => ToNearest(chosen.Append(node)).Sum()));
        }

        return Alone(chosen);
    }

    public static double Modularity(int[] clusters, Graph graph)
    {
        var total = graph.Edges.Sum(edge => edge.Affinity);
        double Share(Func<Edge, bool> counts) => graph.Edges.Where(counts).Sum(edge => edge.Affinity) / total;
        double Inside(int c) => Share(edge => clusters[edge.From] == c && clusters[edge.To] == c);
        double Ends(int c) => (Share(edge => clusters[edge.From] == c) + Share(edge => clusters[edge.To] == c)) / 2;
        return clusters.Distinct().Sum(c => Inside(c) - (Ends(c) * Ends(c)));
    }

    private static (int Cluster, int Class)[] Labelled(int[] clusters, Graph graph) =>
        [.. clusters.Zip(graph.Classes).Where(node => node.Second >= 0)];

    public static double Nmi(int[] clusters, Graph graph)
    {
        var nodes = Labelled(clusters, graph);
        double Entropy<T>(Func<(int Cluster, int Class), T> key) =>
            nodes.GroupBy(key).Select(group => (double)group.Count() / nodes.Length).Sum(p => -p * Math.Log(p));

        var (ofClusters, ofClasses) = (Entropy(node => node.Cluster), Entropy(node => node.Class));
        return (ofClusters + ofClasses - Entropy(node => node)) / Math.Sqrt(ofClusters * ofClasses);
    }

    public static double Ari(int[] clusters, Graph graph)
    {
        var nodes = Labelled(clusters, graph);
        var pairs = nodes.SelectMany((a, i) => nodes.Take(i).Select(b => (a, b))).ToArray();
        double sameCluster = pairs.Count(pair => pair.a.Cluster == pair.b.Cluster);
        double sameClass = pairs.Count(pair => pair.a.Class == pair.b.Class);
        var expected = sameCluster * sameClass / pairs.Length;
        return (pairs.Count(pair => pair.a == pair.b) - expected) / (((sameCluster + sameClass) / 2) - expected);
    }
}
