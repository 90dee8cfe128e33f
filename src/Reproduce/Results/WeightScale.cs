using GraphDistances.Graphs;
using MathNet.Numerics.Statistics;

namespace Reproduce.Results;

/// <summary>
/// The size of a graph's weights, which default grids follow. Each is a median over the nodes, so that a few extreme edges
/// do not decide it. Loops are left out.
/// </summary>
/// <param name="StepCost">The mean cost of a walker's step from a node.</param>
/// <param name="Degree">The sum of a node's affinities.</param>
/// <param name="Affinity">Their mean.</param>
internal sealed record WeightScale(double StepCost, double Degree, double Affinity)
{
    /// <summary>That for which the default grids are written: no weights, and a few neighbours.</summary>
    public static WeightScale Plain { get; } = new(StepCost: 1, Degree: 5, Affinity: 1);

    public static WeightScale Of(Graph graph)
    {
        var arcs = graph.OutArcs;
        var nodes = new List<(double StepCost, double Degree, double Affinity)>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var degree = 0.0;
            var cost = 0.0;
            var neighbours = 0;
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                if (arcs.Target[arc] != node)
                {
                    // A running mean, as the product of an affinity and a cost may overflow.
                    degree += arcs.Affinity[arc];
                    cost += (arcs.Cost[arc] - cost) * (arcs.Affinity[arc] / degree);
                    neighbours++;
                }
            }

            if (neighbours > 0)
            {
                nodes.Add((cost, degree, degree / neighbours));
            }
        }

        return nodes.Count == 0
            ? Plain
            : new(
                nodes.Select(node => node.StepCost).Median(),
                nodes.Select(node => node.Degree).Median(),
                nodes.Select(node => node.Affinity).Median()
            );
    }
}
