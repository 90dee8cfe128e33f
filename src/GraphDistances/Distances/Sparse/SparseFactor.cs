using GraphDistances.Distances.Sparse.Numbers;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// The kept nodes' part of M = L·Δ·Lᵀ. A column starts with its own row and 1/δ, the sum of its node's returns. Then
/// come the later rows that a walker can go on to, with the chance of each, which is minus the entry of L.
/// </summary>
internal sealed class SparseFactor<T>(EliminationPlan plan)
    where T : unmanaged, IPathSum<T>
{
    public EliminationPlan Plan => plan;

    public int Size => plan.Kept.Length;

    public int[] Rows { get; } = GC.AllocateUninitializedArray<int>((int)plan.ColumnStarts[^1]);

    public T[] Values { get; } = GC.AllocateUninitializedArray<T>((int)plan.ColumnStarts[^1]);

    /// <summary>Zeros are left out, so a column may end before the next one starts.</summary>
    public int[] Ends { get; } = new int[plan.Kept.Length];

    public IEnumerable<T> AllReturns => Enumerable.Range(0, Size).Select(column => Values[Start(column)]);

    public int Start(int column) => (int)plan.ColumnStarts[column];

    /// <summary>Copies the pivots' columns from a front that is done.</summary>
    public void Take(Front<T> front, Supernode supernode)
    {
        var firstKept = plan.Order.FirstKept;
        for (var pivot = 0; pivot < supernode.Pivots; pivot++)
        {
            var column = supernode.Steps[pivot] - firstKept;
            var next = Start(column);
            for (var row = pivot; row < front.Size; row++)
            {
                Rows[next] = supernode.Steps[row] - firstKept;
                Values[next] = row == pivot ? front.ReturnsOf(pivot) : front[pivot, row] * front.ReturnsOf(pivot);
                next += row == pivot || !Values[next].IsZero ? 1 : 0;
            }

            Ends[column] = next;
        }
    }

    /// <summary>
    /// Makes every walk end at the last node, so that the inverse becomes that of M without it. Returns each column's
    /// chance of getting there.
    /// </summary>
    public T[] GroundLast()
    {
        Values[Start(Size - 1)] = T.Zero;
        var arriving = new T[Size];
        arriving[^1] = T.One;
        for (var column = Size - 2; column >= 0; column--)
        {
            arriving[column] = T.Zero;
            for (var entry = Start(column) + 1; entry < Ends[column]; entry++)
            {
                arriving[column] += Values[entry] * arriving[Rows[entry]];
            }
        }

        return arriving;
    }
}
