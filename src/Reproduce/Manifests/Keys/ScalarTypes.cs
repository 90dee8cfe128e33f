using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

internal sealed class TextType : SettingType<string>
{
    public override string Expected => "text on one line";

    public override bool HasForm(YamlValue value)
    {
        var text = value.Text.Trim();
        return value is Scalar { IsEmpty: false } && text != "" && !text.Any(char.IsControl);
    }

    public override YamlValue Resolve(YamlValue value, Scope scope) =>
        new Scalar(value.Location, value.Text.Trim(), IsQuoted: true);

    public override JsonObject Schema() => new() { ["type"] = new JsonArray("string", "number", "boolean") };

    public override string Read(YamlValue resolved) => resolved.Text;
}

/// <summary>A key with no value after it, which stands for <paramref name="meaning"/>.</summary>
internal sealed class NothingType<T>(T meaning) : SettingType<T>
{
    public override string Expected => "no value";

    public override bool HasForm(YamlValue value) => value is Scalar { IsEmpty: true };

    public override YamlValue Resolve(YamlValue value, Scope scope) => value;

    public override JsonObject Schema() => new() { ["type"] = "null" };

    public override T Read(YamlValue resolved) => meaning;
}

internal sealed class FlagType : SettingType<bool>
{
    public override string Expected => "true or false";

    public override bool HasForm(YamlValue value) => value.Text.ToLowerInvariant() is "true" or "false" or "yes" or "no";

    public override YamlValue Resolve(YamlValue value, Scope scope) =>
        new Scalar(value.Location, Read(value) ? "true" : "false");

    public override JsonObject Schema() => new() { ["type"] = "boolean" };

    public override bool Read(YamlValue resolved) => resolved.Text.ToLowerInvariant() is "true" or "yes";
}

internal sealed class NumberType(string expected, double low, double high, bool includesEnds = true) : SettingType<double>
{
    public bool IsWhole { get; init; }

    public override string Expected => expected;

    public override bool HasForm(YamlValue value) =>
        double.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var number = Read(value);
        var isInRange = includesEnds ? number >= low && number <= high : number > low && number < high;
        if (!isInRange || (IsWhole && !double.IsInteger(number)))
        {
            scope.Problems.Add(value.Location, $"{value.Text} is out of range: use {expected}.");
        }

        return value;
    }

    public override JsonObject Schema()
    {
        var schema = new JsonObject();
        if (double.IsFinite(low))
        {
            schema[includesEnds ? "minimum" : "exclusiveMinimum"] = low;
        }

        if (double.IsFinite(high))
        {
            schema[includesEnds ? "maximum" : "exclusiveMaximum"] = high;
        }

        schema["type"] = IsWhole ? "integer" : "number";
        return schema;
    }

    public override double Read(YamlValue resolved) =>
        double.Parse(resolved.Text, NumberStyles.Float, CultureInfo.InvariantCulture);
}

/// <summary>One of some names, in any letter case. <paramref name="what"/> is such as "metric".</summary>
internal sealed class ChoiceType(string what, IReadOnlyList<string> choices) : SettingType<string>
{
    /// <summary>Further names, in lower case, that are too many to list.</summary>
    public Regex? Others { get; init; }

    public override string Expected => $"one of {string.Join(", ", choices)}";

    public override bool HasForm(YamlValue value) => Types.Text.HasForm(value);

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var known = choices.FirstOrDefault(choice => choice.Equals(value.Text, StringComparison.OrdinalIgnoreCase));
        known ??= Others?.IsMatch(value.Text.ToLowerInvariant()) == true ? value.Text.ToLowerInvariant() : null;
        if (known is null)
        {
            scope.Problems.Add(value.Location, $"unknown {what} '{value.Text}'.{Suggestion.For(value.Text, choices)}");
        }

        return new Scalar(value.Location, known ?? value.Text);
    }

    public override JsonObject Schema()
    {
        var listed = new JsonObject { ["enum"] = new JsonArray([.. choices.Select(choice => (JsonNode)choice)]) };
        var others = new JsonObject { ["pattern"] = $"{Others}" };
        return Others is null ? listed : new() { ["anyOf"] = new JsonArray(listed, others) };
    }

    public override string Read(YamlValue resolved) => resolved.Text;
}
