using System.Net;

namespace GraphDistances.Formats;

/// <summary>Graph Modelling Language: nested lists of keys and values.</summary>
internal sealed class GmlFormat(SourceFile file)
{
    private readonly string text = file.Text;
    private int at;
    private int line = 1;

    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GML");
        raw.File.CheckFitsAsTree();
        var graph = new GmlFormat(raw.File).ReadList(0).FindAll(entry => entry is { Key: "graph", Items: not null }) is [var only]
            ? only
            : throw raw.File.Error("expected exactly one 'graph [ … ]'. Save one graph to a file.");
        var isDirected = graph.Values().GetValueOrDefault("directed") == "1";
        raw.IsMultigraph = raw.GivesEachEdgeOnce = graph.Values().GetValueOrDefault("multigraph") == "1";
        var edges = new AttributedEdges(raw);
        foreach (var entry in graph.Items!.Where(entry => entry.Key is "node" or "edge"))
        {
            var values = entry.Values();
            string Take(string key) =>
                values.Remove(key, out var value)
                    ? value
                    : throw raw.File.Error(entry.Line, $"this {entry.Key} has no '{key}'. Add one.");
            if (entry.Key == "edge")
            {
                edges.Add(Take("source"), Take("target"), values, entry.Line, isDirected);
            }
            else
            {
                raw.NewNode(Take("id"), entry.Line, values);
            }
        }

        edges.Finish(edges.DeclaredNode);
        raw.RenameByLabels();
    }

    private List<Entry> ReadList(int depth)
    {
        file.CheckDepth(depth, line);
        var entries = new List<Entry>();
        while (true)
        {
            var key = NextToken();
            if (key is null ? depth == 0 : key == "]" && depth > 0)
            {
                return entries;
            }

            var keyLine = line;
            if (key is not null && !char.IsLetter(key[0]) && key[0] != '_')
            {
                const string Remedy = "Check the brackets, and put quotes round text.";
                throw file.Error(line, $"expected a key, but found {Wording.Quote(key)}. {Remedy}");
            }

            var value = NextToken() switch
            {
                null => throw file.Error(line, "the file is truncated: a list or a value is left open. Copy it again."),
                "]" => throw file.Error(keyLine, $"'{key}' has no value. Give it one."),
                "[" => null,
                var token => token[0] == '"' ? WebUtility.HtmlDecode(token[1..^1]) : token,
            };
            entries.Add(new(key!.ToLowerInvariant(), keyLine, value, value is null ? ReadList(depth + 1) : null));
        }
    }

    private string? NextToken()
    {
        for (var inComment = false; at < text.Length && (inComment || char.IsWhiteSpace(text[at]) || text[at] == '#'); at++)
        {
            line += text[at] == '\n' ? 1 : 0;
            inComment = text[at] != '\n' && (inComment || text[at] == '#');
        }

        if (at == text.Length)
        {
            return null;
        }

        var start = at++;
        if (text[start] == '"')
        {
            var close = text.IndexOf('"', at);
            if (close < 0)
            {
                throw file.Error(line, "a quote is opened here and never closed. Close it.");
            }

            at = close + 1;
            line += text.AsSpan(start..at).Count('\n');
        }

        while (
            text[start] is not ('"' or '[' or ']')
            && at < text.Length
            && !char.IsWhiteSpace(text[at])
            && text[at] is not ('[' or ']' or '"')
        )
        {
            at++;
        }

        return text[start..at];
    }

    private sealed record Entry(string Key, int Line, string? Value, List<Entry>? Items)
    {
        public Dictionary<string, string> Values()
        {
            var values = AttributedEdges.NoValues();
            foreach (var item in Items?.Where(item => item.Value is not null) ?? [])
            {
                values[item.Key] = item.Value!;
            }

            return values;
        }
    }
}
