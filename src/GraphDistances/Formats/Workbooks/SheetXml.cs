using System.Xml;
using System.Xml.Linq;

namespace GraphDistances.Formats.Workbooks;

/// <summary>What ExcelDataReader does not check in a .xlsx file: its size, its nesting, and cells that it would give as empty.</summary>
internal static class SheetXml
{
    /// <summary>Excel has no more.</summary>
    public const int MostRows = 1 << 20;

    /// <summary>The first fault of each sheet that has one, by the sheet's name.</summary>
    public static Dictionary<string, string?> Faults(SourceFile file)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        XmlReader Open(byte[] bytes) => XmlReader.Create(new MemoryStream(bytes), settings);
        var parts = ZipParts.Unpack(file);
        var faults = parts.Where(part => Path.GetExtension(part.Key) is ".xml" or ".rels")
            .ToLookup(part => Path.GetFileName(part.Key), part => Scan(file, Open(part.Value)));

        // The workbook gives each sheet an id, and its relations give each id a part.
        var targets = XDocument.Load(Open(parts["xl/_rels/workbook.xml.rels"])).Root!.Elements()
            .ToDictionary(link => link.Attribute("Id")!.Value, link => Path.GetFileName(link.Attribute("Target")!.Value));
        var sheets = XDocument.Load(Open(parts["xl/workbook.xml"])).Descendants().Where(item => item.Name.LocalName == "sheet");
        string Part(XElement sheet) => targets[sheet.Attributes().First(value => value.Name.LocalName == "id").Value];
        return sheets.ToDictionary(sheet => sheet.Attribute("name")!.Value, sheet => faults[Part(sheet)].Max());
    }

    private static string? Scan(SourceFile file, XmlReader reader)
    {
        string? fault = null;
        string? place = null;
        string? type = null;
        var awaitsValue = false;
        while (reader.Read())
        {
            file.CheckDepth(reader.Depth);
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row") when long.TryParse(reader.GetAttribute("r"), out var row) && row > MostRows:
                    throw file.Damaged();
                case (XmlNodeType.Element, "c"):
                    place = reader.GetAttribute("r");
                    type = reader.GetAttribute("t");
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsValue = type != "str";
                    break;
                case (XmlNodeType.Element, "v") when !reader.IsEmptyElement && reader.Read() && reader.Value != "":
                    awaitsValue = false;
                    fault ??= type == "e" && reader.Value != "#N/A" ? Workbook.ErrorIn(place, reader.Value) : null;
                    break;
                case (XmlNodeType.EndElement, "c") when awaitsValue:
                    fault ??= $"the cell {place} holds a formula that was never calculated. Open the workbook, and save it.";
                    break;
            }
        }

        return fault;
    }
}
