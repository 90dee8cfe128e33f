using System.Globalization;

namespace GraphDistances.Formats;

/// <summary>A graph in a MAT file: its square matrix, and every vector of the same length as a node attribute.</summary>
internal static class MatFormat
{
    public const string Damaged = "the MAT file is truncated or damaged. Copy it again, or save it again with `save -v7`.";

    public static void Read(RawGraph raw)
    {
        var variables = new MatVariables(raw.File);
        var matrix = Choose(raw, variables.Matrices);
        raw.Notes.Add($"MAT variable '{matrix.Name}'");
        raw.AddNumberedNodes(matrix.Rows, matrix.Columns, 0);
        ForEachEntry(raw.File, matrix, (row, column, value) => raw.AddEntry(row, column, value, 0));

        var n = matrix.Rows;
        foreach (
            var vector in variables.Matrices.Where(other =>
                (other.Rows, other.Columns) == (n, 1) || (other.Rows, other.Columns) == (1, n)
            )
        )
        {
            ForEachEntry(raw.File, vector, (row, column, value) => raw.SetAttribute(vector.Name, row + column, Label(value)));
        }

        foreach (var (name, values) in variables.Texts.Where(text => text.Values.Length == n))
        {
            foreach (var (node, value) in values.Index())
            {
                raw.SetAttribute(name, node, value);
            }
        }
    }

    public static string Label(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static MatMatrix Choose(RawGraph raw, List<MatMatrix> matrices)
    {
        var wanted = EdgeFields.AreIgnored(raw.Options) ? null : raw.Options.WeightFrom;
        var found = matrices.FindAll(matrix =>
            wanted is null ? matrix.Rows == matrix.Columns && matrix.Rows > 1 : matrix.Name == wanted
        );
        var listed =
            matrices.Count == 0
                ? "no real matrix"
                : string.Join(", ", matrices.Take(10).Select(matrix => $"{matrix.Name} ({matrix.Rows}×{matrix.Columns})"));
        if (found.Count > 1)
        {
            throw raw.File.Error(
                $"it has several square matrices: {listed}. Choose one with {RawGraph.Option("weight-from", found[0].Name)}."
            );
        }

        if (found.Count == 0)
        {
            var missing = wanted is null ? "square matrix" : $"variable '{wanted}'";
            throw raw.File.Error(
                $"it has no {missing}; it has {listed}. Save the graph's matrix, as adjacency(G, 'weighted') gives it."
            );
        }

        return found[0];
    }

    private static void ForEachEntry(SourceFile file, MatMatrix matrix, Action<int, int, double> visit)
    {
        var values = matrix.Values;
        if (matrix.Sparse is not { } sparse)
        {
            var count = values.Count == (long)matrix.Rows * matrix.Columns ? values.Count : throw file.Error(Damaged);
            for (var i = 0; i < count; i++)
            {
                visit(i % matrix.Rows, i / matrix.Rows, values[i]);
            }

            return;
        }

        var (rows, starts) = sparse;

        // MATLAB tags a logical sparse matrix's values as doubles, but stores a byte for each.
        values = values.Count < rows.Count && values.Bytes.Length == rows.Count ? values with { Kind = 'u', Size = 1 } : values;
        for (var column = 0; column < matrix.Columns; column++)
        {
            var isIntact =
                starts.Count > matrix.Columns
                && starts[column] >= 0
                && starts[column] <= starts[column + 1]
                && starts[column + 1] <= Math.Min(rows.Count, values.Count);
            if (!isIntact)
            {
                throw file.Error(Damaged);
            }

            for (var i = (int)starts[column]; i < (int)starts[column + 1]; i++)
            {
                visit(rows[i] >= 0 && rows[i] < matrix.Rows ? (int)rows[i] : throw file.Error(Damaged), column, values[i]);
            }
        }
    }
}
