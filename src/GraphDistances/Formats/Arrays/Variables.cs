using System.Globalization;

namespace GraphDistances.Formats.Arrays;

/// <summary>The named arrays of a MAT or NumPy file.</summary>
internal sealed class Variables
{
    public List<StoredMatrix> Matrices { get; } = [];

    /// <summary>Lists of text: cell arrays, the rows of character matrices, and NumPy's strings.</summary>
    public List<(string Name, string[] Values)> Texts { get; } = [];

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

    public StoredMatrix? Find(string name) =>
        Matrices.Find(matrix => matrix.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Every variable that has one value for each of so many nodes.</summary>
    public Dictionary<string, string[]> Lists(SourceFile file, int count)
    {
        var lists = new Dictionary<string, string[]>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var vector in Matrices.Where(matrix =>
                Math.Min(matrix.Rows, matrix.Columns) == 1 && Math.Max(matrix.Rows, matrix.Columns) == count
            )
        )
        {
            // A sparse vector leaves out its zeros, which are a class like any other.
            var values = new double[count];
            vector.ForEachEntry(file, (row, column, value) => values[row + column] = value);
            lists[vector.Name] = Array.ConvertAll(values, Text);
        }

        foreach (var (name, values) in Texts.Where(text => text.Values.Length == count))
        {
            lists[name] = values;
        }

        return lists;
    }

    /// <summary>The labels in a variable that is no list: a column for each class, with a 1 in the rows of its nodes.</summary>
    public static string[] OneHot(SourceFile file, StoredMatrix matrix, int count)
    {
        BadInputException NotLabels(string why) =>
            file.Error(
                $"the variable {matrix.Shown} is not one label for each of the {count} nodes{why}. Save the labels as a vector."
            );
        if (matrix.Rows != count && matrix.Columns != count)
        {
            throw NotLabels("");
        }

        var labels = new string[count];
        Array.Fill(labels, "");
        void Mark(int row, int column, double value)
        {
            var node = matrix.Rows == count ? row : column;
            if (value == 0)
            {
                return;
            }

            if (value != 1 || labels[node] != "")
            {
                throw NotLabels(
                    $", nor one-hot: node {node + 1} has {(value == 1 ? "several classes" : $"the value {Text(value)}")}"
                );
            }

            labels[node] = Text(1 + (matrix.Rows == count ? column : row));
        }

        matrix.ForEachEntry(file, Mark);
        return labels;
    }
}
