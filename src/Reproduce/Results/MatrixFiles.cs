using GraphDistances.Formats.Arrays;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Results;

/// <summary>The names of a matrix's rows and columns. The targets are null if they are the rows' nodes.</summary>
internal sealed record MatrixNames(IReadOnlyList<string> Rows, IReadOnlyList<string>? Targets)
{
    public IReadOnlyList<string> Columns => Targets ?? Rows;
}

/// <summary>A matrix, given row by row, as <c>reproduce distances</c> writes it.</summary>
internal static class MatrixFiles
{
    /// <summary>So many rows are turned into text at once, on all threads.</summary>
    private const int RowsAtOnce = 32;

    public static bool IsArray(string path) => Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase);

    public static void Write(string path, Func<ReadOnlySpan<double>> values, MatrixNames names)
    {
        void AsArray(Stream stream) => NpyFormat.Write(stream, values(), names.Rows.Count);
        void AsText(Stream stream) => WriteCsv(new StreamWriter(stream, bufferSize: 1 << 16), values, names);
        AtomicFile.WriteThrough(path, IsArray(path) ? AsArray : AsText);
    }

    /// <summary>With the nodes' names in the first row and column, and all digits.</summary>
    public static void WriteCsv(TextWriter writer, Func<ReadOnlySpan<double>> values, MatrixNames names)
    {
        var width = names.Columns.Count;
        var rowNames = Csv.Text(names.Rows.Select(name => new[] { name })).Split('\n');
        string Line(int s)
        {
            // Adding zero turns −0 into 0.
            var row = Array.ConvertAll(values().Slice(s * width, width).ToArray(), value => value + 0.0);
            return $"{rowNames[s]},{string.Join(',', row)}\n";
        }

        using var progress = Progress.Begin("writing", names.Rows.Count);
        Csv.Write(writer, [["", .. names.Columns]]);
        foreach (var rows in Enumerable.Range(0, names.Rows.Count).Chunk(RowsAtOnce))
        {
            var lines = new string[rows.Length];
            Computation.For(rows.Length, i => lines[i] = Line(rows[i]));
            Array.ForEach(lines, writer.Write);
            progress.Advance(rows.Length);
        }

        writer.Flush();
    }

    /// <summary>Refuses, before any work, if the names of an array's nodes would replace a file of the user's.</summary>
    public static void RequireWayForNames(string path, MatrixNames names, ILogger log)
    {
        foreach (var (file, text, _) in FilesOfNames(path, names))
        {
            if (!File.Exists(file) || File.ReadAllText(file) != text)
            {
                GeneratedFilesBeside(path, log).RequireWay(Path.GetFileName(file));
            }
        }
    }

    public static void WriteNamesBeside(string path, MatrixNames names, ILogger log)
    {
        var files = GeneratedFilesBeside(path, log);
        foreach (var (file, text, what) in FilesOfNames(path, names))
        {
            files.Write(Path.GetFileName(file), text);
            log.Information("An array has no names, so the order of its {What} is in {File}", what, file);
        }

        if (names.Targets is null)
        {
            // That of an earlier array would now mislead.
            files.Remove(Path.GetFileName(TargetsFileOf(path)));
        }

        files.WriteList();
    }

    private static string TargetsFileOf(string path) => Path.ChangeExtension(path, ".targets.csv");

    private static (string File, string Text, string What)[] FilesOfNames(string path, MatrixNames names)
    {
        static string Text(IReadOnlyList<string> nodes) => Csv.Text(nodes.Prepend("node").Select(name => new[] { name }));
        var ofRows = (NpyFormat.NamesFileOf(path), Text(names.Rows), names.Targets is null ? "nodes" : "rows");
        return names.Targets is null ? [ofRows] : [ofRows, (TargetsFileOf(path), Text(names.Targets), "columns")];
    }

    /// <summary>The user named only the array, so a hidden list says that the files of names are the tool's.</summary>
    private static GeneratedFiles GeneratedFilesBeside(string path, ILogger log) =>
        new(Path.GetDirectoryName(path)!, $".{Path.GetFileName(NpyFormat.NamesFileOf(path))}.own", log);
}
