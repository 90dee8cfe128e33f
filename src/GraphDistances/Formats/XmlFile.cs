using System.Xml;
using System.Xml.Linq;

namespace GraphDistances.Formats;

/// <summary>An attribute that nodes or edges may have. Only GraphML gives it a scope: node, edge or all.</summary>
internal sealed record DeclaredAttribute(string Name, string? Default, string Scope);

/// <summary>What GraphML and GEXF share. A document type is never read, so no entity is ever resolved or expanded.</summary>
internal sealed class XmlFile(SourceFile file)
{
    public XElement Root => field ??= Parse();

    public static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    public static Dictionary<string, string> DefaultsOf(IEnumerable<DeclaredAttribute> declared)
    {
        var values = AttributedEdges.NoValues();
        foreach (var attribute in declared.Where(attribute => attribute.Default is not null))
        {
            values[attribute.Name] = attribute.Default!;
        }

        return values;
    }

    /// <summary>By their ids.</summary>
    public Dictionary<string, DeclaredAttribute> Declared(IEnumerable<XElement> elements, string nameAttribute)
    {
        var declared = new Dictionary<string, DeclaredAttribute>();
        foreach (var element in elements)
        {
            var id = Required(element, "id");
            var fallback = Children(element, "default").FirstOrDefault()?.Value.Trim();
            declared[id] = new(element.Attribute(nameAttribute)?.Value ?? id, fallback, element.Attribute("for")?.Value ?? "all");
        }

        return declared;
    }

    public void AddGraph(
        RawGraph raw,
        IEnumerable<XElement> nodes,
        IEnumerable<XElement> edges,
        Func<XElement, Dictionary<string, string>> values,
        Predicate<XElement> isDirected
    )
    {
        foreach (var node in nodes)
        {
            raw.NewNode(Required(node, "id"), Line(node), values(node));
        }

        raw.IsMultigraph = true;
        var held = new AttributedEdges(raw);
        foreach (var edge in edges)
        {
            held.Add(Required(edge, "source"), Required(edge, "target"), values(edge), Line(edge), isDirected(edge));
        }

        held.Finish(held.DeclaredNode);
    }

    public BadInputException Error(XElement element, string message) => file.Error(Line(element), message);

    public string Required(XElement element, string name) =>
        element.Attribute(name)?.Value ?? throw Error(element, $"this {element.Name.LocalName} has no '{name}'. Add one.");

    private static int Line(XElement element) => ((IXmlLineInfo)element).LineNumber;

    private XElement Parse()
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
                    file.CheckDepth(scan.Depth, ((IXmlLineInfo)scan).LineNumber);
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
