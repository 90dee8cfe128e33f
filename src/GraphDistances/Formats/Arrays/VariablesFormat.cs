using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Splits;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Arrays;

/// <summary>A graph among a file's variables: a square matrix, or the two ends of each edge.</summary>
internal sealed class VariablesFormat(RawGraph raw, GraphFormat format)
{
    private readonly Variables variables = Variables.Read(raw.File, format);
    private readonly string? wanted = EdgeFields.AreIgnored(raw.Options) ? null : raw.Options.WeightFrom;

    public void Read()
    {
        var graph = Choose();
        var named = format == GraphFormat.Mat ? $"MAT variable '{graph.Name}'" : $"NumPy array '{graph.Name}'";
        var source = format == GraphFormat.Npy ? "NumPy array" : named;
        raw.Notes.Add(graph is SciPyMatrix { Name: "matrix" } ? "SciPy sparse matrix" : source);
        if (graph.Rows == graph.Columns)
        {
            raw.AddNumberedNodes(graph.Rows, graph.Columns, 0);
            raw.IsNameless = true;
            raw.MeansItsZeros = graph is CompressedMatrix or SciPyMatrix { Layout: "csr" or "csc" or "coo" };
            graph.ForEachEntry(raw.File, (row, column, value) => raw.AddEntry(row, column, value, 0));
            variables.Lists(length => length == graph.Rows).ForEach(name => raw.SetAttribute(name, variables.Labels(name, 0)));
        }
        else
        {
            AddEdges(graph);
        }

        if (raw.Options is { Labels: { } labels, LabelsFile: null } && !raw.HasStatedLabels)
        {
            raw.Attributes[labels] = new LabelList(raw, raw.File).InNodeOrder(variables.Labels(labels, raw.Names.Count));
        }
    }

    /// <summary>Features are square when each node has one of its own, and masks when there are as many splits.</summary>
    private static bool NamesNodeData(string name) =>
        name == "x" || Words.Plain(name).Contains("feat") || Words.Plain(name).Contains("mask");

    private static bool NamesEdges(string name) => Words.Plain(name).Contains("edge") || Words.Plain(name).Contains("link");

    /// <summary>E×2 or 2×E, and numbers of nodes: neither coordinates nor one-hot.</summary>
    private bool IsEdges(StoredMatrix matrix)
    {
        var hasShape = matrix is DenseMatrix { Rows: 2, Columns: > 2 } or DenseMatrix { Rows: > 2, Columns: 2 };
        var ends = hasShape ? matrix.ToArray(raw.File) : [];
        return ends.Any(end => end > 1) && ends.All(end => end >= 0 && double.IsInteger(end));
    }

    private StoredMatrix Choose()
    {
        var edges = variables.Matrices.FindAll(IsEdges);
        var squares = variables.Matrices.FindAll(matrix => matrix.Rows == matrix.Columns && matrix.Rows > 1);
        if (squares.Concat(edges).FirstOrDefault(matrix => matrix.Name == wanted) is { } chosen)
        {
            return chosen;
        }

        var called = edges.FindAll(matrix => NamesEdges(matrix.Name));
        var found = squares.FindAll(matrix => wanted is null && !(called.Count > 0 && NamesNodeData(matrix.Name)));
        if (found.Count == 0)
        {
            found = called.Count > 0 ? called : edges;
        }

        if (found.Count > 1)
        {
            throw raw.File.Error(
                $"several of its variables could be the graph: {Wording.Choices(found.Select(matrix => matrix.Shown))}. "
                    + $"Choose one with {Wording.Option("weight-from", "NAME")}."
            );
        }

        var kind = Mat73Variables.IsHdf5(raw.File.Bytes) ? "MAT 7.3 file (HDF5)" : "file";
        return found.FirstOrDefault()
            ?? throw raw.File.Error(
                $"this {kind} has no graph in it{(wanted is null ? "" : $" called '{wanted}'")}; "
                    + $"it has {(variables.Shown == "" ? "no variable that can be read" : variables.Shown)}. "
                    + "Save one square matrix of real numbers, dense or sparse; or the ends of E edges, as E×2 or 2×E."
            );
    }

    private void AddEdges(StoredMatrix edges)
    {
        raw.Notes[0] = $"edge list in the {raw.Notes[0]}";
        raw.ListsNodes = false;
        var ends = edges.ToArray(raw.File);
        var count = edges.Length;

        // A ring has as many nodes as edges, so a vector of that length may be about either.
        var vectors = variables.Matrices.FindAll(matrix => matrix.IsVector && matrix.Length == count);
        var mayBeOfNodes = count <= ends.Max() + 1;
        var names = vectors.ConvertAll(vector => vector.Name);
        bool IsOfEdges(string name) =>
            name != raw.Options.Labels && RawSplit.SetNamed(name) is null && (!mayBeOfNodes || NamesEdges(name));
        IEnumerable<string> ValuesOf(string name) =>
            IsOfEdges(name) ? vectors[names.IndexOf(name)].ToArray(raw.File).Select(Variables.Text) : [];
        var fields = EdgeFields.Choose(raw, names, ValuesOf, 0, wanted == edges.Name ? null : wanted);
        var weights = vectors.Find(vector => vector.Name == fields.Weight)?.ToArray(raw.File);
        var costs = vectors.Find(vector => vector.Name == fields.Cost)?.ToArray(raw.File);
        for (var edge = 0; edge < count; edge++)
        {
            var from = raw.Node(Variables.Text(ends[edge]), 0);
            var to = raw.Node(Variables.Text(ends[count + edge]), 0);
            raw.Add(from, to, weights?[edge], costs?[edge], 0, isDirected: raw.Options.ReadsArcs);
        }
    }
}
