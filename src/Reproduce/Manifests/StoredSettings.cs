using System.Globalization;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>
/// The settings in a results folder's manifest that its trials came from. They are taken from the text as it stands, so that
/// a later version's new defaults are no change. Nor are comments, the order of keys, or how a number is spelled.
/// </summary>
internal static class StoredSettings
{
    private const int HashDigits = 12;

    /// <summary>These say how results are shown or judged, or where files lie now.</summary>
    private static readonly string[] FreeKeys =
        "title description paper order numbering style catalog-groups test significance".Split(' ');

    /// <summary>The same within a method or a dataset.</summary>
    private static readonly string[] FreeInnerKeys =
        "title group label colour symbol timeout folder depends-on file labels-file split".Split(' ');

    /// <summary>Whether a manifest's key says only how results are shown or judged.</summary>
    public static bool IsFree(string key) => FreeKeys.Contains(key) || key == KindKeys.Claims;

    /// <summary>A hash of each, by a path such as <c>methods.fe</c>.</summary>
    /// <param name="file">The manifest.</param>
    /// <param name="isPart">A sweep's trials are the verdicts on its parts' claims, so those count there.</param>
    public static IEnumerable<(string Path, string Hash)> Of(string file, bool isPart)
    {
        var problems = new Problems();
        var root = YamlReader.ReadFile(file, problems);
        problems.ThrowIfAny();

        var settings = new List<(string Path, YamlValue Value)>();
        foreach (var (key, value) in root.Entries)
        {
            var name = key.Text.ToLowerInvariant();
            if (name == "methods" && value is Mapping)
            {
                settings.AddRange(value.Entries.Select(method => ($"{name}.{method.Key.Text}", WithoutFreeKeys(method.Value))));
            }
            else if (!IsFree(name) || (isPart && name == KindKeys.Claims))
            {
                settings.Add((name, WithoutFreeKeys(value)));
            }
        }

        return settings.Select(setting => (setting.Path, HashOf(setting.Value)));
    }

    /// <summary>
    /// The hashes that methods would have with their values alone. To get a label or a colour, <c>fe: 0.07</c> must become
    /// <c>fe: { values: 0.07 }</c>, and that changes no number.
    /// </summary>
    public static IEnumerable<(string Path, string Hash)> OfBareValues(string file)
    {
        foreach (var (name, entry) in YamlReader.ReadFile(file, new Problems()).Find("methods")?.Entries ?? [])
        {
            if (WithoutFreeKeys(entry) is Mapping keys && keys.With(MethodEntryType.Values, null).Entries.Count == 0)
            {
                yield return ($"methods.{name.Text}", HashOf(keys.Find(MethodEntryType.Values) ?? new Scalar(name.Location, "")));
            }
        }
    }

    private static string HashOf(YamlValue value) => Names.Hash(Normalised(value))[..HashDigits];

    private static YamlValue WithoutFreeKeys(YamlValue value) =>
        value switch
        {
            Sequence => new Sequence(value.Location, [.. value.Items.Select(WithoutFreeKeys)]),
            Mapping => new Mapping(value.Location, [.. value.Entries.Where(entry => !FreeInnerKeys.Contains(entry.Key.Text))]),
            _ => value,
        };

    private static string Normalised(YamlValue value)
    {
        if (value is Scalar)
        {
            var isNumber = double.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
            return isNumber ? $"{number}" : YamlWriter.Line(value);
        }

        var entries = value.Entries.Select(entry => $"{entry.Key.Text}: {Normalised(entry.Value)}").Order(StringComparer.Ordinal);
        return $"[{string.Join(", ", entries.Concat(value.Items.Select(Normalised)))}]";
    }
}
