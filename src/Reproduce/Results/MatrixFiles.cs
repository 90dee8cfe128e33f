using GraphDistances.Formats.Arrays;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;
using Reproduce.Machine;
using Serilog;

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

    /// <summary>Refuses, before any work, if the names of an array's nodes would replace a file of the user's.</summary>
    public static void RequireWayForNames(string path, IReadOnlyList<string> names, ILogger log)
    {
        var namesFile = NpyFormat.NamesFileOf(path);
        if (!File.Exists(namesFile) || File.ReadAllText(namesFile) != NamesText(names))
        {
            OwnFilesBeside(path, log).RequireWay(Path.GetFileName(namesFile));
        }
    }

    public static void WriteNpy(string path, SquareMatrix matrix, IReadOnlyList<string> names, ILogger log)
    {
        AtomicFile.Write(path, stream => NpyFormat.Write(stream, matrix));
        var namesFile = NpyFormat.NamesFileOf(path);
        var files = OwnFilesBeside(path, log);
        files.Write(Path.GetFileName(namesFile), NamesText(names));
        files.WriteList();
        log.Information("An array has no names, so the order of its nodes is in {File}", namesFile);
    }

    private static string NamesText(IReadOnlyList<string> names) => Csv.Text(["node"], names.Select(name => new[] { name }));

    /// <summary>The user named only the array, so a hidden list says that the file of names is the tool's.</summary>
    private static OwnFiles OwnFilesBeside(string path, ILogger log) =>
        new(Path.GetDirectoryName(path)!, $".{Path.GetFileName(NpyFormat.NamesFileOf(path))}.own", log);
}
