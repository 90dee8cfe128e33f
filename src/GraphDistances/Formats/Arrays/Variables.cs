using System.Globalization;

namespace GraphDistances.Formats.Arrays;

/// <summary>The named arrays of a MAT or NumPy file.</summary>
internal sealed class Variables(SourceFile file)
{
    public List<StoredMatrix> Matrices { get; } = [];

    /// <summary>Lists of text: cell arrays, the rows of character matrices, and NumPy's strings.</summary>
    public List<(string Name, string[] Values)> Texts { get; } = [];

    /// <summary>The arrays that are neither, as a message shows them.</summary>
    public List<string> Others { get; } = [];

    public string Shown =>
        Wording.Choices([.. Matrices.Select(matrix => matrix.Shown), .. Texts.Select(text => text.Name), .. Others]);

    /// <summary>As the content of a cell: its text or its one number, or else nothing.</summary>
    public string AsCell =>
        Matrices is [DenseMatrix { Values.Count: 1 } number]
            ? Text(number.Values[0])
            : Texts.SelectMany(text => text.Values).FirstOrDefault("");

    public static Variables Read(SourceFile file, GraphFormat format) =>
        format == GraphFormat.Mat ? MatVariables.Read(file) : NpzVariables.Read(file, format);

    public static string Text(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The rows of a character matrix, which MATLAB stores by columns.</summary>
    public static string[] RowsOf(string text, int rows, int columns)
    {
        if (rows <= 1 || (long)rows * columns != text.Length || columns == 0)
        {
            return [text];
        }

        string RowAt(int row) => string.Concat(Enumerable.Range(0, columns).Select(column => text[(column * rows) + row]));
        return [.. Enumerable.Range(0, rows).Select(RowAt)];
    }

    /// <summary>The names of the vectors and the lists of text whose length fits.</summary>
    public List<string> Lists(Predicate<int> fits) =>
        [
            .. Matrices.Where(matrix => matrix.IsVector && fits(matrix.Length)).Select(matrix => matrix.Name),
            .. Texts.Where(text => fits(text.Values.Length)).Select(text => text.Name),
        ];

    /// <summary>A list of text, a vector, or a column for each class with a 1 in the rows of its nodes.</summary>
    public string[] Labels(string name, int nodes)
    {
        bool IsIt(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (Texts.Find(text => IsIt(text.Name)).Values is { } texts)
        {
            return texts;
        }

        var matrix =
            Matrices.Find(matrix => IsIt(matrix.Name))
            ?? throw file.Error($"it has no variable '{name}' to take labels from. Choose from: {Shown}.");
        return matrix.IsVector ? Array.ConvertAll(matrix.ToArray(file), Text) : OneHot(matrix, nodes);
    }

    private string[] OneHot(StoredMatrix matrix, int nodes)
    {
        var hasNodesDown = matrix.Rows == nodes || matrix.Columns != nodes;
        var labels = new string[Math.Min(Limits.Nodes, hasNodesDown ? matrix.Rows : matrix.Columns)];
        Array.Fill(labels, "");
        void Mark(int row, int column, double value)
        {
            var (node, label) = hasNodesDown ? (row, column) : (column, row);
            if (value != 0 && (value != 1 || node >= labels.Length))
            {
                var fault = $"{matrix.Shown} is not one label for each node, nor one-hot, as it holds {Text(value)}";
                throw file.Error($"the variable {fault}. Save the labels as a vector.");
            }

            // Two classes are enough to show that a node has several.
            if (value == 1 && !labels[node].Contains(' '))
            {
                labels[node] = $"{labels[node]} {label + 1}".Trim();
            }
        }

        matrix.ForEachEntry(file, Mark);
        return labels;
    }
}
