using GraphDistances.Formats;
using GraphDistances.Formats.Arrays;

namespace Reproduce.Methods.External;

/// <summary>An external method's result in a binary file: a NumPy array, or the one matrix of a MAT file.</summary>
/// <param name="Shape">As the file has it. A NumPy array may have any number of dimensions.</param>
/// <param name="Open">Once the shape is known to be right, gives the entry at each row and column.</param>
internal sealed record ResultArray(double[] Shape, Func<Func<int, int, double>> Open)
{
    public string ShownShape => $"the shape ({string.Join(", ", Shape)})";

    /// <summary>Null for any other file, which is then text.</summary>
    public static ResultArray? In(SourceFile file)
    {
        if (file.Bytes.AsSpan().StartsWith(NpyFormat.Magic))
        {
            return OfNumPy(file);
        }

        return MatVariables.HasHeader(file.Bytes) ? OfMatlab(file) : null;
    }

    private static ResultArray OfNumPy(SourceFile file)
    {
        var array = NpyArray.Open(file, file.Bytes);
        var numbers = array.Numbers ?? throw file.Error("this array does not hold real numbers. Save it with the type float64.");
        Func<int, int, double> Open()
        {
            array.CheckLength(file);
            return Entries(numbers, (int)array.Shape[0], array.Shape.Length > 1 ? (int)array.Shape[1] : 1, array.IsByColumns);
        }

        return new(array.Shape, Open);
    }

    /// <summary>Single numbers beside it, such as the parameter, are passed over.</summary>
    private static ResultArray OfMatlab(SourceFile file)
    {
        var variables = MatVariables.Read(file);
        if (variables.Matrices.FindAll(one => one.Length > 1) is not [var matrix])
        {
            throw file.Error($"it must hold one real matrix, and has: {variables.Shown}. Name the result, as in save(out, 'K').");
        }

        Func<int, int, double> Open()
        {
            if (matrix is DenseMatrix dense && dense.Values.Count == (long)dense.Rows * dense.Columns)
            {
                return Entries(dense.Values, dense.Rows, dense.Columns, dense.IsByColumns);
            }

            SourceFile.CheckSize(file.Name, (double)sizeof(double) * matrix.Rows * matrix.Columns);
            var values = new double[matrix.Rows, matrix.Columns];
            matrix.ForEachEntry(file, (row, column, value) => values[row, column] = value);
            return (row, column) => values[row, column];
        }

        return new([matrix.Rows, matrix.Columns], Open);
    }

    private static Func<int, int, double> Entries(BinaryNumbers numbers, int rows, int columns, bool isByColumns) =>
        (row, column) => numbers[isByColumns ? (column * rows) + row : (row * columns) + column];
}
