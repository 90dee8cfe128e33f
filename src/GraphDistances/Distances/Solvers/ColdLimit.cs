using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The solvers cut β·cost down to <see cref="ExtendedWalk.LargestExponent"/>, which falsifies the pairs that need such an
/// edge. Long before that, a pair's shortest path outweighs all its other paths in every digit, and so gives its distance.
/// </summary>
internal static class ColdLimit
{
    /// <summary>Of β times the shortest path. Pairs below it are too close for a cut edge to matter.</summary>
    public const double Reached = 1e200;

    /// <summary>Sets the distance of each such pair to <paramref name="factor"/> times its shortest path.</summary>
    public static SquareMatrix Apply(
        SquareMatrix distances,
        Graph graph,
        double beta,
        IReadOnlyList<int>? nodes,
        double factor = 1
    )
    {
        var costs = graph.Arcs.Cost;
        if (beta * TensorPrimitives.Max<double>(costs) < ExtendedWalk.LargestExponent)
        {
            return distances;
        }

        using var shortest = nodes is null ? ShortestPaths.All(graph, costs) : ShortestPaths.Among(graph, costs, nodes);
        for (var s = 0; s < distances.Size; s++)
        {
            for (var t = 0; t < distances.Size; t++)
            {
                if (beta * shortest[s, t] > Reached)
                {
                    distances[s, t] = factor * shortest[s, t];
                }
            }
        }

        return distances.WithinRange();
    }
}
