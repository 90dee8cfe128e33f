using System.Xml;
using System.Xml.Linq;

namespace GraphDistances.Formats;

/// <summary>An XML file, whatever its namespaces. A document type is never read, so no entity is ever resolved or expanded.</summary>
internal sealed class XmlFile(SourceFile file)
{
    public XElement Root => field ??= Parse();

    public static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    public static int Line(XElement element) => ((IXmlLineInfo)element).LineNumber;

    public BadInputException Error(XElement element, string message) => file.Error(Line(element), message);

    public string Required(XElement element, string name) =>
        element.Attribute(name)?.Value ?? throw Error(element, $"this {element.Name.LocalName} has no '{name}'. Add one.");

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
