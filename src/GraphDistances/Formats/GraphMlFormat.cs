using System.Xml;
using System.Xml.Linq;

namespace GraphDistances.Formats;

/// <summary>GraphML. A document type is never read, so no entity is ever resolved or expanded.</summary>
internal static class GraphMlFormat
{
    public static void Read(RawGraph raw)
    {
        raw.Notes.Add("GraphML");
        var root = Parse(raw.File);
        BadInputException Error(XElement element, string message) => raw.File.Error(Line(element), message);
        string Required(XElement element, string name) =>
            element.Attribute(name)?.Value ?? throw Error(element, $"this {element.Name.LocalName} has no '{name}'. Add one.");

        var graph =
            root.Name.LocalName == "graphml"
            && root.Descendants().Where(element => element.Name.LocalName is "graph" or "hyperedge").ToArray() is [var only]
                ? only
                : throw Error(
                    root,
                    "expected <graphml> with one <graph>, and no nested graph or hyperedge. Export one plain graph as GraphML."
                );

        XElement[] keys = [.. Children(root, "key")];
        var names = new Dictionary<string, string>();
        foreach (var key in keys)
        {
            names[Required(key, "id")] = key.Attribute("attr.name")?.Value ?? Required(key, "id");
        }

        Dictionary<string, string> Values(XElement element)
        {
            var values = AttributedEdges.NoValues();
            foreach (var key in keys.Where(key => AppliesTo(key, element)))
            {
                foreach (var fallback in Children(key, "default"))
                {
                    values[names[Required(key, "id")]] = fallback.Value.Trim();
                }
            }

            foreach (var data in Children(element, "data").Where(data => !data.HasElements))
            {
                values[names.GetValueOrDefault(Required(data, "key")) ?? Required(data, "key")] = data.Value.Trim();
            }

            return values;
        }

        foreach (var element in Children(graph, "node"))
        {
            var node = raw.NewNode(Required(element, "id"), Line(element));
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
            edges.Add(Required(element, "source"), Required(element, "target"), Values(element), Line(element), isDirected);
        }

        edges.FinishBetweenDeclaredNodes();
    }

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    private static bool AppliesTo(XElement key, XElement element)
    {
        var scope = key.Attribute("for")?.Value ?? "all";
        return scope == "all" || scope == element.Name.LocalName;
    }

    private static int Line(XElement element) => ((IXmlLineInfo)element).LineNumber;

    private static XElement Parse(SourceFile file)
    {
        file.CheckFitsAsTree();

        // Blank lines before the declaration are not XML, but they happen.
        var text = file.Text.TrimStart();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            LineNumberOffset = file.Text.AsSpan(0, file.Text.Length - text.Length).Count('\n'),
        };
        try
        {
            using (var scan = XmlReader.Create(new StringReader(text), settings))
            {
                while (scan.Read())
                {
                    if (scan.Depth > Limits.Nesting)
                    {
                        throw file.Error(
                            ((IXmlLineInfo)scan).LineNumber,
                            $"elements are nested more than {Limits.Nesting} deep, which is the limit."
                        );
                    }
                }
            }

            using var reader = XmlReader.Create(new StringReader(text), settings);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw file.Error(
                error.LineNumber,
                $"the XML is damaged, truncated or uses an entity. {error.Message} Export the file again."
            );
        }
    }
}
