namespace GraphDistances.Graphs;

/// <summary>Keeps the highest-scoring pairs of nodes that are not edges. In a two-mode graph, they join its sides.</summary>
internal sealed class BestPairs(Graph graph, int count)
{
    private readonly PriorityQueue<(int First, int Second), double> kept = new();

    /// <summary>A pair must score above this to be kept.</summary>
    public double Threshold { get; private set; } = double.NegativeInfinity;

    /// <summary>The highest score first, and in each pair the lower node.</summary>
    public IEnumerable<(int First, int Second, double Score)> InOrder =>
        kept
            .UnorderedItems.OrderByDescending(pair => pair.Priority)
            .ThenBy(pair => pair.Element)
            .Select(pair => (pair.Element.First, pair.Element.Second, pair.Priority));

    /// <summary>Each pair of two different nodes may be offered once.</summary>
    public void Offer(int first, int second, double score)
    {
        if (score <= Threshold || graph.Sides?[first] * graph.Sides?[second] >= 0 || graph.Arcs.Between(first, second) > 0)
        {
            return;
        }

        kept.Enqueue((Math.Min(first, second), Math.Max(first, second)), score);
        if (kept.Count > count)
        {
            kept.Dequeue();
        }

        if (kept.Count == count && kept.TryPeek(out _, out var lowest))
        {
            Threshold = lowest;
        }
    }
}
