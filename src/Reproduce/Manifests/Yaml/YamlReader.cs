using GraphDistances.Formats;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Reproduce.Manifests.Yaml;

/// <summary>
/// Builds <see cref="YamlValue"/>s from YamlDotNet's events, within the limits on size, nesting and aliases. Its own tree has
/// no limits, so deep nesting ends the process. It also gives no line for an unknown alias, and only one for a repeated key.
/// </summary>
internal sealed class YamlReader(string text, string source, bool hasLines, Problems problems)
{
    public const int MostCharacters = 4 << 20;

    /// <summary>An alias counts as all that it stands for.</summary>
    public const int MostValues = 200_000;

    public const string BackslashRemedy =
        "Inside double quotes, a backslash starts a special character. Write a path with /, or in single quotes.";

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, (YamlValue Value, int Size)> anchors = [];
    private int values;

    public static YamlValue ReadFile(string path, Problems problems)
    {
        var file = SourceFile.Open(path);
        if (file.Bytes.Length > MostCharacters)
        {
            throw file.Error(
                $"it is larger than the limit of {MostCharacters >> 20} MiB for YAML. Keep large graphs in files of their own."
            );
        }

        return new YamlReader(file.Text, path, hasLines: true, problems).Read();
    }

    public static YamlValue ReadText(string text, string source)
    {
        var problems = new Problems();
        var value = new YamlReader(text, source, hasLines: false, problems).Read();
        problems.ThrowIfAny();
        return value;
    }

    /// <summary>A whole number, a comma, and at once a digit.</summary>
    private static bool MayBeOneNumber(YamlValue first, YamlValue second)
    {
        var whole = first.Text.TrimStart('-');
        var afterComma = first.Location with { Column = first.Location.Column + first.Text.Length + 1 };
        return whole != ""
            && whole.All(char.IsAsciiDigit)
            && second.Text is [>= '0' and <= '9', ..]
            && second.Location == afterComma;
    }

    private static IEnumerable<(Scalar Key, YamlValue Value)> ToMerge(YamlValue value, SourceLocation location) =>
        value switch
        {
            Mapping => value.Entries,
            Sequence => value.Items.SelectMany(item => ToMerge(item, location)),
            _ => throw location.Error("<< copies the keys of another entry. Name that by its anchor, as in `<<: *first`."),
        };

    private SourceLocation At(Mark mark) => hasLines ? new(source, mark.Line, mark.Column) : new(source);

    private YamlValue Read()
    {
        try
        {
            return Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var detail = error is YamlException ? ": " + error.Message.TrimEnd('.') : "";
            var remedy = detail.Contains("escape") || detail.Contains("hexadecimal")
                ? BackslashRemedy
                : "Check the brackets and the indentation, which must be spaces; start a title or a comment with #.";
            throw At(MarkOf(error)).Error($"this is not valid YAML{detail}. {remedy}");
        }
    }

    /// <summary>YamlDotNet reports a tab at the start of the value before it.</summary>
    private Mark MarkOf(Exception error)
    {
        var tabbed = Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t'));
        if (error.Message.Contains("tab") && tabbed >= 0)
        {
            return new Mark(0, tabbed + 1, 1);
        }

        return (error as YamlException)?.Start ?? parser.Current?.End ?? new Mark(0, 1, 1);
    }

    private YamlValue Document()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            return new Scalar(At(new Mark(0, 1, 1)), "");
        }

        var root = Value(0);
        parser.Consume<Events.DocumentEnd>();
        if (parser.Accept<Events.DocumentStart>(out var next))
        {
            throw At(next.Start).Error("a second document starts here. Keep one to a file.");
        }

        return root;
    }

    private YamlValue Value(int depth)
    {
        var location = At(parser.Current!.Start);
        var before = values;
        values++;
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            return Expand(alias, location);
        }

        if (depth > Limits.Nesting || values > MostValues)
        {
            throw location.Error(
                $"this passes the limits of {Limits.Nesting} levels of nesting and {MostValues:N0} values. Keep large graphs in files of their own."
            );
        }

        var start = parser.Consume<Events.NodeEvent>();
        YamlValue read = start switch
        {
            Events.Scalar scalar => new Scalar(location, scalar.Value, scalar.Style != ScalarStyle.Plain),
            Events.SequenceStart => Items(location, depth),
            _ => Entries(location, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (read, values - before);
        }

        return read;
    }

    private YamlValue Expand(Events.AnchorAlias alias, SourceLocation location)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw location.Error($"no anchor &{alias.Value} comes before this alias. Add it.");
        }

        values += anchor.Size;
        if (values > MostValues)
        {
            throw location.Error($"the aliases expand to more than the limit of {MostValues:N0} values. Use fewer.");
        }

        return anchor.Value;
    }

    private Sequence Items(SourceLocation location, int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Value(depth + 1));
        }

        if (hasLines)
        {
            CheckForDecimalCommas(items);
        }

        return new Sequence(location, items);
    }

    /// <summary>
    /// [0,5, 1,5] is four numbers to YAML. Commas with and without a space after them, or a leading zero, give it away.
    /// </summary>
    private void CheckForDecimalCommas(List<YamlValue> items)
    {
        var tight = items.Zip(items.Skip(1)).Where(pair => MayBeOneNumber(pair.First, pair.Second)).ToList();
        var isMixed = tight.Count > 0 && tight.Count < items.Count - 1;
        if (isMixed || tight.Exists(pair => pair.Second.Text is ['0', >= '0' and <= '9', ..]))
        {
            var (first, second) = tight[0];
            problems.Add(
                first.Location,
                $"'{first.Text},{second.Text}' could be one number or two. Write {first.Text}.{second.Text}, or put a space after the comma."
            );
        }
    }

    private Mapping Entries(SourceLocation location, int depth)
    {
        var entries = new List<(Scalar, YamlValue)>();
        var merged = new List<(Scalar Key, YamlValue Value)>();
        var seen = new Dictionary<string, SourceLocation>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var read = Value(depth + 1);
            if (read is not Scalar key)
            {
                throw read.Location.Error("a key must be plain text. Check the brackets.");
            }

            var value = Value(depth + 1);
            if (key is { Text: "<<", IsQuoted: false })
            {
                merged.AddRange(ToMerge(value, key.Location));
            }
            else if (seen.TryAdd(key.Text, key.Location))
            {
                entries.Add((key, value is Scalar { IsEmpty: true } ? value with { Location = key.Location } : value));
            }
            else
            {
                problems.AddRepeated(key.Text, seen[key.Text], key.Location);
            }
        }

        // A mapping's own keys come before those that << brings, wherever they stand.
        entries.AddRange(merged.Where(entry => seen.TryAdd(entry.Key.Text, entry.Key.Location)));
        return new Mapping(location, entries);
    }
}
