using GraphDistances.Generators;

namespace Reproduce.Datasets;

/// <summary>
/// A synthetic graph with a catalog graph's nodes, classes and about its edges, so that a run can go on without it.
/// </summary>
internal static class StandIn
{
    public const string Remedy = "Get the real graphs with `reproduce data fetch`, or name their folder with --data-dir.";

    /// <summary>How much likelier, and how much stronger, an edge is inside a class.</summary>
    private const double Contrast = 1.5;

    public static Dataset For(CatalogEntry entry)
    {
        int[] sizes = [.. Enumerable.Range(0, entry.Classes).Select(c => (entry.Nodes + c) / entry.Classes)];
        var inside = sizes.Sum(size => size * (size - 1.0) / 2);
        var between = entry.Edges / ((entry.Nodes * (entry.Nodes - 1.0) / 2) + ((Contrast - 1) * inside));
        var random = SeededRandom.For(0, entry.Name, "stand-in");
        var graph = new BlockModel(sizes, Contrast * between, between).Generate(random, isInside =>
            (isInside ? Contrast : 1) * Math.Exp(-1 - (5 * Math.Sqrt(random.NextDouble())))
        );
        return new(
            $"stand-in-{entry.Name}",
            $"Stand-in for {entry.Title}",
            entry.Group,
            new GraphOutline(graph),
            $"synthetic stand-in, {graph.NodeCount:N0} nodes, {graph.EdgeCount:N0} edges"
        )
        {
            StandsInFor = entry.Name,
        };
    }
}
