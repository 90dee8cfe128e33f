namespace Reproduce.Manifests.Keys;

/// <summary>What a value is checked against: the names that it may refer to. Its errors go to the problems.</summary>
internal sealed record Scope
{
    public Problems Problems { get; init; } = new();

    /// <summary>Whether the files and catalog graphs that it names must exist. Those of a finished run need not.</summary>
    public bool NeedsInputs { get; init; } = true;

    /// <summary>The names in the catalog.</summary>
    public IReadOnlyList<KnownName> KnownDatasets { get; init; } = [];

    /// <summary>The manifest's graphs. They come first, so a new catalog graph takes no name away.</summary>
    public IReadOnlyList<KnownName> OwnDatasets { get; init; } = [];

    /// <summary>The manifest's methods.</summary>
    public IReadOnlyList<KnownName> OwnMethods { get; init; } = [];

    /// <summary>The keys of the manifest's kind that a method's entry may override.</summary>
    public IReadOnlyList<Key> LearnerKeys { get; init; } = [];

    public KnownName[] Datasets => [.. OwnDatasets, .. KnownDatasets];

    /// <summary>The name of the dataset that some text stands for; null if none.</summary>
    public string? FindDataset(string text) => KnownName.Find(text, OwnDatasets) ?? KnownName.Find(text, KnownDatasets);
}
