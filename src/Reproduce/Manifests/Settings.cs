using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>What manifests of every kind can say.</summary>
internal sealed record CommonSettings
{
    public required string Title { get; init; }

    public required string? Description { get; init; }

    public required Paper? Paper { get; init; }

    /// <summary>Its place among the manifests of a folder.</summary>
    public required int? Order { get; init; }

    public required int Seed { get; init; }

    /// <summary>Published numbers, such as "Table 2", by an exhibit's name or its start.</summary>
    public required (string Exhibit, string Number)[] Numbering { get; init; }

    public required StyleSettings Style { get; init; }

    public required bool UsesCatalogGroups { get; init; }

    /// <summary>Those that <c>only</c> lets through.</summary>
    public required MethodGrid[] Methods { get; init; }

    /// <summary>Those that <c>only</c> lets through.</summary>
    public required DatasetSpec[] Datasets { get; init; }

    public required SourceLocation DatasetsLocation { get; init; }

    public required bool HasAllMethods { get; init; }

    public required bool HasAllDatasets { get; init; }

    public required PublishedResult[] Claims { get; init; }

    /// <summary>Whether the manifest asks for this group, which then splits figures and rankings.</summary>
    public bool HasGroup(string? group) => UsesCatalogGroups || Datasets.Any(dataset => dataset.Group == group);

    /// <summary>Whether <c>only</c> leaves nothing to run.</summary>
    public bool IsEmpty => (!HasAllMethods && Methods.Length == 0) || (!HasAllDatasets && Datasets.Length == 0);
}

/// <summary>The paper that an experiment reproduces.</summary>
internal sealed record Paper(string Title, string? Authors, string? Url)
{
    public string Citation => Authors is null ? $"“{Title}”" : $"{Authors}, “{Title}”";
}

/// <summary>All that an experiment is told. A kind with keys of its own derives a record from this.</summary>
/// <param name="Common">What every kind has.</param>
/// <param name="Metric">The one that tunes, ranks and is claimed about.</param>
internal record KindSettings(CommonSettings Common, string Metric)
{
    public int Seed => Common.Seed;

    public MethodGrid[] Methods => Common.Methods;

    public TestSettings Test { get; init; } = new(IsPaired: false, Significance: 0.05);

    public Ties Ties { get; init; }

    /// <summary>Whether each dataset's values come from a tuning stage on that dataset alone.</summary>
    public bool TunesPerGraph { get; init; }

    /// <summary>Those that a claim may name, whether or not this manifest asks for them.</summary>
    public virtual string[] PossibleMetrics => [Metric];

    /// <summary>Another metric, where a graph does not allow that one.</summary>
    public virtual string MetricOn(DatasetRecord dataset) => Metric;
}

/// <summary>Which value tuning chooses, of several that score best.</summary>
internal enum Ties
{
    /// <summary>The middle one by size, whatever the order of the grid.</summary>
    Middle,

    /// <summary>The first in the order of the grid, as in the paper.</summary>
    First,
}

/// <summary>The one-sided t-test between two methods.</summary>
internal sealed record TestSettings(bool IsPaired, double Significance)
{
    public string Name => $"one-sided {(IsPaired ? "paired" : "Welch")} t-test at {Significance}";
}
