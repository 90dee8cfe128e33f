using System.Buffers;
using System.Runtime.CompilerServices;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// A small dense network in which some nodes are taken out: the upper triangle of a matrix, stored in strips of blocks.
/// A leak is an edge to one more node, in the last column, so it is passed on like any other edge.
/// </summary>
internal sealed unsafe class Front<T>(int mostRows) : IDisposable
    where T : unmanaged, IPathSum<T>
{
    /// <summary>With fewer rows, sharing a step among threads costs more than it saves.</summary>
    private const int LeastShared = 256;

    private readonly Blocks<T> blocks = new(FirstBlock(Blocks.For(mostRows + 1)));
    private readonly T[] returns = new T[mostRows];

    /// <summary>For each row, the chance of going on to it from each pivot of the panel.</summary>
    private readonly T[] chances = new T[mostRows * Blocks.Lanes];

    private readonly int[] panelRows = [.. Enumerable.Range(0, Blocks.Lanes)];

    /// <summary>The number of rows, and so also the column of the leaks.</summary>
    public int Size { get; private set; }

    private int Strips => Blocks.For(Size + 1);

    /// <summary>The column must not come before the row.</summary>
    public T this[int row, int column] => T.Load(At(row, column));

    /// <summary>After <see cref="Eliminate"/>, the sum over any number of rounds from a pivot back to it.</summary>
    public T ReturnsOf(int pivot) => returns[pivot];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear(int size)
    {
        Size = size;
        for (var strip = 0; strip < Strips; strip++)
        {
            for (var row = 0; row < RowsOf(strip); row++)
            {
                blocks.Clear(FirstBlock(strip) + row);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int column, T value)
    {
        var lane = At(row, column);
        (T.Load(lane) + value).Store(lane);
    }

    /// <summary>
    /// Adds what <see cref="HandOn"/> gave in another front. That one's rows, and then its leaks, go to these places.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Receive(T[] entries, ReadOnlySpan<int> places)
    {
        var offsets = places.Length <= 1024 ? stackalloc nint[places.Length] : new nint[places.Length];
        for (var j = 0; j < places.Length; j++)
        {
            offsets[j] = (nint)(At(0, places[j]) - blocks[0]);
        }

        var next = 0;
        for (var i = 0; i < places.Length - 1; i++)
        {
            var row = blocks[places[i]];
            foreach (var offset in offsets[i..])
            {
                (T.Load(row + offset) + entries[next++]).Store(row + offset);
            }
        }
    }

    /// <summary>The rows after the pivots, one after the other, in an array from the shared pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T[] HandOn(int pivots)
    {
        var entries = ArrayPool<T>.Shared.Rent((int)Supernode.Triangle(Size + 1 - pivots));
        var next = 0;
        for (var row = pivots; row < Size; row++)
        {
            for (var column = row; column <= Size;)
            {
                var lane = At(row, column);
                for (var end = Math.Min(Size + 1, Blocks.For(column + 1) * Blocks.Lanes); column < end; column++)
                {
                    entries[next++] = T.Load(lane++);
                }
            }
        }

        return entries;
    }

    /// <summary>Takes out the first nodes, a panel at a time. Their rows are left as they were when their turn came.</summary>
    /// <param name="pivots">How many.</param>
    /// <param name="report">Is told the share of the work that each panel was, if there are several.</param>
    public void Eliminate(int pivots, Action<double>? report)
    {
        for (var first = 0; first < pivots; first += Blocks.Lanes)
        {
            var end = Math.Min(pivots, first + Blocks.Lanes);
            FinishPanel(first, end);
            if (Size - end < LeastShared || Computation.Threads == 1)
            {
                for (var strip = end / Blocks.Lanes; strip < Strips; strip++)
                {
                    PassOn(first, end, strip);
                }
            }
            else
            {
                PassOnInParallel(first, end);
            }

            report?.Invoke((Cube(Size - first) - Cube(Size - end)) / (Cube(Size) - Cube(Size - pivots)));
        }
    }

    public void Dispose() => blocks.Dispose();

    private static double Cube(double x) => x * x * x;

    private static long FirstBlock(int strip) => Blocks.Lanes * Supernode.Triangle(strip);

    private int RowsOf(int strip) => Math.Min(Size, (strip + 1) * Blocks.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* At(int row, int column)
    {
        var (strip, lane) = Math.DivRem((uint)column, (uint)Blocks.Lanes);
        return blocks[FirstBlock((int)strip) + row] + lane;
    }

    /// <summary>
    /// Brings each pivot's row up to date with the panel's earlier pivots, and finds its returns and its chances.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishPanel(int first, int end)
    {
        for (var pivot = first; pivot < end; pivot++)
        {
            for (var strip = first / Blocks.Lanes; pivot > first && strip < Strips; strip++)
            {
                AddPanel(first, pivot, pivot, strip);
            }

            var leaving = T.Zero;
            for (var column = pivot + 1; column <= Size; column++)
            {
                leaving += this[pivot, column];
            }

            var rounds = T.Returns(leaving, this[pivot, pivot]);
            returns[pivot] = rounds;
            for (var row = pivot + 1; row < Size; row++)
            {
                chances[(row * Blocks.Lanes) + pivot - first] = this[pivot, row] * rounds;
            }
        }
    }

    private void PassOnInParallel(int first, int end) =>
        Computation.For(Strips - (end / Blocks.Lanes), fromLast => PassOn(first, end, Strips - 1 - fromLast));

    /// <summary>Adds the paths through the panel's pivots to one strip of the later rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassOn(int first, int end, int strip)
    {
        for (var row = end; row < RowsOf(strip); row++)
        {
            AddPanel(first, end, row, strip);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPanel(int first, int end, int row, int strip)
    {
        var own = blocks[FirstBlock(strip) + row];
        fixed (int* rows = panelRows)
        fixed (T* factors = &chances[row * Blocks.Lanes])
        {
            T.Combine(own, own, blocks[FirstBlock(strip) + first], rows, factors, end - first);
        }
    }
}
