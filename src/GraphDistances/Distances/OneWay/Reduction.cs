using System.Buffers;
using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>A walker's steps: the weight of each arc, and at each node the chance of being killed and the toll.</summary>
internal sealed record Steps<T>(Graph Graph, T[] Arcs, T[] Leaks, T[] Tolls)
    where T : unmanaged, IPathSum<T>;

/// <summary>What is recorded of the nodes that a reduction takes out.</summary>
internal enum Recorded
{
    Nothing,
    Sums,
    SumsAndVisits,

    /// <summary>
    /// The same, where no walker starts at such a node. Its values are then needed only by the fronts below its own, so a
    /// sheet's rows serve one branch after another, and a few thousand do for the whole graph.
    /// </summary>
    SumsAndVisitsInPassing,
}

/// <summary>A network without most of its nodes, on which a walker meets the kept ones just as in the whole.</summary>
internal sealed class Reduction<T>
    where T : unmanaged, IPathSum<T>
{
    private Reduction(int[] sheetRows, int[] kept)
    {
        SheetRows = sheetRows;
        Kept = kept;
        Network = new T[(long)kept.Length * (kept.Length + 2)];
    }

    /// <summary>Where a sheet has each node of the network that was reduced.</summary>
    public int[] SheetRows { get; }

    public int[] Kept { get; }

    /// <summary>A row for each kept node: its arcs to them all, its leak and its toll.</summary>
    public T[] Network { get; }

    /// <summary>In the order in which they were taken out.</summary>
    public Eliminated<T>[] Fronts { get; private init; } = [];

    /// <summary>Each node's place among the fronts, for the sparse way. Kept nodes come after them all.</summary>
    public int[] FrontOf { get; private init; } = [];

    /// <summary>A whole graph, with every node kept.</summary>
    public static Reduction<T> Whole(Steps<T> steps)
    {
        var n = steps.Graph.NodeCount;
        var arcs = steps.Graph.OutArcs;
        var whole = new Reduction<T>(UpTo(n), UpTo(n)) { FrontOf = new int[n] };
        for (var node = 0; node < n; node++)
        {
            var row = whole.Network.AsSpan(node * (n + 2), n + 2);
            row.Fill(T.Zero);
            row[^2] = steps.Leaks[node];
            row[^1] = steps.Tolls[node];
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                row[arcs.Target[arc]] = steps.Arcs[arc];
            }
        }

        return whole;
    }

    /// <summary>The sparse way, front by front. The plan is that of the graph's skeleton.</summary>
    public static Reduction<T> Of(Steps<T> steps, EliminationPlan plan, Recorded recorded)
    {
        var order = plan.Order;
        var handedOn = new T[]?[plan.Supernodes.Length];
        var takenOut = Array.FindAll(plan.Supernodes, supernode => supernode.Steps[0] < order.FirstKept);
        var fronts = new Eliminated<T>?[takenOut.Length];
        var rows = recorded == Recorded.SumsAndVisitsInPassing ? ReusedRows(plan, takenOut) : UpTo(order.Nodes.Length);
        var rowOfTolls = rows.Max() + 1;
        void Eliminate(IReadOnlyList<Supernode> all)
        {
            var supernodes = all.Where(supernode => supernode.Steps[0] < order.FirstKept).ToList();
            using var front = new DirectedFront<T>(supernodes.Select(one => one.Steps.Length).DefaultIfEmpty().Max());
            foreach (var supernode in supernodes)
            {
                Assemble(front, supernode, steps, plan, handedOn);
                var ownRows = supernode.Steps.Select(step => rows[order.Nodes[step]]);
                var record = fronts[supernode.Number] = RecordOf(ownRows, supernode.Pivots, rowOfTolls, recorded);
                front.Eliminate(supernode.Pivots, record);
                var rest = supernode.Rest.Length;
                front.HandOn(supernode.Pivots, handedOn[supernode.Number] = ArrayPool<T>.Shared.Rent(rest * (rest + 2)));
            }
        }

        Computation.For(plan.Schedule.Batches.Count, batch => Eliminate(plan.Schedule.Batches[batch]));
        Eliminate(plan.Schedule.Large);

        var size = plan.Kept.Length;
        var children = Array.FindAll(plan.Supernodes, supernode => handedOn[supernode.Number] is not null);
        using var last = new DirectedFront<T>(size);
        Assemble(last, new Supernode(-1, [.. Enumerable.Range(order.FirstKept, size)], size, children), steps, plan, handedOn);
        var frontOfStep = takenOut.SelectMany(supernode => Enumerable.Repeat(supernode.Number, supernode.Pivots)).ToArray();
        var reduction = new Reduction<T>(rows, order.Nodes[order.FirstKept..])
        {
            FrontOf = Array.ConvertAll(order.Steps, step => step < order.FirstKept ? frontOfStep[step] : takenOut.Length),
            Fronts = [.. fronts.OfType<Eliminated<T>>()],
        };
        last.HandOn(0, reduction.Network);
        return reduction;
    }

    /// <summary>Of some kept nodes.</summary>
    public int[] RowsOf(IEnumerable<int> nodes)
    {
        var rows = Kept.Index().ToDictionary(kept => kept.Item, kept => kept.Index);
        return [.. nodes.Select(node => rows[node])];
    }

    /// <summary>The dense way: this network with only some of its rows, which are its nodes from then on.</summary>
    public Reduction<T> Keeping(int[] rows, Recorded recorded)
    {
        int[] order = [.. Enumerable.Range(0, Kept.Length).Except(rows), .. rows];
        var places = new int[order.Length];
        foreach (var (place, row) in order.Index())
        {
            places[row] = place;
        }

        var pivots = order.Length - rows.Length;
        var record = RecordOf(order, pivots, order.Length, recorded)!;
        var smaller = new Reduction<T>(UpTo(order.Length), rows) { Fronts = [record] };
        using var front = new DirectedFront<T>(order.Length);
        front.Clear(order.Length);
        front.Receive(Network, places);
        front.Eliminate(pivots, record);
        front.HandOn(pivots, smaller.Network);
        return smaller;
    }

    private static int[] UpTo(int count) => [.. Enumerable.Range(0, count)];

    private static Eliminated<T>? RecordOf(IEnumerable<int> rows, int pivots, int rowOfTolls, Recorded recorded) =>
        recorded == Recorded.Nothing ? null : new([.. rows, rowOfTolls], pivots, recorded >= Recorded.SumsAndVisits);

    /// <summary>The kept nodes come first, and each front's pivots after those of its parent.</summary>
    private static int[] ReusedRows(EliminationPlan plan, Supernode[] takenOut)
    {
        var order = plan.Order;
        var rows = Array.ConvertAll(order.Steps, step => step - order.FirstKept);
        var firstRows = Array.ConvertAll(takenOut, _ => plan.Kept.Length);
        foreach (var supernode in Enumerable.Reverse(takenOut))
        {
            for (var pivot = 0; pivot < supernode.Pivots; pivot++)
            {
                rows[order.Nodes[supernode.Steps[pivot]]] = firstRows[supernode.Number] + pivot;
            }

            Array.ForEach(supernode.Children, child => firstRows[child.Number] = firstRows[supernode.Number] + supernode.Pivots);
        }

        return rows;
    }

    /// <summary>Fills a front with its pivots' own arcs, both ways, and with what its children have left.</summary>
    private static void Assemble(
        DirectedFront<T> front,
        Supernode supernode,
        Steps<T> steps,
        EliminationPlan plan,
        T[]?[] handedOn
    )
    {
        var arcs = steps.Graph.OutArcs;
        var skeleton = plan.Graph.Arcs;
        void AddArc(int row, int column, int from, int to)
        {
            var place = arcs.Target.AsSpan(arcs.Of(from)).BinarySearch(to);
            front.Add(row, column, place < 0 ? T.Zero : steps.Arcs[arcs.Start[from] + place]);
        }

        front.Clear(supernode.Steps.Length);
        for (var pivot = 0; pivot < supernode.Pivots; pivot++)
        {
            var node = plan.Order.Nodes[supernode.Steps[pivot]];
            front.Add(pivot, front.Leak, steps.Leaks[node]);
            front.Add(pivot, front.Toll, steps.Tolls[node]);
            AddArc(pivot, pivot, node, node);
            foreach (var neighbour in skeleton.Target.AsSpan(skeleton.Of(node)))
            {
                var place = supernode.Steps.AsSpan().BinarySearch(plan.Order.Steps[neighbour]);
                if (place > pivot)
                {
                    AddArc(pivot, place, node, neighbour);
                    AddArc(place, pivot, neighbour, node);
                }
            }
        }

        foreach (var child in supernode.Children)
        {
            front.Receive(handedOn[child.Number]!, supernode.PlacesOf(child).AsSpan(..^1));
            ArrayPool<T>.Shared.Return(handedOn[child.Number]!);
            handedOn[child.Number] = null;
        }
    }
}
