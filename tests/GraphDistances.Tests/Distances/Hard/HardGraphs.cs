using GraphDistances.Graphs;

namespace GraphDistances.Tests.Distances.Hard;

internal static class HardGraphs
{
    /// <summary>Up to 8 nodes: one or two clusters with a weak bridge, then twins, pendants and loops, in a random order.</summary>
    public static Graph Draw(SeededRandom random)
    {
        double Orders(double span) => Math.Pow(10, span * (random.NextDouble() - 0.5));
        double Weak() => Math.Pow(10, -30 * random.NextDouble());
        var span = new[] { 0, 2, 8, 30, 30 }[random.Next(5)];
        var hasOwnCosts = random.Next(4) == 0;
        var edges = new List<Edge>();
        void Join(int i, int j, double affinity) => edges.Add(new Edge(i, j, affinity, hasOwnCosts ? Orders(30) : 1 / affinity));

        var nodes = 3 + random.Next(4);
        var split = random.Next(2) == 0 ? nodes / 2 : 0;
        for (var i = 1; i < nodes; i++)
        {
            var parent = i > split ? split + random.Next(i - split) : random.Next(i);
            for (var j = 0; j < i; j++)
            {
                var isBridge = i >= split && j < split;
                if (j == parent || random.NextDouble() < (isBridge ? 0.1 : 0.6))
                {
                    Join(i, j, isBridge ? Weak() : Orders(span));
                }
            }
        }

        for (var extra = random.Next(3); extra > 0; extra--)
        {
            var model = random.Next(nodes);
            var isTwin = random.Next(2) == 0;
            if (isTwin)
            {
                edges.AddRange(edges.FindAll(edge => edge.From == model).Select(edge => edge with { From = nodes }));
                edges.AddRange(edges.FindAll(edge => edge.To == model).Select(edge => edge with { To = nodes }));
            }

            if (!isTwin || random.Next(2) == 0)
            {
                Join(nodes, model, isTwin ? Orders(span) : Weak());
            }

            nodes++;
        }

        if (random.Next(5) == 0)
        {
            Join(1, 1, Orders(30));
        }

        var places = random.Permutation(nodes);
        return new Graph(nodes, edges.Select(edge => edge with { From = places[edge.From], To = places[edge.To] }));
    }

    /// <summary>The same with a weight for each direction, and with some edges one way only.</summary>
    public static Graph DrawDirected(SeededRandom random)
    {
        var graph = Draw(random);
        var span = new[] { 0, 2, 20 }[random.Next(3)];
        double Factor() => Math.Pow(10, span * (random.NextDouble() - 0.5));
        Edge Back(Edge edge) => new(edge.To, edge.From, edge.Affinity * Factor(), edge.Cost * Factor());
        var arcs = graph.Edges.Concat(graph.Edges.Where(edge => edge.From != edge.To).Select(Back)).ToList();
        foreach (var arc in arcs.Where(_ => random.Next(2) == 0).ToList())
        {
            arcs = new StrongComponents(graph.NodeCount, [.. arcs.Except([arc])]).Count == 1 ? [.. arcs.Except([arc])] : arcs;
        }

        return Graph.Directed(graph.NodeCount, arcs);
    }

    public static IEnumerable<Edge> Clique(int first, int size, double affinity = 1) =>
        Enumerable.Range(0, size).SelectMany(i => Enumerable.Range(0, i).Select(j => new Edge(first + i, first + j, affinity)));

    public static Graph Path(int nodes) => new(nodes, Enumerable.Range(1, nodes - 1).Select(i => new Edge(i - 1, i)));
}
