using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The amplified commute distance as the energy of the flow from one node's neighbours to the other's: −½·δᵀRδ, with δ
/// the difference of their rows of P = D⁻¹A. The two degrees never enter, so they need not cancel.
/// </summary>
internal sealed class FirstStepEnergies(Graph graph, RoundedDistances resistances) : IDisposable
{
    /// <summary>Twins are at distance zero, so an error is also measured against the resistance between neighbours.</summary>
    private const double AsGoodAsZero = 5e-19;

    /// <summary>P·R: the mean resistance from a node's neighbours to each node.</summary>
    private readonly Lazy<SquareMatrix> means = new(() => Steps(graph).Times(resistances.Values));

    /// <summary>NaN if too few digits are left.</summary>
    public double Between(int s, int t)
    {
        var arcs = graph.Arcs;
        ReadOnlySpan<double> fromS = means.Value.Row(s);
        ReadOnlySpan<double> fromT = means.Value.Row(t);
        double energy = 0;
        double terms = 0;
        double betweenNeighbours = 0;
        var arcOfS = arcs.Start[s];
        var arcOfT = arcs.Start[t];
        while (arcOfS < arcs.Start[s + 1] || arcOfT < arcs.Start[t + 1])
        {
            var nextOfS = arcOfS < arcs.Start[s + 1] ? arcs.Target[arcOfS] : int.MaxValue;
            var nextOfT = arcOfT < arcs.Start[t + 1] ? arcs.Target[arcOfT] : int.MaxValue;
            var node = Math.Min(nextOfS, nextOfT);
            var stepOfS = nextOfS == node ? arcs.Affinity[arcOfS++] / graph.Degrees[s] : 0;
            var stepOfT = nextOfT == node ? arcs.Affinity[arcOfT++] / graph.Degrees[t] : 0;
            energy += (stepOfS - stepOfT) * (fromT[node] - fromS[node]) / 2;
            terms += Math.Abs(stepOfS - stepOfT) * (fromT[node] + fromS[node]) / 2;
            betweenNeighbours += stepOfS * fromT[node];
        }

        var allowed = (Accuracy.Accepted * energy) + (AsGoodAsZero * betweenNeighbours);
        return resistances.Error * terms <= allowed ? Math.Max(0, energy) : double.NaN;
    }

    public void Dispose()
    {
        if (means.IsValueCreated)
        {
            means.Value.Dispose();
        }
    }

    private static SparseProduct Steps(Graph graph)
    {
        var arcs = graph.Arcs;
        var chances = new double[arcs.Count];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                chances[arc] = arcs.Affinity[arc] / graph.Degrees[node];
            }
        }

        return new SparseProduct(arcs.Start, arcs.Target, chances);
    }
}
