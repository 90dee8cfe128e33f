using System.Numerics.Tensors;
using GraphDistances.Formats;
using GraphDistances.Formats.Text;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods.External;

/// <summary>Reads an external method's vector for each node, from an array or from delimited text.</summary>
internal static class VectorReader
{
    /// <summary>With fewer nodes, a coordinate may by chance be another whole number for each.</summary>
    private const int FewNodes = 10;

    /// <summary>The vectors' inner products.</summary>
    public static SquareMatrix Kernel(SourceFile file, NodeOrder order)
    {
        var vectors = ResultArray.In(file) is { } array ? FromArray(array, file, order) : FromText(file, order);
        var kernel = new SquareMatrix(vectors.Length);
        Computation.For(vectors.Length, s =>
        {
            for (var t = 0; t <= s; t++)
            {
                kernel[s, t] = TensorPrimitives.Dot<double>(vectors[s], vectors[t]);
            }
        });
        return kernel.MirrorLower();
    }

    private static double[][] FromArray(ResultArray array, SourceFile file, NodeOrder order)
    {
        var n = order.Count;
        if (array.Shape is not ([_] or [_, > 0]) || array.Shape[0] != n)
        {
            throw WrongSize(file, array.ShownShape, n);
        }

        var entry = array.Open();
        var dimensions = array.Shape.Length == 1 ? 1 : (int)array.Shape[1];
        var vectors = new double[n][];
        foreach (var (i, node) in order.OfArray(file).Index())
        {
            vectors[node] = new double[dimensions];
            for (var j = 0; j < dimensions; j++)
            {
                vectors[node][j] = entry(i, j);
            }
        }

        return vectors;
    }

    /// <summary>The last n rows hold the numbers. Titles and a header may be above them, and labels before them.</summary>
    private static double[][] FromText(SourceFile file, NodeOrder order)
    {
        var n = order.Count;
        var table = DelimitedText.Read(file);
        var rows = table.Rows.TakeLast(n).ToList();
        if (rows.Count < n || table.Rows.SkipLast(n).Any(row => !IsAboveVectors(row.Fields, n)))
        {
            throw WrongSize(file, $"{table.Rows.Count:N0} rows", n);
        }

        var width = rows.CountBy(row => row.Fields.Length).MaxBy(count => count.Value).Key;
        if (rows.Find(row => row.Fields.Length != width) is { } odd)
        {
            throw file.Error(odd.Line, $"this row has {odd.Fields.Length} fields, and most have {width}. Give all as many.");
        }

        var firstColumn = rows.ConvertAll(row => row[0]);
        var lead = width > 1 && AreLabels(firstColumn, table.Separator) ? 1 : 0;
        var nodes = lead == 0 ? order.AsListed : order.Of(firstColumn, file, rows[0].Line);
        var vectors = new double[n][];
        foreach (var (node, row) in nodes.Zip(rows))
        {
            double Number(string text) => MatrixReader.Number(text, table.Separator, file, row.Line);
            vectors[node] = Array.ConvertAll(row.Fields[lead..], Number);
        }

        for (var j = 0; n >= FewNodes && width > 1 && j < width - lead; j++)
        {
            if (vectors.All(vector => double.IsInteger(vector[j])) && vectors.DistinctBy(vector => vector[j]).Count() == n)
            {
                throw file.Error($"column {lead + j + 1} seems to number the nodes. Keep labels in the first column only.");
            }
        }

        return vectors;
    }

    /// <summary>A title, names of columns, pandas' numbers for them, or the counts with which word2vec begins.</summary>
    private static bool IsAboveVectors(string[] fields, int n)
    {
        static bool CountsUp(IEnumerable<string> names) => names.Index().All(name => name.Item == $"{name.Index}");

        var afterLabel = fields.Length > 1 ? fields[1..] : fields;
        var hasWords = !afterLabel.All(NumberReader.IsNumber);
        var hasCounts = fields.Length == 2 && fields[0] == $"{n}";
        return hasWords || hasCounts || CountsUp(fields) || CountsUp(afterLabel);
    }

    /// <summary>Coordinates are not words, nor whole numbers that mostly differ.</summary>
    private static bool AreLabels(List<string> column, char separator)
    {
        bool IsLabel(string text) =>
            NumberReader.Parse(separator == ',' ? text : text.Replace(',', '.')) is not { } number || double.IsInteger(number);
        return column.Where(IsLabel).Distinct().Count() > column.Count / 2;
    }

    private static BadInputException WrongSize(SourceFile file, string found, int n) =>
        file.Error($"it has {found}, but the graph has {n:N0} nodes. Give a row of numbers for each node.");
}
