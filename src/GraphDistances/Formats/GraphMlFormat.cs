using System.Xml.Linq;
using static GraphDistances.Formats.XmlFile;

namespace GraphDistances.Formats;

/// <summary>GraphML: one graph, whose nodes and edges carry data under declared keys.</summary>
internal static class GraphMlFormat
{
    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GraphML");
        var xml = new XmlFile(raw.File);
        var graphs = xml.Root.Descendants().Where(element => element.Name.LocalName is "graph" or "hyperedge").ToList();
        if (xml.Root.Name.LocalName != "graphml" || graphs is not [var graph])
        {
            throw xml.Error(
                xml.Root,
                "expected <graphml> with one <graph>, and no nested graph or hyperedge. Export one plain graph as GraphML."
            );
        }

        var keys = xml.Declared(Children(xml.Root, "key"), "attr.name");
        Dictionary<string, string> Values(XElement element)
        {
            var values = DefaultsOf(keys.Values.Where(key => key.Scope == "all" || key.Scope == element.Name.LocalName));
            foreach (var data in Children(element, "data").Where(data => !data.HasElements))
            {
                var id = xml.Required(data, "key");
                values[keys.GetValueOrDefault(id)?.Name ?? id] = data.Value.Trim();
            }

            return values;
        }

        bool IsDirected(XElement edge) =>
            (edge.Attribute("directed") ?? graph.Attribute("edgedefault"))?.Value is "true" or "1" or "directed";
        xml.AddGraph(raw, Children(graph, "node"), Children(graph, "edge"), Values, IsDirected);
    }
}
