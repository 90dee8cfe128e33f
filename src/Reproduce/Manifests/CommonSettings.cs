using Reproduce.Datasets;
using Reproduce.Methods;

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

    /// <summary>Those that <c>only</c> lets through.</summary>
    public required MethodGrid[] Methods { get; init; }

    /// <summary>Those that <c>only</c> lets through.</summary>
    public required DatasetSpec[] Datasets { get; init; }

    public required SourceLocation DatasetsLocation { get; init; }

    public required bool HasAllMethods { get; init; }

    public required bool HasAllDatasets { get; init; }

    public required PublishedResult[] Claims { get; init; }

    /// <summary>Whether <c>only</c> leaves nothing to run.</summary>
    public bool IsEmpty => (!HasAllMethods && Methods.Length == 0) || (!HasAllDatasets && Datasets.Length == 0);
}
