namespace GraphDistances;

/// <summary>The sizes past which input is refused. <c>docs/formats.md</c> states them.</summary>
internal static class Limits
{
    /// <summary>The most bytes in a file, after decompression.</summary>
    public const int FileBytes = 1 << 30;

    /// <summary>The most characters in a line of a table. A row of the largest matrix has a tenth as many.</summary>
    public const int LineLength = 16_000_000;

    /// <summary>The most fields in a row of a table.</summary>
    public const int Fields = 1_000_000;

    /// <summary>The deepest nesting in GML, XML, MAT and YAML.</summary>
    public const int Nesting = 32;

    /// <summary>The n×n matrices that the leanest dense ways hold at once, results included.</summary>
    public const int DenseMatrices = 3;

    /// <summary>The largest n for which n² elements fit in one array.</summary>
    private const int LargestMatrix = 46_340;

    private const int LargestGraph = 100_000_000;

    /// <summary>The machine's memory, or the container's limit.</summary>
    public static long Memory { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>In any graph. With its name and a few edges, a node takes about this many bytes while it is read.</summary>
    public static int Nodes { get; } = (int)Math.Min(LargestGraph, Memory / 1000);

    /// <summary>In a matrix of all pairs.</summary>
    public static int MatrixNodes { get; } = NodesOfMatrices(1);

    /// <summary>An edge takes this many bytes at the peak: in a growing list, in the graph, and in its shuffled copy.</summary>
    public static long GeneratedEdges { get; } = Memory / 160;

    public static string TooManyEdges(string edges) =>
        $"{edges} edges are too many: {Memory / 1e9:0.#} GB of memory hold a graph of at most {GeneratedEdges:N0}. "
        + "Use fewer nodes, a sparser graph, or a machine with more memory.";

    public static string TooManyNodes(double nodes) =>
        $"{nodes:N0} nodes are too many: {Memory / 1e9:0.#} GB of memory hold a graph of at most {Nodes:N0} nodes. "
        + (nodes > LargestGraph ? "Use a subgraph." : "Use a subgraph, or a machine with more memory.");

    public static string TooManyPairs(double nodes, int matrices = 1) =>
        nodes > LargestMatrix
            ? $"{nodes:N0} nodes are too many for all pairs: the limit is {LargestMatrix:N0} on any machine, and "
                + $"{NodesOfMatrices(matrices):N0} with these {Memory / 1e9:0.#} GB. Use fewer nodes."
            : $"{nodes:N0} nodes are too many for all pairs: {Memory / 1e9:0.#} GB of memory hold the matrices that this takes "
                + $"for at most {NodesOfMatrices(matrices):N0} nodes. Use fewer nodes, or a machine with more memory.";

    /// <summary>Refuses before so many n×n matrices are allocated.</summary>
    public static void RequireMatrices(int nodes, int matrices)
    {
        if (nodes > NodesOfMatrices(matrices))
        {
            throw new BadInputException(TooManyPairs(nodes, matrices)) { IsLackOfMemory = true };
        }
    }

    /// <summary>A lone matrix needs a quarter more for the sparse solver.</summary>
    private static int NodesOfMatrices(int matrices) =>
        (int)Math.Min(LargestMatrix, Math.Sqrt(Memory / (Math.Max(1.25, matrices) * sizeof(double))));
}
