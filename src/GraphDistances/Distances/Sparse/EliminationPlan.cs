using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// All that the sparse solver can know from the edges alone: the order, the fronts, and the time and memory that they
/// will take. One plan serves every distance and every value of its parameter.
/// </summary>
internal sealed class EliminationPlan
{
    /// <summary>The most doubles in any of the solver's numbers.</summary>
    public const int MostParts = 3;

    /// <summary>Below this, a dense inverse takes milliseconds, and no longer than planning would.</summary>
    public const int FewestNodes = 500;

    /// <summary>With a larger share of all possible edges, little would stay sparse.</summary>
    public const double MostDensity = 0.1;

    /// <summary>A dense product does so many multiplications in the time of one here.</summary>
    private const double DenseAdvantage = 4;

    private const double LargestTopShare = 0.5;

    /// <summary>The most whose entries fit in one array.</summary>
    private const int LargestFront = 65_000;

    private EliminationPlan(Graph graph, int[] kept, EliminationOrder order, Supernode[] supernodes)
    {
        Graph = graph;
        Kept = kept;
        Order = order;
        Supernodes = supernodes;
        Schedule = new FrontSchedule(supernodes);
        Columns = Array.ConvertAll(kept, node => order.Steps[node] - order.FirstKept);
        ColumnStarts = new long[kept.Length + 1];
        foreach (var supernode in supernodes.Where(supernode => supernode.Steps[0] >= order.FirstKept))
        {
            for (var pivot = 0; pivot < supernode.Pivots; pivot++)
            {
                var column = supernode.Steps[pivot] - order.FirstKept;
                ColumnStarts[column + 1] = ColumnStarts[column] + supernode.Steps.Length - pivot;
            }
        }

        FirstTopStrip = (order.FirstTop - order.FirstKept) / Blocks.Lanes;
        Work = WorkWithTop(FirstTopStrip);

        // Social and citation graphs have a dense core, which is worth the memory of a larger top.
        for (var share = 2 * EliminationOrder.TopShare; share <= LargestTopShare; share += EliminationOrder.TopShare / 2)
        {
            var firstTopStrip = (int)((1 - share) * kept.Length) / Blocks.Lanes;
            var work = WorkWithTop(firstTopStrip);
            if (work < 0.75 * Work)
            {
                FirstTopStrip = firstTopStrip;
                Work = work;
            }
        }
    }

    public Graph Graph { get; }

    /// <summary>The nodes whose distances are wanted, in the order of the result.</summary>
    public int[] Kept { get; }

    public EliminationOrder Order { get; }

    public Supernode[] Supernodes { get; }

    public FrontSchedule Schedule { get; }

    /// <summary>Each kept node's column of the factor: its step, counted from the first kept one.</summary>
    public int[] Columns { get; }

    /// <summary>Where each column's entries start.</summary>
    public long[] ColumnStarts { get; }

    /// <summary>A strip is as many columns as a block has lanes. Those from this one on cover the order's top.</summary>
    public int FirstTopStrip { get; }

    /// <summary>Roughly, in multiplications, for the factor and the inverse.</summary>
    public double Work { get; }

    /// <summary>Null where the dense way is predicted to be faster, or no way could hold the result.</summary>
    public static EliminationPlan? ForAllPairs(Graph graph)
    {
        double n = graph.NodeCount;
        if (n < FewestNodes || n > Limits.MatrixNodes || graph.Arcs.Count > MostDensity * n * n)
        {
            return null;
        }

        return graph.Shared(nameof(EliminationPlan), _ =>
        {
            var plan = Keeping(graph, [.. Enumerable.Range(0, graph.NodeCount)]);
            return DenseAdvantage * plan?.Work < n * n * n / 2 ? plan : null;
        });
    }

    /// <exception cref="BadInputException">The nodes are not valid, or the graph has too many edges for its size.</exception>
    public static EliminationPlan Among(Graph graph, IReadOnlyList<int> nodes) =>
        Keeping(graph, graph.CheckChosen(nodes)) ?? throw TooLarge(graph, "more");

    /// <summary>Null if the memory could not hold even the largest front.</summary>
    public static EliminationPlan? Keeping(Graph graph, int[] kept)
    {
        using var progress = Progress.Begin("ordering the nodes", 1);
        var order = new EliminationOrder(graph, kept);
        var mostRows = (int)Math.Min(LargestFront, Math.Sqrt(2.0 * Limits.Memory / sizeof(double)));
        return SupernodeSearch.Find(graph, order, mostRows) is { } supernodes ? new(graph, kept, order, supernodes) : null;
    }

    public double WorkOfStrip(int strip) => WorkOfStrip(strip, FirstTopStrip);

    /// <summary>Negative for the last column.</summary>
    public int Parent(int column) => Order.Parents[Order.FirstKept + column] - Order.FirstKept;

    /// <summary>The most that the solver holds at once, with the result, if a number has so many doubles.</summary>
    public double Bytes(int parts)
    {
        double k = Kept.Length;

        // Outside a block, an extended number has all three parts.
        var numberBytes = sizeof(double) * (parts == 1 ? 1.0 : MostParts);
        var factor = ColumnStarts[^1] * (numberBytes + sizeof(int));
        var fronts = (Schedule.MostEntries + Graph.Arcs.Count) * numberBytes;
        var stripColumns = k - (FirstTopStrip * Blocks.Lanes) + (2.0 * Blocks.Lanes * (1 + Computation.Threads));
        var strips = k * stripColumns * parts * sizeof(double);
        return factor + Math.Max(fronts, strips + (k * k * sizeof(double)));
    }

    /// <summary>Refuses before anything large is allocated.</summary>
    public void RequireMemory(int parts)
    {
        if (Bytes(parts) > Limits.Memory)
        {
            throw TooLarge(Graph, $"{Bytes(parts) / 1e9:0.#} GB");
        }
    }

    public static BadInputException TooLarge(Graph graph, string needed) =>
        new(
            $"There are {Limits.Memory / 1e9:0.#} GB of memory, and the sparse factor of these {graph.NodeCount:N0} nodes with "
                + $"the result needs {needed}. Choose fewer nodes, or use a subgraph, or a machine with more memory."
        )
        {
            IsLackOfMemory = true,
        };

    private double WorkWithTop(int firstTopStrip) =>
        Schedule.Work + Enumerable.Range(0, Blocks.For(Kept.Length)).Sum(strip => WorkOfStrip(strip, firstTopStrip));

    /// <summary>Substituting goes through the earlier columns, and both ways along the path to the top.</summary>
    private double WorkOfStrip(int strip, int firstTopStrip)
    {
        var isTop = strip >= firstTopStrip;
        var end = isTop ? Kept.Length : (strip + 1) * Blocks.Lanes;
        var limit = isTop ? Kept.Length : firstTopStrip * Blocks.Lanes;
        double entries = ColumnStarts[end];
        for (var column = strip * Blocks.Lanes; column >= 0 && column < limit; column = Parent(column))
        {
            entries += 3 * (ColumnStarts[column + 1] - ColumnStarts[column]);
        }

        // Reading an entry of the result costs as much as some multiplications, too.
        return Blocks.Lanes * (entries + (20.0 * end));
    }
}
