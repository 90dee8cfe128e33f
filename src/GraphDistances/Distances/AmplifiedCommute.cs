using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The amplified commute distance of von Luxburg, Radl and Hein: resistance less the part that the two degrees explain.</summary>
public sealed record AmplifiedCommute : IDistance
{
    /// <inheritdoc/>
    public DistanceProperties Properties => DistanceProperties.SquaredEuclidean;

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var d = graph.Degrees;
        using var rest = new Resistance().Compute(graph);
        double[] local = [.. d.Select(degree => 1 / degree)];
        foreach (var (s, t, a, _) in graph.Edges)
        {
            local[s] += s == t ? a / (d[s] * d[s]) : 0;
            rest[t, s] += 2 * a / (d[s] * d[t]);
        }

        // Twin nodes are at distance zero, which rounding may miss on either side.
        return SquareMatrix.Symmetric(graph.NodeCount, (s, t) => s == t ? 0 : Math.Max(0, rest[s, t] - local[s] - local[t]));
    }
}
