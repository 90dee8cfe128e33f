using GraphDistances.Formats;
using Reproduce.Settings;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Reproduce.Manifests.Yaml;

/// <summary>Builds <see cref="YamlValue"/>s from YamlDotNet's events, within the limits on size, nesting and aliases.</summary>
internal sealed class YamlReader(string text, string source, bool hasLines, Problems problems)
{
    public const int MostCharacters = 4 << 20;

    /// <summary>An alias counts as all that it stands for.</summary>
    public const int MostValues = 200_000;

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, (YamlValue Value, int Size)> anchors = [];
    private int values;

    public static YamlValue ReadFile(string path, Problems problems)
    {
        var file = SourceFile.Open(path);
        return file.Bytes.Length <= MostCharacters
            ? new YamlReader(file.Text, path, hasLines: true, problems).Read()
            : throw file.Error(
                $"it is larger than the limit of {MostCharacters >> 20} MiB for YAML. Keep large graphs in files of their own."
            );
    }

    public static YamlValue ReadText(string text, string source)
    {
        var problems = new Problems();
        var value = new YamlReader(text, source, hasLines: false, problems).Read();
        problems.ThrowIfAny();
        return value;
    }

    private static BadInputException Error(Place place, string message) => new($"{place}: {message}");

    private Place At(Mark mark) => hasLines ? new(source, mark.Line, mark.Column) : new(source);

    private YamlValue Read()
    {
        try
        {
            parser.Consume<Events.StreamStart>();
            if (!parser.TryConsume<Events.DocumentStart>(out _))
            {
                return new Scalar(At(new Mark(0, 1, 1)), "");
            }

            var root = Value(0);
            parser.Consume<Events.DocumentEnd>();
            return parser.Accept<Events.DocumentStart>(out var next)
                ? throw Error(At(next.Start), "a second document starts here. Keep one to a file.")
                : root;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var mark = (error as YamlException)?.Start ?? parser.Current?.End ?? new Mark(0, 1, 1);
            if (
                error.Message.Contains("tab")
                && Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t')) is >= 0 and var tabbed
            )
            {
                mark = new Mark(0, tabbed + 1, 1);
            }

            throw Error(
                At(mark),
                $"this is not valid YAML{(error is YamlException ? ": " + error.Message.TrimEnd('.') : "")}. "
                    + "Check the brackets and the indentation, which must be spaces; start a title or a comment with #."
            );
        }
    }

    private YamlValue Value(int depth)
    {
        var place = At(parser.Current!.Start);
        var before = values++;
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            var (value, size) = anchors.TryGetValue(alias.Value.Value, out var found)
                ? found
                : throw Error(place, $"no anchor &{alias.Value} comes before this alias. Add it.");
            return (values += size) <= MostValues
                ? value
                : throw Error(place, $"the aliases expand to more than the limit of {MostValues:N0} values. Use fewer.");
        }

        if (depth > Limits.Nesting || values > MostValues)
        {
            throw Error(
                place,
                $"this passes the limits of {Limits.Nesting} levels of nesting and {MostValues:N0} values. Keep large graphs in files of their own."
            );
        }

        var start = parser.Consume<Events.NodeEvent>();
        YamlValue read = start switch
        {
            Events.Scalar scalar => new Scalar(place, scalar.Value, scalar.Style != ScalarStyle.Plain),
            Events.SequenceStart => Items(place, depth),
            _ => Entries(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (read, values - before);
        }

        return read;
    }

    private Sequence Items(Place place, int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Value(depth + 1));
        }

        // [0,5, 1,5] is four numbers to YAML. Commas with and without a space after them, or a leading zero, give it away.
        var neighbours = items.Zip(items.Skip(1)).ToArray();
        var tight = Array.FindAll(neighbours, pair =>
            hasLines
            && pair.First.Text.TrimStart('-') is { Length: > 0 } whole
            && whole.All(char.IsAsciiDigit)
            && pair.Second.Text is [>= '0' and <= '9', ..]
            && pair.Second.Place == pair.First.Place with { Column = pair.First.Place.Column + pair.First.Text.Length + 1 }
        );
        if (
            tight.Length > 0
            && (tight.Length < neighbours.Length || tight.Any(pair => pair.Second.Text is ['0', >= '0' and <= '9', ..]))
        )
        {
            var first = tight[0].First.Text;
            var second = tight[0].Second.Text;
            problems.Add(
                tight[0].First,
                $"'{first},{second}' could be one number or two. Write {first}.{second}, or put a space after the comma."
            );
        }

        return new(place, items);
    }

    private Mapping Entries(Place place, int depth)
    {
        var entries = new List<(Scalar, YamlValue)>();
        var seen = new Dictionary<string, Place>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var key =
                Value(depth + 1) is var read && read is Scalar name
                    ? name
                    : throw Error(read.Place, "a key must be plain text. Check the brackets.");
            var value = Value(depth + 1);
            if (seen.TryAdd(key.Text, key.Place))
            {
                entries.Add((key, value is Scalar { IsEmpty: true } ? value with { Place = key.Place } : value));
            }
            else
            {
                problems.AddRepeated(key, seen[key.Text]);
            }
        }

        return new(place, entries);
    }
}
