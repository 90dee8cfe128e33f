using GraphDistances.Graphs;

namespace GraphDistances.Tests.Distances.Sparse;

internal static class SparseGraphs
{
    public static IEnumerable<(int From, int To)> Lattice(int side)
    {
        for (var node = 0; node < side * side; node++)
        {
            if (node % side > 0)
            {
                yield return (node - 1, node);
            }

            if (node >= side)
            {
                yield return (node - side, node);
            }
        }
    }

    /// <summary>Each new node joins two earlier ones, in proportion to their degrees.</summary>
    public static IEnumerable<(int From, int To)> PowerLaw(int nodes, SeededRandom random)
    {
        List<int> ends = [0, 1];
        yield return (0, 1);
        for (var node = 2; node < nodes; node++)
        {
            foreach (var other in new[] { ends[random.Next(ends.Count)], ends[random.Next(ends.Count)] }.Distinct())
            {
                ends.AddRange(node, other);
                yield return (other, node);
            }
        }
    }

    /// <summary>
    /// In a random order, with a few loops, and affinities and costs that each span so many orders of magnitude.
    /// </summary>
    public static Graph Draw(string shape, int nodes, double orders, SeededRandom random)
    {
        var pairs = shape switch
        {
            "lattice" => Lattice((int)Math.Sqrt(nodes)).ToList(),
            "power-law" => [.. PowerLaw(nodes, random)],
            "tree" => [.. Enumerable.Range(1, nodes - 1).Select(node => (random.Next(node), node))],
            "star" => [.. Enumerable.Range(1, nodes - 1).Select(node => (0, node))],
            _ => [.. Enumerable.Range(1, nodes - 1).Select(node => (node - 1, node))],
        };
        var places = random.Permutation(pairs.Max(pair => pair.To) + 1);
        pairs.AddRange((0, 0), (3, 3));
        double Spread() => Math.Pow(10, orders * (random.NextDouble() - 0.5));
        var edges = pairs.ConvertAll(pair => new Edge(places[pair.From], places[pair.To], Spread(), Spread()));
        return new Graph(places.Length, edges);
    }

    public static Graph Unweighted(IEnumerable<(int From, int To)> pairs) =>
        new(pairs.Max(pair => pair.To) + 1, pairs.Select(pair => new Edge(pair.From, pair.To)));
}
