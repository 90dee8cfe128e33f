using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace Reproduce.Results;

/// <summary>
/// The named values of a method's parameters at one grid point. In a results folder they read <c>0.07</c> for one
/// parameter, and <c>p=2 q=5</c> for several. Two are equal if they read alike.
/// </summary>
/// <param name="All">In the order of the grid's axes.</param>
/// <param name="IsNamed">Whether the text has the names.</param>
[JsonConverter(typeof(Json))]
internal sealed partial record ParameterValues((string Name, double Value)[] All, bool IsNamed)
{
    private readonly string text = Join(All, IsNamed, value => $"{value}");

    public ParameterValues(params (string Name, double Value)[] all)
        : this(all, IsNamed: all.Length > 1) { }

    /// <summary>Of a method with just one parameter.</summary>
    public double Value => All.Single().Value;

    /// <summary>Null if the text is neither form. A lone value comes back without its name.</summary>
    public static ParameterValues? Parse(string text)
    {
        if (NumberReader.Parse(text) is { } lone)
        {
            return new(("", lone));
        }

        var values = new List<(string, double)>();
        var lengthRead = 0;
        foreach (Match pair in Pair().Matches(text))
        {
            if (NumberReader.Parse(pair.Groups["value"].Value) is { } value)
            {
                values.Add((pair.Groups["name"].Value, value));
                lengthRead += pair.Length;
            }
        }

        return values.Count > 0 && lengthRead == text.Length ? new([.. values], IsNamed: true) : null;
    }

    /// <summary>With few digits, for people to read.</summary>
    public string Short(int digits = 4) => Join(All, IsNamed, value => Numbers.Short(value, digits));

    public bool Equals(ParameterValues? other) => text == other?.text;

    public override int GetHashCode() => text.GetHashCode();

    public override string ToString() => text;

    private static string Join((string Name, double Value)[] all, bool isNamed, Func<double, string> shown) =>
        isNamed ? string.Join(' ', all.Select(one => $"{one.Name}={shown(one.Value)}")) : shown(all[0].Value);

    /// <summary>A name may be a user's <c>symbol</c>, which can be any text.</summary>
    [GeneratedRegex(@"\G(?<name>.+?)=(?<value>[^ =]+)(?: |$)")]
    private static partial Regex Pair();

    /// <summary>A lone value is a number there, as scripts expect.</summary>
    internal sealed class Json : JsonConverter<ParameterValues>
    {
        public override ParameterValues Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            Parse($"{JsonElement.ParseValue(ref reader)}") ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, ParameterValues values, JsonSerializerOptions options) =>
            writer.WriteRawValue(values.IsNamed ? $"\"{JsonEncodedText.Encode(values.text)}\"" : values.text);
    }
}
