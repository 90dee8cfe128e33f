using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>Collects every error in some files, so that they are reported at once.</summary>
internal sealed class Problems
{
    private const int MostShown = 100;

    private readonly List<(Place Place, string Message)> found = [];

    /// <summary>Whether the files and catalog graphs that a manifest names must exist. Those of a finished run need not.</summary>
    public bool NeedsInputs { get; init; } = true;

    /// <summary>The names in the catalog.</summary>
    public IReadOnlyList<string> KnownDatasets { get; init; } = [];

    /// <summary>The names that the manifest being checked gives to graphs of its own.</summary>
    public IReadOnlyList<string> OwnDatasets { get; set; } = [];

    public int Count => found.Count;

    /// <summary>" Did you mean 'x'?" if a choice is close, and otherwise the choices.</summary>
    public static string Suggest(
        string text,
        IEnumerable<string> choices,
        IEnumerable<(string Spelling, string Choice)>? aliases = null
    )
    {
        var (distance, choice) = choices
            .Select(name => (Spelling: name, Choice: name))
            .Concat(aliases ?? [])
            .Select(candidate =>
                (Distance: EditDistance(text.ToLowerInvariant(), candidate.Spelling.ToLowerInvariant()), candidate.Choice)
            )
            .DefaultIfEmpty((Distance: int.MaxValue, Choice: ""))
            .MinBy(candidate => candidate.Distance);
        return distance <= Math.Max(1, (text.Length + 1) / 3)
            ? $" Did you mean '{choice}'?"
            : $" Choose from: {string.Join(", ", choices.Take(30))}.";
    }

    public void Add(YamlValue where, string message) => found.Add((where.Place, message));

    public void AddRepeated(Scalar key, Place first) =>
        Add(
            key,
            $"'{key.Text}' is given twice{(first.Line > 0 ? $", on lines {first.Line} and {key.Place.Line}" : "")}. Keep one."
        );

    /// <summary>Keeps an error that ended the reading of one file, so that the others are still checked.</summary>
    public void Add(BadInputException error) => found.Add((new Place(""), error.Message));

    public void ThrowIfAny()
    {
        var lines = found
            .OrderBy(problem => problem.Place.Source, StringComparer.Ordinal)
            .ThenBy(problem => problem.Place.Line)
            .ThenBy(problem => problem.Place.Column)
            .Select(problem => problem.Place.Source == "" ? problem.Message : $"{problem.Place}: {problem.Message}")
            .Distinct()
            .ToList();
        BadInputException.ThrowUnless(
            lines.Count == 0,
            string.Join('\n', lines.Take(MostShown)) + (lines.Count > MostShown ? $"\nand {lines.Count - MostShown} more." : "")
        );
    }

    private static int EditDistance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a.Take(100))
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }
}
