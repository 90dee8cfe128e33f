using GraphDistances.Formats.Arrays;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Results;

/// <summary>A matrix as <c>reproduce distances</c> writes it.</summary>
internal static class MatrixFiles
{
    /// <summary>So many rows are turned into text at once, on all threads.</summary>
    private const int RowsAtOnce = 32;

    public static bool IsArray(string path) => Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase);

    public static void Write(string path, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        void AsArray(Stream stream) => NpyFormat.Write(stream, matrix);
        void AsText(Stream stream) => WriteCsv(new StreamWriter(stream, bufferSize: 1 << 16), matrix, names);
        AtomicFile.WriteThrough(path, IsArray(path) ? AsArray : AsText);
    }

    /// <summary>With the nodes' names in the first row and column, and all digits.</summary>
    public static void WriteCsv(TextWriter writer, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        string Line(int s)
        {
            // Adding zero turns −0 into 0.
            var values = Array.ConvertAll(matrix.Row(s).ToArray(), value => value + 0.0);
            return $"{Csv.Field(names[s])},{string.Join(',', values)}\n";
        }

        using var progress = Progress.Begin("writing", matrix.Size);
        writer.Write(Csv.Line(["", .. names]));
        foreach (var rows in Enumerable.Range(0, matrix.Size).Chunk(RowsAtOnce))
        {
            var lines = new string[rows.Length];
            Computation.For(rows.Length, i => lines[i] = Line(rows[i]));
            Array.ForEach(lines, writer.Write);
            progress.Advance(rows.Length);
        }

        writer.Flush();
    }

    /// <summary>Refuses, before any work, if the names of an array's nodes would replace a file of the user's.</summary>
    public static void RequireWayForNames(string path, IReadOnlyList<string> names, ILogger log)
    {
        var namesFile = NpyFormat.NamesFileOf(path);
        if (!File.Exists(namesFile) || File.ReadAllText(namesFile) != NamesText(names))
        {
            GeneratedFilesBeside(path, log).RequireWay(Path.GetFileName(namesFile));
        }
    }

    public static void WriteNamesBeside(string path, IReadOnlyList<string> names, ILogger log)
    {
        var namesFile = NpyFormat.NamesFileOf(path);
        var files = GeneratedFilesBeside(path, log);
        files.Write(Path.GetFileName(namesFile), NamesText(names));
        files.WriteList();
        log.Information("An array has no names, so the order of its nodes is in {File}", namesFile);
    }

    private static string NamesText(IReadOnlyList<string> names) => Csv.Text(["node"], names.Select(name => new[] { name }));

    /// <summary>The user named only the array, so a hidden list says that the file of names is the tool's.</summary>
    private static GeneratedFiles GeneratedFilesBeside(string path, ILogger log) =>
        new(Path.GetDirectoryName(path)!, $".{Path.GetFileName(NpyFormat.NamesFileOf(path))}.own", log);
}
