using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using PureHDF;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A graph in the binary formats, written from their specifications.</summary>
public static class BinaryLayouts
{
    public static byte[] Npy(Sample graph) => Npy("<f8", $"{graph.Size}, {graph.Size}", Bytes(Dense(graph)));

    public static byte[] Npy(string type, string shape, byte[] data)
    {
        var header = $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({shape}), }}".PadRight(117) + "\n";
        return [0x93, .. "NUMPY"u8, 1, 0, 118, 0, .. Encoding.ASCII.GetBytes(header), .. data];
    }

    public static byte[] Npz(Sample graph)
    {
        var (values, places, starts) = Sparse(graph);
        return Zip(
            ("format.npy", Npy("|S3", "", Encoding.ASCII.GetBytes(graph.Pick("csr", "csc")))),
            ("shape.npy", Npy("<i4", "2,", Bytes([graph.Size, graph.Size]))),
            ("data.npy", Npy("<f8", $"{values.Length},", Bytes(values))),
            ("indices.npy", Npy("<i4", $"{places.Length},", Bytes(places))),
            ("indptr.npy", Npy("<i4", $"{starts.Length},", Bytes(starts)))
        );
    }

    /// <summary>As PyTorch Geometric and its datasets have them, beside features that may be square.</summary>
    public static byte[] EdgeArrays(Sample graph)
    {
        var first = graph.Pick(0, 1);
        graph.Rename(node => Sample.Text(first + node));
        var back = graph.Edges.Select(edge => (edge.To, edge.From, edge.Weight));
        var edges = graph.Chance(0.5) ? graph.Edges : [.. graph.Edges, .. back];
        int[] along = [.. edges.Select(edge => first + edge.From), .. edges.Select(edge => first + edge.To)];
        int[] down = [.. edges.SelectMany(edge => new[] { first + edge.From, first + edge.To })];
        var ends = graph.Pick(Npy("<i4", $"2, {edges.Count}", Bytes(along)), Npy("<i4", $"{edges.Count}, 2", Bytes(down)));
        var width = graph.Pick(2, 3, graph.Size);
        (string, byte[])[] parts =
        [
            (graph.Pick("edge_index.npy", "edges.npy", "links.npy"), ends),
            ("x.npy", Npy("<f8", $"{graph.Size}, {width}", Bytes([.. Enumerable.Repeat(0.5, graph.Size * width)]))),
            ("y.npy", Npy("<i4", $"{graph.Size},", Bytes([.. graph.Nodes.Select(node => node % 3)]))),
            ("edge_weight.npy", Npy("<f8", $"{edges.Count},", Bytes([.. edges.Select(edge => edge.Weight)]))),
        ];
        return graph.IsWeighted ? Zip(parts) : graph.Pick(ends, Zip(parts[..^1]));
    }

    public static byte[] Mat(Sample graph)
    {
        static byte[] Element(int type, byte[] data) => [.. Bytes([type, data.Length]), .. data, .. new byte[-data.Length & 7]];
        var (values, places, starts) = Sparse(graph);
        var isSparse = graph.Chance(0.5);
        byte[] head =
        [
            .. Element(6, Bytes([isSparse ? 5 : 6, values.Length])),
            .. Element(5, Bytes([graph.Size, graph.Size])),
            .. Element(1, [(byte)'A']),
        ];
        byte[] data = isSparse
            ? [.. Element(5, Bytes(places)), .. Element(5, Bytes(starts)), .. Element(9, Bytes(values))]
            : Element(9, Bytes(Dense(graph)));
        return
        [
            .. Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file".PadRight(124)),
            0,
            1,
            .. "IM"u8,
            .. Element(14, [.. head, .. data]),
        ];
    }

    public static byte[] Mat73(Sample graph)
    {
        var size = (ulong)graph.Size;
        var matrix = new H5Dataset(Dense(graph), fileDims: [size, size]) { Attributes = { ["MATLAB_class"] = "double" } };
        using var stream = new MemoryStream();
        new H5File { ["A"] = matrix }.Write(stream);
        return stream.ToArray();
    }

    public static byte[] Workbook(params (string Name, List<List<string>> Rows)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Sheet(List<List<string>> rows) =>
            $"<worksheet {Main}><sheetData>{string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"))}</sheetData></worksheet>";
        var listed = string.Concat(sheets.Select((sheet, at) => $"<sheet name='{sheet.Name}' sheetId='{at + 1}' r:id='s{at}'/>"));
        var links = string.Concat(
            sheets.Select((_, at) => $"<Relationship Id='s{at}' Type='{Relations}/worksheet' Target='worksheets/s{at}.xml'/>")
        );
        (string Name, string Xml)[] parts =
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{listed}</sheets></workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>"
            ),
            .. sheets.Select((sheet, at) => ($"xl/worksheets/s{at}.xml", Sheet(sheet.Rows))),
        ];
        return Zip([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml)))]);
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] parts)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in parts)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return stream.ToArray();
    }

    /// <summary>Text that starts with &lt; is the cell's XML.</summary>
    private static string Cell(string text) =>
        text switch
        {
            "" => "<c/>",
            ['<', ..] => text,
            _ when double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
        };

    private static byte[] Bytes<T>(T[] numbers)
        where T : struct => MemoryMarshal.AsBytes(numbers.AsSpan()).ToArray();

    private static double[] Dense(Sample graph)
    {
        graph.NumberFromOne();
        return [.. graph.Matrix.Cast<double>()];
    }

    private static (double[] Values, int[] Places, int[] Starts) Sparse(Sample graph)
    {
        var entries = Dense(graph).Index().Where(entry => entry.Item > 0).ToList();
        var starts = Enumerable.Range(0, graph.Size + 1).Select(row => entries.Count(entry => entry.Index / graph.Size < row));
        return ([.. entries.Select(entry => entry.Item)], [.. entries.Select(entry => entry.Index % graph.Size)], [.. starts]);
    }
}
