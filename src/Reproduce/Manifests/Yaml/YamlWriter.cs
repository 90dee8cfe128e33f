using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Reproduce.Manifests.Yaml;

/// <summary>Writes YAML that reads back the same, here and in parsers that take NO for false.</summary>
internal static partial class YamlWriter
{
    /// <summary>A whole file. Paths are written relative to <paramref name="folder"/>, where it will lie.</summary>
    public static string Document(YamlValue root, string folder) =>
        string.Concat(
            root.Entries.Select(entry =>
                entry.Value switch
                {
                    Mapping { Entries.Count: > 0 } map => $"{entry.Key.Text}:\n"
                        + string.Concat(map.Entries.Select(inner => $"  {Pair(inner, folder)}\n")),
                    Sequence list when list.Items.Any(item => item is not Scalar) => $"{entry.Key.Text}:\n"
                        + string.Concat(list.Items.Select(item => $"  - {Line(item, folder)}\n")),
                    _ => Pair(entry, folder) + "\n",
                }
            )
        );

    public static string Line(YamlValue value, string? folder = null) =>
        value switch
        {
            Sequence => $"[{string.Join(", ", value.Items.Select(item => Line(item, folder)))}]",
            Mapping => $"{{ {string.Join(", ", value.Entries.Select(entry => Pair(entry, folder)))} }}",
            Scalar { IsEmpty: true } => "null",
            Scalar { IsPath: true } when folder is not null => Quote(
                Path.GetRelativePath(folder, value.Text).Replace(Path.DirectorySeparatorChar, '/')
            ),
            _ => Quote(value.Text),
        };

    private static string Pair((Scalar Key, YamlValue Value) entry, string? folder) =>
        $"{Quote(entry.Key.Text)}: {Line(entry.Value, folder)}";

    private static string Quote(string text) =>
        Plain().IsMatch(text)
            ? text
            : $"\"{SurrogatePair().Replace(JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value, pair => pair.Groups[1].Success ? Regex.Unescape(pair.Value) : pair.Value)}\"";

    [GeneratedRegex(@"^(?!(?i:null|yes|no|on|off|y|n)\z|0[0-9])(-?[0-9.]|[A-Za-z])[A-Za-z0-9 _./+-]*(?<! )\z")]
    private static partial Regex Plain();

    /// <summary>JSON escapes an emoji as two halves, which YAML does not accept.</summary>
    [GeneratedRegex(@"\\\\|(\\uD[89AB][0-9A-F]{2}\\uD[C-F][0-9A-F]{2})")]
    private static partial Regex SurrogatePair();
}
