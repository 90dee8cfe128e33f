namespace GraphDistances.Formats.Arrays;

/// <summary>A graph among a file's variables: its square matrix, and every list of the same length as a node attribute.</summary>
internal static class VariablesFormat
{
    public static void ReadMat(RawGraph raw)
    {
        var variables = MatVariables.Read(raw.File);
        var format = Mat73Variables.IsHdf5(raw.File.Bytes) ? "MAT 7.3 file (HDF5)" : "MAT file";
        var matrix = Choose(raw, variables, format, "as adjacency(G, 'weighted') gives it");
        raw.Notes.Add($"MAT variable '{matrix.Name}'");
        Add(raw, variables, matrix);
    }

    public static void ReadNpz(RawGraph raw)
    {
        var variables = NpzVariables.Read(raw.File);
        var matrix = Choose(raw, variables, ".npz file", "with scipy.sparse.save_npz");
        raw.Notes.Add(matrix is SciPyMatrix { Name: "matrix" } ? "SciPy sparse matrix" : $"NumPy array '{matrix.Name}'");
        Add(raw, variables, matrix);
    }

    private static void Add(RawGraph raw, Variables variables, StoredMatrix matrix)
    {
        raw.AddNumberedNodes(matrix.Rows, matrix.Columns, 0);
        raw.IsNameless = true;
        matrix.ForEachEntry(raw.File, (row, column, value) => raw.AddEntry(row, column, value, 0));
        foreach (var (name, values) in variables.Lists(raw.File, matrix.Rows))
        {
            raw.SetAttribute(name, values);
        }

        if (
            raw.Options is { Labels: { } wanted, LabelsFile: null }
            && !raw.Attributes.ContainsKey(wanted)
            && variables.Find(wanted) is { } labels
        )
        {
            raw.SetAttribute(wanted, Variables.OneHot(raw.File, labels, matrix.Rows));
        }
    }

    private static StoredMatrix Choose(RawGraph raw, Variables variables, string format, string howToSave)
    {
        var matrices = variables.Matrices;
        var wanted = EdgeFields.AreIgnored(raw.Options) ? null : raw.Options.WeightFrom;
        var found = matrices.FindAll(matrix =>
            wanted is null ? matrix.Rows == matrix.Columns && matrix.Rows > 1 : matrix.Name == wanted
        );
        var listed =
            matrices.Count == 0 ? "no variable that is a real matrix" : Wording.List(matrices.Select(matrix => matrix.Shown));
        if (found.Count > 1)
        {
            throw raw.File.Error(
                $"it has several square matrices: {Wording.List(found.Select(matrix => matrix.Shown))}. "
                    + $"Choose one with {RawGraph.Option("weight-from", "NAME")}."
            );
        }

        if (found.Count == 0)
        {
            var missing = wanted is null ? "no graph in it: no square matrix" : $"no variable '{wanted}'";
            throw raw.File.Error($"this {format} has {missing}; it has {listed}. Save the graph's matrix, {howToSave}.");
        }

        return found[0];
    }
}
