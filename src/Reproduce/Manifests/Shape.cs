using System.Globalization;
using System.Text.Json.Nodes;
using Reproduce.Formatting;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>
/// What a YAML value must look like. The same description checks manifests and writes their JSON Schema, so the two
/// cannot drift apart. Checking returns the value resolved: defaults filled in, names in their own case, paths absolute.
/// </summary>
internal sealed record Shape(
    string Expected,
    Func<YamlValue, bool> HasForm,
    Func<YamlValue, Problems, YamlValue> Resolve,
    Func<JsonObject> Schema
)
{
    public static Shape Text { get; } =
        new(
            "text on one line",
            value => value is Scalar { IsEmpty: false } && value.Text.Trim() != "" && !value.Text.Trim().Any(char.IsControl),
            (value, _) => new Scalar(value.Place, value.Text.Trim(), IsQuoted: true),
            () => new() { ["type"] = new JsonArray("string", "number", "boolean") }
        );

    public static Shape Nothing { get; } =
        new("no value", value => value is Scalar { IsEmpty: true }, (value, _) => value, () => new() { ["type"] = "null" });

    public static Shape Flag { get; } =
        new(
            "true or false",
            value => value.Text.ToLowerInvariant() is "true" or "false" or "yes" or "no",
            (value, _) => new Scalar(value.Place, value.Text.ToLowerInvariant() is "true" or "yes" ? "true" : "false"),
            () => new() { ["type"] = "boolean" }
        );

    /// <summary>A file, relative to the manifest.</summary>
    public static Shape File { get; } =
        Text.Then(
            (value, problems) =>
            {
                var path = Path.GetFullPath(value.Text, value.Place.Folder);
                if (problems.NeedsInputs && !System.IO.File.Exists(path))
                {
                    problems.Add(
                        value,
                        $"there is no file '{value.Text}'. Paths start from {(value.Place.Line > 0 ? "the manifest's" : "the working")} folder."
                    );
                }

                return new Scalar(value.Place, path, IsPath: true);
            }
        );

    public static Shape AnyNumber { get; } = Number("a number", double.NegativeInfinity, double.PositiveInfinity);

    public static Shape Positive { get; } = Number("a number above 0", 0, double.PositiveInfinity, includesEnds: false);

    public static Shape Whole(int low, int high = int.MaxValue) =>
        Number(
            high == int.MaxValue ? $"a whole number from {low}" : $"a whole number from {low} to {high:N0}",
            low,
            high,
            type: "integer"
        );

    public static Shape Between(double low, double high) => Number($"a number from {low} to {high}", low, high);

    public static Shape Number(string expected, double low, double high, bool includesEnds = true, string type = "number") =>
        new(
            expected,
            value =>
                double.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && double.IsFinite(number),
            (value, problems) =>
            {
                var x = value.Number;
                if (!(includesEnds ? x >= low && x <= high : x > low && x < high) || (type == "integer" && !double.IsInteger(x)))
                {
                    problems.Add(value, $"{value.Text} is out of range: use {expected}.");
                }

                return value;
            },
            () =>
                new JsonObject(
                    new Dictionary<string, double>
                    {
                        [includesEnds ? "minimum" : "exclusiveMinimum"] = low,
                        [includesEnds ? "maximum" : "exclusiveMaximum"] = high,
                    }
                        .Where(end => double.IsFinite(end.Value))
                        .Select(end => KeyValuePair.Create(end.Key, (JsonNode?)end.Value))
                )
                {
                    ["type"] = type,
                }
        );

    public static Shape Choice(string what, params string[] choices) =>
        new(
            $"one of {string.Join(", ", choices)}",
            Text.HasForm,
            (value, problems) =>
            {
                var known = choices.FirstOrDefault(choice => choice.Equals(value.Text, StringComparison.OrdinalIgnoreCase));
                if (known is null)
                {
                    problems.Add(value, $"unknown {what} '{value.Text}'.{Suggestion.For(value.Text, choices)}");
                }

                return new Scalar(value.Place, known ?? value.Text);
            },
            () => new() { ["enum"] = new JsonArray([.. choices.Select(choice => (JsonNode)choice)]) }
        );

    public static Shape ListOf(Shape item, int least = 1, int most = int.MaxValue) =>
        new(
            least == most ? $"a list of {least}" : "a list",
            value => value is Sequence,
            (value, problems) =>
            {
                if (value.Items.Count < least || value.Items.Count > most)
                {
                    problems.Add(
                        value,
                        $"this list has {value.Items.Count} entries: give {(least == most ? "" : value.Items.Count < least ? "at least " : "at most ")}{Math.Clamp(value.Items.Count, least, most):N0}."
                    );
                }

                return new Sequence(value.Place, [.. value.Items.Select(one => item.Check(one, problems))]);
            },
            () =>
                new()
                {
                    ["type"] = "array",
                    ["items"] = item.Schema(),
                    ["minItems"] = least,
                    ["maxItems"] = Math.Min(most, YamlReader.MostValues),
                }
        );

    /// <summary>A mapping whose keys are the user's own.</summary>
    public static Shape MapOf(Shape item) =>
        new(
            "keys and values",
            value => value is Mapping,
            (value, problems) =>
                new Mapping(value.Place, [.. value.Entries.Select(entry => (entry.Key, item.Check(entry.Value, problems)))]),
            () => new() { ["type"] = "object", ["additionalProperties"] = item.Schema() }
        );

    /// <summary>The first of these shapes whose form the value has.</summary>
    public static Shape Either(params Shape[] shapes) =>
        new(
            string.Join(", or ", shapes.Select(shape => shape.Expected)),
            value => shapes.Any(shape => shape.HasForm(value)),
            (value, problems) => shapes.First(shape => shape.HasForm(value)).Resolve(value, problems),
            () => new() { ["anyOf"] = new JsonArray([.. shapes.Select(shape => shape.Schema())]) }
        );

    public YamlValue Check(YamlValue value, Problems problems)
    {
        if (HasForm(value))
        {
            return Resolve(value, problems);
        }

        var found = value switch
        {
            Sequence => "a list",
            Mapping => "keys and values",
            Scalar { IsEmpty: true } => "nothing",
            _ => $"'{value.Text[..Math.Min(40, value.Text.Length)].ReplaceLineEndings(" ")}'",
        };
        var withPoint = new Scalar(value.Place, value.Text.Replace(',', '.'));
        problems.Add(
            value,
            $"expected {Expected}, but found {found}.{(value is Scalar && HasForm(withPoint) ? $" Write {withPoint.Text}, with a decimal point." : "")}"
        );
        return value;
    }

    /// <summary>A further step, taken only for a value that has passed so far.</summary>
    public Shape Then(Func<YamlValue, Problems, YamlValue> next) =>
        this with
        {
            Resolve = (value, problems) =>
            {
                var before = problems.Count;
                var resolved = Resolve(value, problems);
                return problems.Count == before ? next(resolved, problems) : resolved;
            },
        };

    /// <summary>A further condition: <paramref name="fault"/> gives the message, or null.</summary>
    public Shape Unless(Func<YamlValue, string?> fault) =>
        Then(
            (value, problems) =>
            {
                if (fault(value) is { } message)
                {
                    problems.Add(value, message);
                }

                return value;
            }
        );

    /// <summary>A list in which nothing is given twice.</summary>
    public Shape Distinct(Func<YamlValue, string> identity) =>
        Unless(list =>
            list.Items.CountBy(identity).FirstOrDefault(count => count.Value > 1).Key is { } repeated
                ? $"'{repeated}' is in this list twice. Keep one, or name them apart."
                : null
        );
}
