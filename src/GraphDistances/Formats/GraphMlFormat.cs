using System.Xml.Linq;
using static GraphDistances.Formats.XmlFile;

namespace GraphDistances.Formats;

/// <summary>GraphML: one graph, whose nodes and edges carry data under declared keys.</summary>
internal sealed class GraphMlFormat(XmlFile xml)
{
    private readonly XElement[] keys = [.. Children(xml.Root, "key")];
    private readonly Dictionary<string, string> names = [];

    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GraphML");
        new GraphMlFormat(new XmlFile(raw.File)).ReadGraph(raw);
    }

    private static bool AppliesTo(XElement key, XElement element)
    {
        var scope = key.Attribute("for")?.Value ?? "all";
        return scope == "all" || scope == element.Name.LocalName;
    }

    private void ReadGraph(RawGraph raw)
    {
        var graphs = xml.Root.Descendants().Where(element => element.Name.LocalName is "graph" or "hyperedge").ToList();
        if (xml.Root.Name.LocalName != "graphml" || graphs is not [var graph])
        {
            throw xml.Error(
                xml.Root,
                "expected <graphml> with one <graph>, and no nested graph or hyperedge. Export one plain graph as GraphML."
            );
        }

        foreach (var key in keys)
        {
            names[xml.Required(key, "id")] = key.Attribute("attr.name")?.Value ?? xml.Required(key, "id");
        }

        foreach (var element in Children(graph, "node"))
        {
            var node = raw.NewNode(xml.Required(element, "id"), Line(element));
            foreach (var (name, value) in Values(element))
            {
                raw.SetAttribute(name, node, value);
            }
        }

        var edges = new AttributedEdges(raw);
        foreach (var element in Children(graph, "edge"))
        {
            var isDirected = element.Attribute("directed")?.Value is { } stated
                ? stated is "true" or "1"
                : graph.Attribute("edgedefault")?.Value == "directed";
            edges.Add(
                xml.Required(element, "source"),
                xml.Required(element, "target"),
                Values(element),
                Line(element),
                isDirected
            );
        }

        edges.FinishBetweenDeclaredNodes();
    }

    private Dictionary<string, string> Values(XElement element)
    {
        var values = AttributedEdges.NoValues();
        foreach (var key in keys.Where(key => AppliesTo(key, element)))
        {
            foreach (var fallback in Children(key, "default"))
            {
                values[names[xml.Required(key, "id")]] = fallback.Value.Trim();
            }
        }

        foreach (var data in Children(element, "data").Where(data => !data.HasElements))
        {
            var key = xml.Required(data, "key");
            values[names.GetValueOrDefault(key) ?? key] = data.Value.Trim();
        }

        return values;
    }
}
