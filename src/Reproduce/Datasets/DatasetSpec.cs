using GraphDistances.Formats;
using GraphDistances.Generators;

namespace Reproduce.Datasets;

/// <summary>A dataset as a manifest gives it.</summary>
/// <param name="Name">Its name in results and claims.</param>
/// <param name="Identity">The same for two that are given alike, so that experiments can share one graph.</param>
internal abstract record DatasetSpec(string Name, string Identity)
{
    /// <summary>Its name in tables and figures.</summary>
    public string? Title { get; init; }

    /// <summary>Datasets of one group share a figure.</summary>
    public string? Group { get; init; }

    /// <summary>Where its own splits are. Null if the manifest does not say.</summary>
    public SplitSource[]? Splits { get; init; }

    /// <summary>Whether the experiment uses those, or the masks in its file. Otherwise they are not read.</summary>
    public bool NeedsSplits { get; init; }

    /// <summary>The same for a link prediction, whose split has pairs of nodes.</summary>
    public bool NeedsPairs { get; init; }

    /// <summary>A family has one for each value.</summary>
    public virtual IEnumerable<string> NamesInResults => [Name];
}

internal sealed record CatalogDataset(string Name, SourceLocation Location) : DatasetSpec(Name, Name);

internal sealed record FileDataset(string Name, string Identity, string Path, ReadOptions Options, InlineLabel[]? Labels)
    : DatasetSpec(Name, Identity);

/// <summary>Edges that are written in the manifest, whose file is the source.</summary>
internal sealed record InlineDataset(
    string Name,
    string Identity,
    string Source,
    InlineEdge[] Edges,
    ReadOptions Options,
    InlineLabel[]? Labels
) : DatasetSpec(Name, Identity);

/// <summary>A random graph. The model is such as "lfr", and the place is that of its settings.</summary>
internal sealed record GeneratedDataset(
    string Name,
    string Identity,
    string Model,
    IGraphGenerator Generator,
    SourceLocation Location
)
    : DatasetSpec(Name, Identity)
{
    /// <summary>Null unless it is one of a family.</summary>
    public FamilyDraw? Draw { get; init; }
}

internal sealed record InlineEdge(string From, string To, double? Weight, double? Cost, int Line);

internal sealed record InlineLabel(string Node, string Label, SourceLocation Location);
