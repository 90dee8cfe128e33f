using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods.External;

/// <summary>
/// A stored matrix without names may have its nodes in another order than the graph, and would then just score badly. In the
/// right order, neighbours are nearer than under any shuffling of the nodes.
/// </summary>
internal static class OrderCheck
{
    /// <summary>A matrix in a random order beats them all about once in a hundred times.</summary>
    private const int Shuffles = 200;

    /// <summary>So many edges stand for all.</summary>
    private const int MostEdges = 2000;

    /// <exception cref="ExternalRefusal">Neighbours are no nearer than other pairs.</exception>
    public static void Require(SquareMatrix matrix, bool isKernel, Graph graph)
    {
        var sign = isKernel ? 1 : -1;
        var ones = Enumerable.Repeat(1.0, matrix.Size).ToArray();
        double[] means = [.. matrix.Times(ones).Zip(matrix.Diagonal(), (sum, own) => (sum - own) / (matrix.Size - 1))];

        // Some measures put a hub far from all nodes, or near to all. Centring leaves what they say of the pair itself.
        double Nearness(int s, int t) => sign * matrix[s, t];
        double Centred(int s, int t) => sign * (matrix[s, t] - means[s] - means[t]);
        if (!FitsEdges(Nearness, graph) && !FitsEdges(Centred, graph))
        {
            throw new ExternalRefusal(
                "In this stored matrix, neighbours are no nearer than other pairs, so its nodes are probably in another order "
                    + "than the graph's. Save it as an array NAME.npy, with the names of its nodes in NAME.nodes.csv."
            );
        }
    }

    private static bool FitsEdges(Func<int, int, double> nearness, Graph graph)
    {
        var random = new SeededRandom(0);
        Edge[] edges = [.. graph.Edges.Where(edge => edge.From != edge.To)];
        random.Shuffle(edges.AsSpan());
        edges = edges[..Math.Min(edges.Length, MostEdges)];
        int[] asGiven = [.. Enumerable.Range(0, graph.NodeCount)];

        // Entries between components mean nothing, so each node stays in its own.
        var components = graph.Shared(nameof(Component), Component.AllOf);
        int[] Shuffled()
        {
            int[] place = [.. asGiven];
            foreach (var (nodes, _) in components)
            {
                foreach (var (node, other) in nodes.Zip(random.Permutation(nodes.Length)))
                {
                    place[node] = nodes[other];
                }
            }

            return place;
        }

        // Entries that are equal but for rounding must tie, or a symmetry of a small graph could beat the right order.
        double[] AtEdges(int[] place) =>
            Array.ConvertAll(edges, edge => Numbers.ToNineDigits(nearness(place[edge.From], place[edge.To])));

        // By ranks, so that a few huge entries do not decide. An edge counts by its weight beside its node's others.
        double[] usual = [.. Enumerable.Range(0, 5).SelectMany(_ => AtEdges(Shuffled())).Distinct().Order()];
        double Rank(double value)
        {
            var found = Array.BinarySearch(usual, value);
            return found < 0 ? ~found - 0.5 : found;
        }

        double MeanAffinity(int node) => graph.Degrees[node] / (graph.OutArcs.Start[node + 1] - graph.OutArcs.Start[node]);
        double Score(int[] place) =>
            edges.Zip(AtEdges(place), (edge, value) => edge.Affinity / MeanAffinity(edge.From) * Rank(value)).Sum();

        var given = Score(asGiven);
        return Enumerable.Range(0, Shuffles).All(_ => Score(Shuffled()) <= given + 1e-9);
    }
}
