namespace GraphDistances.Formats.Arrays;

/// <summary>A sparse matrix as scipy.sparse.save_npz stores it, in any of its five layouts.</summary>
/// <param name="Name">What to call it.</param>
/// <param name="Rows">Its height.</param>
/// <param name="Columns">Its width.</param>
/// <param name="Layout">csr, csc, coo, dia or bsr.</param>
/// <param name="Parts">Its arrays, by SciPy's names for them.</param>
internal sealed record SciPyMatrix(string Name, int Rows, int Columns, string Layout, Dictionary<string, NpyArray> Parts)
    : StoredMatrix(Name, Rows, Columns)
{
    /// <summary>To SciPy, entries in the same place add up, and true and true are true.</summary>
    public override void ForEachEntry(SourceFile file, Action<int, int, double> visit)
    {
        var sums = new Dictionary<(int Row, int Column), double>();
        void Add(double row, double column, double value)
        {
            var isInside = row >= 0 && row < Rows && column >= 0 && column < Columns;
            var place = isInside ? ((int)row, (int)column) : throw file.Damaged();
            var sum = sums.GetValueOrDefault(place) + value;
            sums[place] = Parts["data"].Items.Kind == 'b' ? Math.Min(1, sum) : sum;
        }

        Action<SourceFile, Action<double, double, double>> read = Layout switch
        {
            "csr" or "csc" or "bsr" => ReadBlocks,
            "coo" => ReadCoordinates,
            "dia" => ReadDiagonals,
            _ => throw file.Error($"the sparse layout {Wording.Quote(Layout)} is not read. Save the matrix after A.tocsr()."),
        };
        read(file, Add);
        foreach (var (place, value) in sums)
        {
            visit(place.Row, place.Column, value);
        }
    }

    private BinaryNumbers Part(SourceFile file, string name)
    {
        var array = Parts.GetValueOrDefault(name) ?? throw file.Damaged();
        var numbers = array.Numbers ?? throw file.Error("the matrix does not hold real numbers. Save it after A.astype(float).");
        array.CheckLength(file);
        return numbers;
    }

    private void ReadCoordinates(SourceFile file, Action<double, double, double> add)
    {
        // The two lists of coordinates may be the rows of one array.
        var values = Part(file, "data");
        var isOneArray = Parts.ContainsKey("coords");
        var rows = Part(file, isOneArray ? "coords" : "row");
        var columns = isOneArray ? rows : Part(file, "col");
        var offset = isOneArray ? values.Count : 0;
        if (rows.Count != offset + values.Count || columns.Count != rows.Count)
        {
            throw file.Damaged();
        }

        for (var i = 0; i < values.Count; i++)
        {
            add(rows[i], columns[offset + i], values[i]);
        }
    }

    private void ReadDiagonals(SourceFile file, Action<double, double, double> add)
    {
        var values = Part(file, "data");
        var offsets = Part(file, "offsets");
        if (Parts["data"] is not { Shape: [var count, var length] } array || count != offsets.Count)
        {
            throw file.Damaged();
        }

        void AddIfInside(int diagonal, int column, double value)
        {
            var row = column - offsets[diagonal];
            if (row >= 0 && row < Rows && column < Columns)
            {
                add(row, column, value);
            }
        }

        new DenseMatrix(Name, (int)count, (int)length, values, array.IsByColumns).ForEachEntry(file, AddIfInside);
    }

    /// <summary>The blocks are the entries of a smaller matrix, in the order of their values. In csr and csc they are 1×1.</summary>
    private void ReadBlocks(SourceFile file, Action<double, double, double> add)
    {
        var values = Part(file, "data");
        var places = Part(file, "indices");
        var starts = Part(file, "indptr");
        var (height, width) = Parts["data"] switch
        {
            { Shape: [_] } when Layout != "bsr" => (1, 1),
            { Shape: [_, > 0 and var down, > 0 and var across], IsByColumns: false } => ((int)down, (int)across),
            _ => throw file.Damaged(),
        };
        if (values.Count != (long)places.Count * height * width || starts.Count == 0 || starts[0] != 0)
        {
            throw file.Damaged();
        }

        var next = 0;
        void AddBlock(int blockRow, int blockColumn, double _)
        {
            for (var i = 0; i < height * width; i++)
            {
                var (row, column) = Math.DivRem(i, width);
                add((blockRow * height) + row, (blockColumn * width) + column, values[next++]);
            }
        }

        var blocks = new CompressedMatrix(Name, Rows / height, Columns / width, places, places, starts, Layout == "csc");
        blocks.ForEachEntry(file, AddBlock);
    }
}
