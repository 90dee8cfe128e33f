using GraphDistances.Graphs;

namespace GraphDistances.Distances;

/// <summary>How many neighbours two nodes share.</summary>
public sealed record CommonNeighbours : LocalScore;

/// <summary>The share of two nodes' neighbours that they have in common.</summary>
public sealed record Jaccard : LocalScore
{
    private protected override double Score(double shared, int first, int second) =>
        shared / Math.Max(1, first + second - shared);
}

/// <summary>The sum of 1/ln(degree) over the neighbours that two nodes share.</summary>
public sealed record AdamicAdar : LocalScore
{
    // A neighbour of degree 1 is shared only by a node with itself.
    private protected override double Weight(int degree) => 1 / Math.Log(Math.Max(2, degree));
}

/// <summary>The sum of 1/degree over the neighbours that two nodes share.</summary>
public sealed record ResourceAllocation : LocalScore
{
    private protected override double Weight(int degree) => 1.0 / Math.Max(2, degree);
}

/// <summary>The product of two nodes' degrees.</summary>
public sealed record PreferentialAttachment : LocalScore
{
    private protected override double Score(double shared, int first, int second) => (double)first * second;

    /// <summary>Any two nodes can score here. From the highest degrees down, the search soon has no more to gain.</summary>
    internal override void OfferBest(Graph graph, BestPairs best)
    {
        var degrees = DegreesOf(graph);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount).OrderByDescending(node => degrees[node])];
        var firsts = Array.FindAll(nodes, node => graph.Sides is null || graph.Sides[node] > 0);
        var seconds = Array.FindAll(nodes, node => graph.Sides is null || graph.Sides[node] < 0);
        foreach (var (place, first) in firsts.Index())
        {
            foreach (var second in seconds.AsSpan(graph.Sides is null ? place + 1 : 0))
            {
                var score = Score(0, degrees[first], degrees[second]);
                if (score <= Math.Max(0, best.Threshold))
                {
                    break;
                }

                best.Offer(first, second, score);
            }
        }
    }
}
