using System.Text.Json;
using System.Text.Json.Serialization;
using GraphDistances.Formats.Text;

namespace Reproduce.Results;

/// <summary>
/// The named values of a method's parameters at one grid point. In a results folder they read <c>0.07</c> for one
/// parameter, and <c>p=2 q=5</c> for several. Two are equal if they read alike.
/// </summary>
[JsonConverter(typeof(Json))]
internal sealed record ParameterValues(params (string Name, double Value)[] All)
{
    private readonly string text = Join(All, value => $"{value}");

    /// <summary>Of a method with just one parameter.</summary>
    public double Value => All.Single().Value;

    /// <summary>Null if the text is neither form. A lone value comes back without its name.</summary>
    public static ParameterValues? Parse(string text)
    {
        if (NumberReader.Parse(text) is { } lone)
        {
            return new(("", lone));
        }

        var pairs = Array.ConvertAll(text.Split(' '), pair => pair.Split('='));
        var isValid = pairs.All(pair => pair.Length == 2 && NumberReader.Parse(pair[1]) is not null);
        return isValid ? new([.. pairs.Select(pair => (pair[0], NumberReader.Parse(pair[1])!.Value))]) : null;
    }

    /// <summary>With few digits, for people to read.</summary>
    public string Short(int digits = 4) => Join(All, value => Numbers.Short(value, digits));

    public bool Equals(ParameterValues? other) => text == other?.text;

    public override int GetHashCode() => text.GetHashCode();

    public override string ToString() => text;

    private static string Join((string Name, double Value)[] all, Func<double, string> shown) =>
        all.Length == 1 ? shown(all[0].Value) : string.Join(' ', all.Select(one => $"{one.Name}={shown(one.Value)}"));

    /// <summary>A lone value is a number there, as scripts expect.</summary>
    internal sealed class Json : JsonConverter<ParameterValues>
    {
        public override ParameterValues Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            Parse($"{JsonElement.ParseValue(ref reader)}") ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, ParameterValues values, JsonSerializerOptions options) =>
            writer.WriteRawValue(values.All.Length == 1 ? values.text : $"\"{JsonEncodedText.Encode(values.text)}\"");
    }
}
