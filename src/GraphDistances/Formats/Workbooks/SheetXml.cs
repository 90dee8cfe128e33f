using System.Xml;

namespace GraphDistances.Formats.Workbooks;

/// <summary>What ExcelDataReader does not check in a .xlsx file: its size, its nesting, and cells that it would give as empty.</summary>
internal static class SheetXml
{
    private const int MostRows = 1 << 20;

    public static void Check(SourceFile file)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        foreach (var (name, bytes) in ZipParts.Unpack(file).Where(part => Path.GetExtension(part.Key) is ".xml" or ".rels"))
        {
            using var reader = XmlReader.Create(new MemoryStream(bytes), settings);
            Scan(file, reader, isSheet: name.StartsWith("xl/worksheets/", StringComparison.Ordinal));
        }
    }

    private static void Scan(SourceFile file, XmlReader reader, bool isSheet)
    {
        string? place = null;
        string? type = null;
        var awaitsValue = false;
        while (reader.Read())
        {
            XmlFile.CheckDepth(file, reader);
            switch (isSheet ? reader.NodeType : XmlNodeType.None, reader.LocalName)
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
                    if (type == "e" && reader.Value != "#N/A")
                    {
                        throw file.Error($"the cell {place} holds the error {reader.Value}. Correct it, or empty it.");
                    }

                    break;
                case (XmlNodeType.EndElement, "c") when awaitsValue:
                    throw file.Error(
                        $"the cell {place} holds a formula that was never calculated. "
                            + "Open the workbook in a spreadsheet, and save it."
                    );
            }
        }
    }
}
