using System.Runtime.CompilerServices;
using GraphDistances.Distances.Sparse;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.OneWay;

/// <summary>
/// A <see cref="Front{T}"/> without symmetry, so with whole rows. After the nodes' columns come two more: the leak, and the
/// toll for a visit. A pivot is the sum of its row's ways to leave, so nothing is subtracted.
/// </summary>
internal sealed unsafe class DirectedFront<T>(int mostRows) : IDisposable
    where T : unmanaged, IPathSum<T>
{
    /// <summary>So many rows are brought up to date together, on one thread.</summary>
    private const int RowsAtOnce = 128;

    private readonly Blocks<T> blocks = new((long)mostRows * Blocks.For(mostRows + 2));
    private readonly T[] returns = new T[Blocks.Lanes];

    /// <summary>For each row, the visits that one step from it leads to at each pivot of the panel.</summary>
    private readonly T[] visits = new T[mostRows * Blocks.Lanes];
    private readonly int[] panelRows = [.. Enumerable.Range(0, Blocks.Lanes)];

    public int Size { get; private set; }

    public int Leak => Size;

    public int Toll => Size + 1;

    private int Strips => Blocks.For(Size + 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear(int size)
    {
        Size = size;
        for (var block = 0L; block < (long)Strips * Size; block++)
        {
            blocks.Clear(block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int column, T value) => (T.Load(At(row, column)) + value).Store(At(row, column));

    /// <summary>Adds a network, whose nodes go to these places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Receive(T[] entries, ReadOnlySpan<int> places)
    {
        var offsets = places.Length <= 1024 ? stackalloc nint[places.Length + 2] : new nint[places.Length + 2];
        for (var j = 0; j < offsets.Length; j++)
        {
            offsets[j] = (nint)(At(0, j < places.Length ? places[j] : Leak + j - places.Length) - blocks[0]);
        }

        var next = 0;
        foreach (var place in places)
        {
            var row = blocks[place];
            foreach (var offset in offsets)
            {
                (T.Load(row + offset) + entries[next++]).Store(row + offset);
            }
        }
    }

    /// <summary>Writes the network of the nodes after the pivots, row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void HandOn(int pivots, T[] entries)
    {
        var next = 0;
        for (var row = pivots; row < Size; row++)
        {
            for (var column = pivots; column <= Toll; column++)
            {
                entries[next++] = T.Load(At(row, column));
            }
        }
    }

    /// <summary>Takes out the first nodes, a panel at a time, and records them unless that is null.</summary>
    public void Eliminate(int pivots, Eliminated<T>? record)
    {
        for (var panel = 0; panel < pivots; panel += Blocks.Lanes)
        {
            var first = panel;
            var end = Math.Min(pivots, first + Blocks.Lanes);
            for (var pivot = first; pivot < end; pivot++)
            {
                PassOn(first, pivot, pivot, pivot + 1);
                FinishPivot(first, pivot, record);
            }

            void PassOnTo(int from) => PassOn(first, end, from, Math.Min(Size, from + RowsAtOnce));
            if (Size - end <= RowsAtOnce)
            {
                PassOnTo(end);
            }
            else
            {
                Computation.For((Size - end + RowsAtOnce - 1) / RowsAtOnce, part => PassOnTo(end + (part * RowsAtOnce)));
            }

            for (var pivot = first; pivot < end && record is { WithVisits: true }; pivot++)
            {
                RecordVisits(first, pivot, record.Inward(pivot));
            }
        }
    }

    public void Dispose() => blocks.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* At(int row, int column)
    {
        var (strip, lane) = Math.DivRem((uint)column, (uint)Blocks.Lanes);
        return blocks[((long)strip * Size) + row] + lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishPivot(int first, int pivot, Eliminated<T>? record)
    {
        var leaving = T.Zero;
        for (var column = pivot + 1; column <= Leak; column++)
        {
            leaving += T.Load(At(pivot, column));
        }

        var rounds = returns[pivot - first] = T.Returns(leaving, T.Load(At(pivot, pivot)));
        var onward = record is null ? [] : record.Onward(pivot);
        for (var i = 0; i < onward.Length; i++)
        {
            onward[i] = rounds * T.Load(At(pivot, i == onward.Length - 1 ? Toll : pivot + 1 + i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordVisits(int first, int pivot, Span<T> inward)
    {
        inward[0] = returns[pivot - first];
        for (var i = 1; i < inward.Length; i++)
        {
            inward[i] = visits[((pivot + i) * Blocks.Lanes) + pivot - first];
        }
    }

    /// <summary>Adds the paths through the pivots from first to end to some rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassOn(int first, int end, int fromRow, int endRow)
    {
        fixed (int* rows = panelRows)
        fixed (T* factors = visits)
        {
            // In the panel's own strip, a pivot's column is known only after the earlier pivots. It is not read again.
            for (var pivot = first; pivot < end; pivot++)
            {
                for (var row = fromRow; row < endRow; row++)
                {
                    var factor = factors + (row * Blocks.Lanes) + pivot - first;
                    *factor = T.Load(At(row, pivot)) * returns[pivot - first];
                    if (!factor->IsZero)
                    {
                        T.Combine(At(row, first), At(row, first), At(pivot, first), rows, factor, 1);
                    }
                }
            }

            for (var column = first + Blocks.Lanes; column <= Toll && end > first; column += Blocks.Lanes)
            {
                for (var row = fromRow; row < endRow; row++)
                {
                    var own = At(row, column);
                    T.Combine(own, own, At(first, column), rows, factors + (row * Blocks.Lanes), end - first);
                }
            }
        }
    }
}
