namespace GraphDistances.Graphs;

/// <summary>An edge between two nodes, numbered from 0. In a directed graph it leads from the first to the second.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end; the same node for a self-loop.</param>
/// <param name="Affinity">How strongly the edge draws a random walker: its weight, or conductance.</param>
/// <param name="Cost">What it costs to cross the edge.</param>
public readonly record struct Edge(int From, int To, double Affinity, double Cost)
{
    /// <summary>An edge of an unweighted graph: its affinity and its cost are 1.</summary>
    public Edge(int from, int to)
        : this(from, to, 1, 1) { }

    /// <summary>An edge whose cost is the reciprocal of its affinity, as in the paper's experiments.</summary>
    public Edge(int from, int to, double affinity)
        : this(from, to, affinity, 1 / affinity) { }
}
