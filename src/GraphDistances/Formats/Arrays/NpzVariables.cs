namespace GraphDistances.Formats.Arrays;

/// <summary>The arrays of a .npz file, from scipy.sparse.save_npz or from numpy.savez; or the only one of a .npy file.</summary>
internal static class NpzVariables
{
    private static readonly string[] SparseParts =
    [
        "shape",
        "format",
        "data",
        "indices",
        "indptr",
        "row",
        "col",
        "coords",
        "offsets",
    ];

    public static bool IsNpz(SourceFile file) =>
        ZipParts.IsZip(file) && ZipParts.Names(file).TrueForAll(name => name.EndsWith(".npy", StringComparison.Ordinal));

    public static Variables Read(SourceFile file, GraphFormat format)
    {
        var arrays = new Dictionary<string, NpyArray>();
        foreach (var (name, bytes) in format == GraphFormat.Npy ? new() { ["array"] = file.Bytes } : ZipParts.Unpack(file))
        {
            arrays[Path.GetFileNameWithoutExtension(name)] = NpyArray.Open(file, bytes);
        }

        // Collections keep several matrices in one file, as adj_data, adj_indices and so on.
        var variables = new Variables(file);
        foreach (var name in arrays.Keys.Where(name => name.EndsWith("shape", StringComparison.Ordinal)).ToList())
        {
            var prefix = name[..^"shape".Length];
            if (arrays.ContainsKey(prefix + "data") && arrays.ContainsKey(name))
            {
                variables.Matrices.Add(TakeSparse(file, arrays, prefix));
            }
        }

        foreach (var (name, array) in arrays)
        {
            array.AddTo(variables, file, name);
        }

        return variables;
    }

    private static SciPyMatrix TakeSparse(SourceFile file, Dictionary<string, NpyArray> arrays, string prefix)
    {
        var parts = new Dictionary<string, NpyArray>();
        foreach (var part in SparseParts)
        {
            if (arrays.Remove(prefix + part, out var array))
            {
                parts[part] = array;
            }
        }

        if (parts["shape"].Numbers is not { Count: 2 } shape || !(shape[0] >= 0 && shape[1] >= 0))
        {
            throw file.Error("its sparse array is no matrix. Save the square matrix of affinities.");
        }

        var layout = parts.ContainsKey("indptr") ? "csr" : "coo";
        if (parts.GetValueOrDefault("format") is { IsText: true } format)
        {
            layout = format.Texts().FirstOrDefault() ?? "";
        }

        var name = prefix == "" ? "matrix" : prefix.TrimEnd('_', '.');
        return new SciPyMatrix(name, (int)shape[0], (int)shape[1], layout, parts);
    }
}
