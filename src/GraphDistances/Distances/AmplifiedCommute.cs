using GraphDistances.Distances.Solvers;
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
        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        var distances = From(graph, Laplacian.Resistances(graph));
        if (distances.FirstNotFinite() is null)
        {
            return distances;
        }

        distances.Dispose();
        distances = From(graph, Laplacian.ExactResistances(graph));
        if (distances.FirstNotFinite() is var (s, t))
        {
            throw new BadInputException(
                $"The amplified commute distance of nodes {graph.Names[s]} and {graph.Names[t]} is lost in the rounding of "
                    + "far larger resistances. Keep the affinities within 8 orders of magnitude, or use resistance."
            );
        }

        return distances;
    }

    /// <summary>By the definition. <paramref name="mend"/> has the last word on each pair.</summary>
    internal static SquareMatrix BySubtraction(Graph graph, SquareMatrix resistances, Func<Difference, double> mend)
    {
        var d = graph.Degrees;
        double[] local = [.. d.Select(degree => 1 / degree)];
        var distances = resistances.Copy();
        foreach (var (s, t, a, _) in graph.Edges)
        {
            local[s] += s == t ? a / d[s] / d[s] : 0;
            distances[t, s] += 2 * (a / d[s]) / d[t];
        }

        Computation.For(graph.NodeCount, s =>
        {
            var row = distances.Lower(s);
            for (var t = 0; t < s; t++)
            {
                row[t] = mend(new Difference(s, t, row[t], row[t] - local[s] - local[t]));
            }

            row[s] = 0;
        });
        return distances.MirrorLower();
    }

    /// <summary>NaN for a pair that has too few digits left.</summary>
    private static SquareMatrix From(Graph graph, RoundedDistances resistances)
    {
        using var r = resistances.Values;
        using var energies = new FirstStepEnergies(graph, resistances);
        bool HasDigitsLeft(Difference pair) => resistances.Error * pair.Before <= Accuracy.Accepted * pair.After;
        return BySubtraction(graph, r, pair => HasDigitsLeft(pair) ? pair.After : energies.Between(pair.S, pair.T));
    }

    /// <summary>A pair's value before the degrees' part is subtracted, and after.</summary>
    internal readonly record struct Difference(int S, int T, double Before, double After);
}
