using System.Runtime.InteropServices;
using GraphDistances.Graphs;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// Consecutive steps whose nodes have nearly the same neighbours, and are taken out together in one dense front.
/// </summary>
/// <param name="Number">Its place among all supernodes.</param>
/// <param name="Steps">The front's rows, in order: the pivots, and then all later steps that they have edges to.</param>
/// <param name="Pivots">How many of those are taken out here.</param>
/// <param name="Children">The earlier supernodes whose new edges come to this front.</param>
internal sealed record Supernode(int Number, int[] Steps, int Pivots, Supernode[] Children)
{
    /// <summary>Handing an entry to the parent takes about as long as so many multiplications in a vector.</summary>
    private const double HandingOn = 30;

    /// <summary>The steps that are left for later fronts.</summary>
    public ReadOnlySpan<int> Rest => Steps.AsSpan(Pivots);

    /// <summary>Roughly, in multiplications.</summary>
    public double Work => ((Math.Pow(Steps.Length, 3) - Math.Pow(Rest.Length, 3)) / 6) + (HandingOn * Triangle(Steps.Length + 4));

    /// <summary>The entries that it hands on: those among the rest, and their leaks.</summary>
    public long HandedOn => Triangle(Rest.Length + 1);

    public static long Triangle(long side) => side * (side + 1) / 2;

    /// <summary>Where each of a child's remaining steps stands among these, and then where the leaks do.</summary>
    public int[] PlacesOf(Supernode child)
    {
        var rest = child.Rest;
        var places = new int[rest.Length + 1];
        var place = 0;
        for (var i = 0; i < rest.Length; i++)
        {
            place += Steps[place] == rest[i] ? 0 : Steps.AsSpan(place).IndexOf(rest[i]);
            places[i] = place++;
        }

        places[^1] = Steps.Length;
        return places;
    }
}

/// <summary>
/// Plays an elimination through without numbers, to see which edges arise, and groups its steps into supernodes.
/// </summary>
internal sealed class SupernodeSearch
{
    /// <summary>A front up to this size fills no block, so more rows cost nothing.</summary>
    private const int SmallFront = 15;

    /// <summary>Carrying this share of zeros along is cheaper than setting up another front.</summary>
    private const double MostZeros = 0.15;

    private readonly Adjacency arcs;
    private readonly EliminationOrder order;
    private readonly List<Supernode> found = [];

    /// <summary>For each step, the supernodes that hand their edges on to it, as a linked list of their numbers.</summary>
    private readonly int[] firstWaiting;
    private readonly List<int> nextWaiting = [];

    /// <summary>The supernode that is being grown.</summary>
    private readonly List<int> rows = [];
    private readonly List<Supernode> children = [];
    private readonly bool[] isRow;
    private int pivots;
    private double zeros;

    private SupernodeSearch(Graph graph, EliminationOrder order)
    {
        arcs = graph.Arcs;
        this.order = order;
        firstWaiting = new int[graph.NodeCount];
        Array.Fill(firstWaiting, -1);
        isRow = new bool[graph.NodeCount];
    }

    /// <summary>Null as soon as a front has more than so many rows.</summary>
    public static Supernode[]? Find(Graph graph, EliminationOrder order, int mostRows)
    {
        var search = new SupernodeSearch(graph, order);
        for (var step = 0; step < graph.NodeCount; step++)
        {
            if (step > 0 && !search.TryToExtend(step))
            {
                search.Close();
            }

            if (search.pivots == 0)
            {
                search.AddRowsOf(step);
                search.pivots = 1;
            }

            if (search.rows.Count > mostRows)
            {
                return null;
            }
        }

        search.Close();
        return [.. search.found];
    }

    private bool TryToExtend(int step)
    {
        if (order.Parents[step - 1] != step || step == order.FirstKept)
        {
            return false;
        }

        var oldRows = rows.Count;
        var oldChildren = children.Count;
        AddRowsOf(step);
        zeros += (double)(rows.Count - oldRows) * pivots;
        if (rows.Count == oldRows || rows.Count <= SmallFront || zeros <= MostZeros * pivots * rows.Count)
        {
            pivots++;
            return true;
        }

        RemoveRowsFrom(oldRows);
        CollectionsMarshal.SetCount(children, oldChildren);
        return false;
    }

    private void AddRowsOf(int step)
    {
        AddRow(step);
        foreach (var neighbour in arcs.Target.AsSpan(arcs.Of(order.Nodes[step])))
        {
            if (order.Steps[neighbour] > step)
            {
                AddRow(order.Steps[neighbour]);
            }
        }

        for (var child = firstWaiting[step]; child >= 0; child = nextWaiting[child])
        {
            children.Add(found[child]);
            foreach (var row in found[child].Rest)
            {
                AddRow(row);
            }
        }
    }

    private void AddRow(int step)
    {
        if (!isRow[step])
        {
            isRow[step] = true;
            rows.Add(step);
        }
    }

    private void RemoveRowsFrom(int first)
    {
        for (var row = first; row < rows.Count; row++)
        {
            isRow[rows[row]] = false;
        }

        CollectionsMarshal.SetCount(rows, first);
    }

    private void Close()
    {
        rows.Sort();
        var supernode = new Supernode(found.Count, [.. rows], pivots, [.. children]);
        found.Add(supernode);
        if (supernode.Rest is [var parent, ..])
        {
            nextWaiting.Add(firstWaiting[parent]);
            firstWaiting[parent] = supernode.Number;
        }

        RemoveRowsFrom(0);
        children.Clear();
        pivots = 0;
        zeros = 0;
    }
}
