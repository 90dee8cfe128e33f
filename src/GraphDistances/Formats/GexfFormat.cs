using System.Xml.Linq;
using static GraphDistances.Formats.XmlFile;

namespace GraphDistances.Formats;

/// <summary>Gephi's GEXF, versions 1.1 to 1.3: one flat graph whose values do not change over time.</summary>
internal sealed class GexfFormat(RawGraph raw, XmlFile xml, XElement graph)
{
    private readonly Dictionary<string, DeclaredAttribute> ofNodes = Declared(xml, graph, "node");
    private readonly Dictionary<string, DeclaredAttribute> ofEdges = Declared(xml, graph, "edge");

    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GEXF");
        var xml = new XmlFile(raw.File);
        if (xml.Root.Name.LocalName != "gexf" || Children(xml.Root, "graph").ToList() is not [var graph])
        {
            throw xml.Error(xml.Root, "expected <gexf> with one <graph>. Export one graph as GEXF.");
        }

        bool IsNested(XElement node) => Listed(node, "node").Any() || Listed(node, "edge").Any();
        if (Listed(graph, "node").FirstOrDefault(node => IsNested(node) || node.Attribute("pid") is not null) is { } nested)
        {
            throw xml.Error(nested, "the nodes form a hierarchy, which is not read. Export a flat graph.");
        }

        bool IsDirected(XElement edge) => (edge.Attribute("type") ?? graph.Attribute("defaultedgetype"))?.Value == "directed";
        xml.AddGraph(raw, Listed(graph, "node"), Listed(graph, "edge"), new GexfFormat(raw, xml, graph).Values, IsDirected);
        if (graph.Attribute("mode")?.Value == "dynamic")
        {
            raw.Notes.Add("times ignored");
        }

        raw.RenameByLabels();
    }

    private static IEnumerable<XElement> Listed(XElement parent, string name) =>
        Children(parent, name + "s").SelectMany(list => Children(list, name));

    private static Dictionary<string, DeclaredAttribute> Declared(XmlFile xml, XElement graph, string owner)
    {
        var lists = Children(graph, "attributes").Where(list => list.Attribute("class")?.Value == owner);
        return xml.Declared(lists.SelectMany(list => Children(list, "attribute")), "title");
    }

    private Dictionary<string, string> Values(XElement element)
    {
        var (declared, builtIn) = element.Name.LocalName == "node" ? (ofNodes, "label") : (ofEdges, "weight");
        var values = DefaultsOf(declared.Values);
        if (element.Attribute(builtIn) is { } own)
        {
            values[builtIn] = own.Value;
        }

        var given = AttributedEdges.NoValues();
        foreach (var entry in Listed(element, "attvalue"))
        {
            var id = entry.Attribute("for")?.Value ?? xml.Required(entry, "id");
            var title = declared.GetValueOrDefault(id)?.Name ?? id;
            var value = xml.Required(entry, "value");
            if (!given.TryAdd(title, value) && given[title] != value && IsNeeded(title))
            {
                throw xml.Error(entry, $"'{title}' changes over time. Export the graph at one moment.");
            }

            values[title] = value;
        }

        return values;
    }

    private bool IsNeeded(string title)
    {
        string?[] named = [raw.Options.WeightFrom, raw.Options.Labels];
        return named.Contains(title, StringComparer.OrdinalIgnoreCase)
            || (EdgeFields.IsKnown(title) && !EdgeFields.AreIgnored(raw.Options));
    }
}
