using GraphDistances.Formats.Arrays;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;
using Reproduce.Machine;

namespace Reproduce.Results;

/// <summary>A matrix as <c>reproduce distances</c> writes it.</summary>
internal static class MatrixFiles
{
    /// <summary>With the nodes' names in the first row and column, and all digits.</summary>
    public static void WriteCsv(TextWriter writer, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        writer.Write(Csv.Line(["", .. names]));
        for (var s = 0; s < matrix.Size; s++)
        {
            // Adding zero turns −0 into 0.
            var values = Array.ConvertAll(matrix.Row(s).ToArray(), value => value + 0.0);
            writer.Write($"{Csv.Field(names[s])},{string.Join(',', values)}\n");
        }

        writer.Flush();
    }

    /// <summary>Returns the file beside it that has the nodes' names.</summary>
    public static string WriteNpy(string path, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        var namesFile = Path.ChangeExtension(path, ".nodes.csv");
        AtomicFile.Write(path, stream => NpyFormat.Write(stream, matrix));
        AtomicFile.Write(namesFile, Csv.Text(["node"], names.Select(name => new[] { name })));
        return namesFile;
    }
}
