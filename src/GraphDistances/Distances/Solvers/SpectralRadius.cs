using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

internal static class SpectralRadius
{
    /// <summary>The largest eigenvalue of the affinity matrix.</summary>
    public static double Of(Graph graph) =>
        graph
            .Shared(nameof(SpectralRadius), _ => Lanczos.Largest(1, graph.NodeCount, vector => Times(graph.Arcs, vector)))[0]
            .Value;

    private static double[] Times(Adjacency arcs, double[] vector)
    {
        var product = new double[vector.Length];
        for (var i = 0; i < vector.Length; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                product[i] += arcs.Affinity[arc] * vector[arcs.Target[arc]];
            }
        }

        return product;
    }
}
