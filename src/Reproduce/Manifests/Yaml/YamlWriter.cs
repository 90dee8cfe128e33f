using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Reproduce.Machine;

namespace Reproduce.Manifests.Yaml;

/// <summary>Writes YAML that reads back the same, here and in parsers that take NO for false.</summary>
internal static partial class YamlWriter
{
    /// <summary>A whole file. Paths are written relative to <paramref name="folder"/>, where it will lie.</summary>
    public static string Document(YamlValue root, string folder)
    {
        var text = new StringBuilder();
        foreach (var (key, value) in root.Entries)
        {
            if (value.Entries.Count > 0)
            {
                text.Append($"{key.Text}:\n").AppendJoin("", value.Entries.Select(inner => $"  {Pair(inner, folder)}\n"));
            }
            else if (value.Items.Any(item => item is not Scalar))
            {
                text.Append($"{key.Text}:\n").AppendJoin("", value.Items.Select(item => $"  - {Line(item, folder)}\n"));
            }
            else
            {
                text.Append($"{Pair((key, value), folder)}\n");
            }
        }

        return text.ToString();
    }

    public static string Line(YamlValue value, string? folder = null) =>
        value switch
        {
            Sequence => $"[{string.Join(", ", value.Items.Select(item => Line(item, folder)))}]",
            Mapping => $"{{ {string.Join(", ", value.Entries.Select(entry => Pair(entry, folder)))} }}",
            Scalar { IsEmpty: true } => "null",
            Scalar { IsPath: true } when folder is not null => Quote(PathFrom(folder, value.Text)),
            _ => Quote(value.Text),
        };

    /// <summary>Relative, unless a link on the way to the folder would make ".." lead elsewhere from its real path.</summary>
    private static string PathFrom(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path);
        var fromRealFolder = Path.GetFullPath(relative, Folders.RealPath(folder));
        var leadsThere = Folders.PathComparer.Equals(Folders.RealPath(fromRealFolder), Folders.RealPath(path));
        return (leadsThere ? relative : path).Replace(Path.DirectorySeparatorChar, '/');
    }

    private static string Pair((Scalar Key, YamlValue Value) entry, string? folder) =>
        $"{Quote(entry.Key.Text)}: {Line(entry.Value, folder)}";

    private static string Quote(string text)
    {
        if (Plain().IsMatch(text))
        {
            return text;
        }

        var escaped = JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value;
        var whole = SurrogatePair().Replace(escaped, pair => pair.Groups[1].Success ? Regex.Unescape(pair.Value) : pair.Value);
        return $"\"{whole}\"";
    }

    [GeneratedRegex(@"^(?!(?i:null|yes|no|on|off|y|n)\z|0[0-9])(-?[0-9.]|[A-Za-z])[A-Za-z0-9 _./+-]*(?<! )\z")]
    private static partial Regex Plain();

    /// <summary>JSON escapes an emoji as two halves, which YAML does not accept.</summary>
    [GeneratedRegex(@"\\\\|(\\uD[89AB][0-9A-F]{2}\\uD[C-F][0-9A-F]{2})")]
    private static partial Regex SurrogatePair();
}
