using System.Xml.Linq;
using static GraphDistances.Formats.XmlFile;

namespace GraphDistances.Formats;

/// <summary>Gephi's GEXF, versions 1.1 to 1.3: one flat graph whose values do not change over time.</summary>
internal sealed class GexfFormat(RawGraph raw, XmlFile xml, XElement graph)
{
    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GEXF");
        var xml = new XmlFile(raw.File);
        if (xml.Root.Name.LocalName != "gexf" || Children(xml.Root, "graph").ToList() is not [var graph])
        {
            throw xml.Error(xml.Root, "expected <gexf> with one <graph>. Export one graph as GEXF.");
        }

        var format = new GexfFormat(raw, xml, graph);
        format.ReadNodes();
        format.ReadEdges();
        if (graph.Attribute("mode")?.Value == "dynamic")
        {
            raw.Notes.Add("times ignored");
        }

        raw.RenameByLabels();
    }

    private static IEnumerable<XElement> Listed(XElement parent, string name) =>
        Children(parent, name + "s").SelectMany(list => Children(list, name));

    private void ReadNodes()
    {
        var declared = Declared("node");
        foreach (var element in Listed(graph, "node"))
        {
            if (Listed(element, "node").Any() || Listed(element, "edge").Any() || element.Attribute("pid") is not null)
            {
                throw xml.Error(element, "the nodes form a hierarchy, which is not read. Export a flat graph.");
            }

            var node = raw.NewNode(xml.Required(element, "id"), Line(element));
            foreach (var (name, value) in Values(element, declared, "label"))
            {
                raw.SetAttribute(name, node, value);
            }
        }
    }

    private void ReadEdges()
    {
        var declared = Declared("edge");
        var edges = new AttributedEdges(raw);
        foreach (var element in Listed(graph, "edge"))
        {
            var type = element.Attribute("type")?.Value ?? graph.Attribute("defaultedgetype")?.Value;
            var values = Values(element, declared, "weight");
            edges.Add(
                xml.Required(element, "source"),
                xml.Required(element, "target"),
                values,
                Line(element),
                type == "directed"
            );
        }

        edges.FinishBetweenDeclaredNodes();
    }

    /// <summary>The attributes of nodes or of edges, by their ids.</summary>
    private Dictionary<string, (string Title, string? Default)> Declared(string owner)
    {
        var declared = new Dictionary<string, (string, string?)>();
        var lists = Children(graph, "attributes").Where(list => list.Attribute("class")?.Value == owner);
        foreach (var attribute in lists.SelectMany(list => Children(list, "attribute")))
        {
            var id = xml.Required(attribute, "id");
            declared[id] = (
                attribute.Attribute("title")?.Value ?? id,
                Children(attribute, "default").FirstOrDefault()?.Value.Trim()
            );
        }

        return declared;
    }

    private Dictionary<string, string> Values(
        XElement element,
        Dictionary<string, (string Title, string? Default)> declared,
        string builtIn
    )
    {
        var values = AttributedEdges.NoValues();
        if (element.Attribute(builtIn) is { } own)
        {
            values[builtIn] = own.Value;
        }

        var given = AttributedEdges.NoValues();
        foreach (var entry in Listed(element, "attvalue"))
        {
            var id = entry.Attribute("for")?.Value ?? xml.Required(entry, "id");
            var title = declared.TryGetValue(id, out var attribute) ? attribute.Title : id;
            var value = xml.Required(entry, "value");
            if (!given.TryAdd(title, value) && given[title] != value && IsNeeded(title))
            {
                throw xml.Error(entry, $"'{title}' changes over time. Export the graph at one moment.");
            }

            values[title] = value;
        }

        foreach (var (title, fallback) in declared.Values.Where(attribute => attribute.Default is not null))
        {
            values.TryAdd(title, fallback!);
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
