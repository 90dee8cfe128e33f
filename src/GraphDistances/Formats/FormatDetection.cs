using System.Text.RegularExpressions;
using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Workbooks;

namespace GraphDistances.Formats;

/// <summary>Tells a format that declares itself from the start of the file.</summary>
internal static partial class FormatDetection
{
    /// <summary>Null for delimited text, which only its rows can tell apart.</summary>
    public static GraphFormat? Detect(SourceFile file)
    {
        if (file.Bytes.AsSpan().StartsWith(NpyFormat.Magic))
        {
            return GraphFormat.Npy;
        }

        if (Workbook.IsWorkbook(file))
        {
            return GraphFormat.Excel;
        }

        if (NpzVariables.IsNpz(file))
        {
            return GraphFormat.Npz;
        }

        if (MatVariables.HasHeader(file.Bytes) || file.Extension == ".mat")
        {
            return GraphFormat.Mat;
        }

        var start = file.Start;
        return start switch
        {
            _ when MatrixMarketFormat.BannerStart().IsMatch(start) => GraphFormat.Mtx,
            _ when XmlStart().IsMatch(start) && GexfRoot().IsMatch(start) => GraphFormat.Gexf,
            _ when file.Extension == ".gexf" && !XmlStart().IsMatch(start) => GraphFormat.Gexf,
            _ when XmlStart().IsMatch(start) || file.Extension == ".graphml" => GraphFormat.GraphMl,
            _ when PajekStart().IsMatch(start) => GraphFormat.Pajek,
            _ when GmlStart().IsMatch(start) || file.Extension == ".gml" => GraphFormat.Gml,
            _ => null,
        };
    }

    [GeneratedRegex(@"^<(\?xml|!|(\w+:)?graphml|gexf|html)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"<(\w+:)?gexf[\s>]")]
    private static partial Regex GexfRoot();

    [GeneratedRegex(@"^[ \t]*\*vertices\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline)]
    private static partial Regex PajekStart();

    [GeneratedRegex(@"^[ \t]*graph\s*\[", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline)]
    private static partial Regex GmlStart();
}
