using Reproduce.Manifests.Keys;

namespace Reproduce.Manifests;

/// <summary>
/// Collects every error in some files, so that they are reported at once. It also knows what a name may refer to.
/// </summary>
internal sealed class Problems
{
    private const int MostShown = 100;

    private readonly List<(SourceLocation Location, string Line)> found = [];

    /// <summary>
    /// Whether the files and catalog graphs that a manifest names must exist. Those of a finished run need not.
    /// </summary>
    public bool NeedsInputs { get; init; } = true;

    /// <summary>The names in the catalog.</summary>
    public IReadOnlyList<KnownName> KnownDatasets { get; init; } = [];

    /// <summary>The graphs of the manifest being checked. They come first, so a new catalog graph takes no name away.</summary>
    public IReadOnlyList<KnownName> OwnDatasets { get; set; } = [];

    /// <summary>Likewise, its methods.</summary>
    public IReadOnlyList<KnownName> OwnMethods { get; set; } = [];

    /// <summary>The keys of its kind that a method's entry may override.</summary>
    public IReadOnlyList<Key> LearnerKeys { get; set; } = [];

    public KnownName[] Datasets => [.. OwnDatasets, .. KnownDatasets];

    public int Count => found.Count;

    /// <summary>The name of the dataset that some text stands for; null if none.</summary>
    public string? FindDataset(string text) => KnownName.Find(text, OwnDatasets) ?? KnownName.Find(text, KnownDatasets);

    public void Add(SourceLocation location, string message) => found.Add((location, $"{location}: {message}"));

    /// <summary>Keeps an error that ended the reading of one file, so that the others are still checked.</summary>
    public void Add(BadInputException error) => found.Add((new SourceLocation(""), error.Message));

    public void AddRepeated(string key, SourceLocation first, SourceLocation again)
    {
        var lines = first.Line > 0 ? $", on lines {first.Line} and {again.Line}" : "";
        Add(again, $"'{key}' is given twice{lines}. Keep one.");
    }

    public void ThrowIfAny()
    {
        var lines = found
            .OrderBy(problem => problem.Location.Source, StringComparer.Ordinal)
            .ThenBy(problem => problem.Location.Line)
            .ThenBy(problem => problem.Location.Column)
            .Select(problem => problem.Line)
            .Distinct()
            .ToList();
        var rest = lines.Count > MostShown ? $"\nand {lines.Count - MostShown} more." : "";
        BadInputException.ThrowUnless(lines.Count == 0, string.Join('\n', lines.Take(MostShown)) + rest);
    }
}
