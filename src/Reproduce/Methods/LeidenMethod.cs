using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;

namespace Reproduce.Methods;

/// <summary>The one built-in method that gives clusters, and no matrix.</summary>
internal sealed record LeidenMethod() : BuiltInMethod("leiden", "Leiden", "Leiden algorithm", Returns.Clusters)
{
    public const string NoMatrix = "leiden gives clusters, and no matrix. Use it in a manifest of the kind clustering.";

    public override bool ChoosesNumberOfClusters => true;

    /// <summary>Of one repeat. A larger graph needs more passes, and waits longer for memory.</summary>
    public override double Seconds(GraphOutline graph) => 2e-7 * Math.Pow(graph.EdgeCount, 1.2);

    protected override SquareMatrix Compute(Graph graph, double value) => throw new BadInputException(NoMatrix);
}
