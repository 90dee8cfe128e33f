namespace GraphDistances.Formats;

/// <summary>What a file cannot say for itself. Each is needed only where reading fails without it, and the error then names it.</summary>
public sealed record ReadOptions
{
    /// <summary>The file's format; by default it is told from the content.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>The sheet of a workbook that holds the graph.</summary>
    public string? Sheet { get; init; }

    /// <summary>What the weights mean; by default, affinities.</summary>
    public WeightMeaning? Weights { get; init; }

    /// <summary>The column, attribute or variable that holds the weights, or <c>none</c> to ignore them all.</summary>
    public string? WeightFrom { get; init; }

    /// <summary>The column of an edge list that holds one end: its name, or its number from 1.</summary>
    public string? SourceColumn { get; init; }

    /// <summary>The column that holds the other end.</summary>
    public string? TargetColumn { get; init; }

    /// <summary>How to join the two directions of a pair where they differ.</summary>
    public Symmetrisation? Symmetrise { get; init; }

    /// <summary>
    /// Whether to keep the arcs' directions. Each row of a list is then an arc, and an edge that the file calls undirected is
    /// an arc each way.
    /// </summary>
    public bool Directed { get; init; }

    /// <summary>Whether rows and entries are arcs, where the file does not say.</summary>
    internal bool ReadsArcs => Directed || Symmetrise is not null;

    /// <summary>Whether the weights of an edge that is given more than once are added up.</summary>
    public bool SumRepeated { get; init; }

    /// <summary>Whether only the cheapest is kept of an edge that is given more than once, as parallel streets are.</summary>
    public bool KeepCheapest { get; init; }

    /// <summary>Whether to keep only the largest component of a graph that is not connected, or not strongly.</summary>
    public bool LargestComponent { get; init; }

    /// <summary>
    /// Whether to keep such a graph whole instead. The library's distances could not use it, so it is the tool's.
    /// </summary>
    internal bool AllComponents { get; init; }

    /// <summary>Whether to look for the two sides of a two-mode graph. Only link prediction uses them.</summary>
    internal bool FindsSides { get; init; }

    /// <summary>Whether it has two. By default it has if it is an edge list in which no node stands in both columns.</summary>
    internal bool? TwoMode { get; init; }

    /// <summary>The attribute or variable that holds the nodes' classes, or the column of <see cref="LabelsFile"/>.</summary>
    public string? Labels { get; init; }

    /// <summary>A table of nodes and their classes.</summary>
    public string? LabelsFile { get; init; }

    /// <summary>Labels that mean "no label", besides the usual ones. An empty list leaves only an empty label, NA and NaN.</summary>
    public IReadOnlyList<string>? MissingLabels { get; init; }

    /// <summary>Labels that are classes, though they look like "no label".</summary>
    public IReadOnlyList<string>? NotMissing { get; init; }

    /// <summary>Whether classes that look alike, such as Wet and wet, are one.</summary>
    public bool? MergeLookalikeClasses { get; init; }

    /// <summary>Whether the names in an edge list that look alike, such as Ann and ann, are one node.</summary>
    public bool? MergeLookalikeNodes { get; init; }

    /// <summary>Whether to skip a row of an edge list with an end such as NA (true), or to take that as a node (false).</summary>
    public bool? SkipMissingEnds { get; init; }

    /// <summary>
    /// Whether to skip a matrix's row and column with a name such as Total (true), or to take them as a node (false).
    /// </summary>
    public bool? SkipTotals { get; init; }

    /// <summary>Whether a cost of 0 means that there is no edge. Otherwise it is refused.</summary>
    public bool DropZeroCosts { get; init; }

    /// <summary>The number of the first node, 0 or 1, where a matrix or a list of labels only counts the nodes.</summary>
    public int? CountFrom { get; init; }

    /// <summary>The order of the nodes in a list of labels or a mask, where it could follow several.</summary>
    public NodeOrdering? NodeOrder { get; init; }

    /// <summary>Whether the first row of a table is a header or a line of counts, and so no edge and no row of the matrix.</summary>
    public bool? Header { get; init; }

    /// <summary>Whether 1,234 is a little above one (true) or above a thousand (false).</summary>
    public bool? DecimalComma { get; init; }
}

/// <summary>The formats of graph files.</summary>
public enum GraphFormat
{
    /// <summary>One edge to a line.</summary>
    Edges,

    /// <summary>A dense matrix as delimited text.</summary>
    Matrix,

    /// <summary>A NumPy array.</summary>
    Npy,

    /// <summary>Matrix Market.</summary>
    Mtx,

    /// <summary>Graph Modelling Language.</summary>
    Gml,

    /// <summary>GraphML.</summary>
    GraphMl,

    /// <summary>A Pajek network.</summary>
    Pajek,

    /// <summary>MATLAB, version 5 to 7.3.</summary>
    Mat,

    /// <summary>A SciPy sparse matrix, or several NumPy arrays.</summary>
    Npz,

    /// <summary>Gephi's GEXF.</summary>
    Gexf,

    /// <summary>An Excel workbook with an edge list or a matrix in one sheet.</summary>
    Excel,
}

/// <summary>What an edge's weight stands for. The other is its reciprocal, unless the file gives both.</summary>
public enum WeightMeaning
{
    /// <summary>A larger weight is a closer tie.</summary>
    Affinities,

    /// <summary>A larger weight is a longer way.</summary>
    Costs,
}

/// <summary>The orders that a list with a value for each node may follow.</summary>
public enum NodeOrdering
{
    /// <summary>As the nodes first appear in the graph's file.</summary>
    Graph,

    /// <summary>By their numbers, the lowest first.</summary>
    Numbers,

    /// <summary>As the rows of the table of labels.</summary>
    Labels,
}

/// <summary>How the affinities of a pair's two directions become one.</summary>
public enum Symmetrisation
{
    /// <summary>(A + Aᵀ) / 2.</summary>
    Mean,

    /// <summary>The larger of the two.</summary>
    Max,

    /// <summary>A + Aᵀ, off the diagonal.</summary>
    Sum,
}
