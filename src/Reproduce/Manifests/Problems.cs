namespace Reproduce.Manifests;

/// <summary>Collects every error in some files, so that they are reported at once.</summary>
internal sealed class Problems
{
    private const int MostShown = 100;

    private readonly List<(SourceLocation Location, string Line)> found = [];

    public int Count => found.Count;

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
