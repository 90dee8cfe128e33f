using GraphDistances.Graphs;

namespace Reproduce.Datasets;

/// <summary>A graph that is ready for an experiment. Datasets of one group share a figure.</summary>
internal sealed record Dataset(string Name, string Title, string? Group, Graph Graph, string Summary)
{
    /// <summary>The catalog graph that this synthetic one replaces.</summary>
    public string? StandsInFor { get; init; }

    /// <summary>The SHA-256 of the file it was read from.</summary>
    public string? FileHash { get; init; }

    /// <summary>Whether another seed would give another graph.</summary>
    public bool IsDrawn { get; init; }
}
