using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// What is kept of the nodes that one front took out, to find their values once the later nodes have theirs. These are
/// their parts of the factors U and L.
/// </summary>
/// <param name="nodes">Their rows in a sheet, the pivots first; and then the row of tolls.</param>
/// <param name="pivots">How many were taken out.</param>
/// <param name="withVisits">Whether visits will be asked for too.</param>
internal sealed unsafe class Eliminated<T>(int[] nodes, int pivots, bool withVisits)
    where T : unmanaged, IPathSum<T>
{
    /// <summary>For each pivot: the chance of each later node being the walker's next, and the toll until then.</summary>
    private readonly T[] onward = new T[StartOf(pivots, nodes.Length - 1)];

    /// <summary>For each pivot: its visits for one start from itself, and for one visit to each later node.</summary>
    private readonly T[] inward = withVisits ? new T[StartOf(pivots, nodes.Length - 1)] : [];

    public bool WithVisits => withVisits;

    private int Size => nodes.Length - 1;

    public Span<T> Onward(int pivot) => onward.AsSpan(StartOf(pivot, Size), Size - pivot);

    public Span<T> Inward(int pivot) => inward.AsSpan(StartOf(pivot, Size), Size - pivot);

    /// <summary>A walker pays its toll, and goes on from one of the later nodes, whose sums are known.</summary>
    public void FindSums(Sheet<T> sums, int strip) => FromLaterNodes(sums, strip, onward, firstNode: 1, firstFactor: 0);

    /// <summary>A node is visited by the walkers that start there, and by those that come from a later node.</summary>
    public void FindVisits(Sheet<T> visits, int strip, bool hasStarts) =>
        FromLaterNodes(visits, strip, inward, firstNode: hasStarts ? 0 : 1, firstFactor: hasStarts ? 0 : 1);

    /// <summary>Lets the walkers that start at the pivots start again where they first meet a later node.</summary>
    /// <param name="starts">The walkers.</param>
    /// <param name="strip">Of their targets.</param>
    /// <param name="hasWalkers">By row. With few sources, most fronts have none, and are passed over.</param>
    public void MoveStarts(Sheet<T> starts, int strip, bool[] hasWalkers)
    {
        if (!nodes.Take(pivots).Any(node => hasWalkers[node]))
        {
            return;
        }

        fixed (int* rows = nodes)
        fixed (T* chances = new T[pivots])
        {
            for (var later = 0; later < Size; later++)
            {
                var count = Math.Min(later, pivots);
                for (var pivot = 0; pivot < count; pivot++)
                {
                    chances[pivot] = onward[StartOf(pivot, Size) + later - pivot - 1];
                }

                var own = starts.Block(strip, nodes[later]);
                T.Combine(own, own, starts.Block(strip, 0), rows, chances, count);
                hasWalkers[nodes[later]] = true;
            }
        }
    }

    private static int StartOf(int pivot, int size) => (int)(((long)pivot * size) - Supernode.Triangle(pivot - 1));

    private void FromLaterNodes(Sheet<T> sheet, int strip, T[] table, int firstNode, int firstFactor)
    {
        fixed (int* rows = nodes)
        fixed (T* factors = table)
        {
            for (var pivot = pivots - 1; pivot >= 0; pivot--)
            {
                var own = sheet.Block(strip, nodes[pivot]);
                var ownFactors = factors + StartOf(pivot, Size) + firstFactor;
                var count = Size - pivot - firstFactor;
                T.Combine(own, sheet.Zeros, sheet.Block(strip, 0), rows + pivot + firstNode, ownFactors, count);
            }
        }
    }
}
