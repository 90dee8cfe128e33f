using System.Runtime.CompilerServices;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>Turns a block of the inverse into doubles. False if that shows the numbers to be of no use.</summary>
/// <param name="block">Each part of the numbers, for all lanes.</param>
/// <param name="row">The block's row, counted as the factor's columns are.</param>
/// <param name="firstColumn">The column of its first lane.</param>
/// <param name="values">Takes a value for each lane that has a column.</param>
internal delegate bool BlockReader(ReadOnlySpan<double> block, int row, int firstColumn, Span<double> values);

/// <summary>
/// Z = M⁻¹ among the kept nodes. Every path from a node first reaches one of the later nodes in its column of the
/// factor, so Z[i, j] = Σ l_k·Z[k, j], from the last row to the first. Z is found in strips of columns, which fit in the
/// cache and need nothing of each other. Only the top's rows would be dear, and by symmetry its own strips have them.
/// </summary>
internal sealed unsafe class SparseInverse<T>
    where T : unmanaged, IPathSum<T>
{
    /// <summary>They fill a cache line of each column.</summary>
    private const int RowsAtOnce = 8;

    private readonly SparseFactor<T> factor;
    private readonly EliminationPlan plan;
    private readonly BlockReader read;
    private readonly SquareMatrix result;

    /// <summary>For each column of the factor, its row of the result.</summary>
    private readonly int[] places;

    private readonly Blocks<T>?[] topStrips;
    private volatile bool hasFailed;

    private SparseInverse(SparseFactor<T> factor, BlockReader read, SquareMatrix result)
    {
        this.factor = factor;
        this.read = read;
        plan = factor.Plan;
        this.result = result;
        places = new int[factor.Size];
        for (var place = 0; place < factor.Size; place++)
        {
            places[plan.Columns[place]] = place;
        }

        topStrips = new Blocks<T>[Blocks.For(factor.Size) - plan.FirstTopStrip];
    }

    /// <summary>
    /// What is read from Z, in the order of the plan's kept nodes, with each pair on one side of the diagonal and zero on
    /// the other. Null if the reader gives up.
    /// </summary>
    public static SquareMatrix? Read(SparseFactor<T> factor, BlockReader read)
    {
        var result = new SquareMatrix(factor.Size);
        var inverse = new SparseInverse<T>(factor, read, result);
        inverse.SolveAllStrips();
        if (inverse.hasFailed)
        {
            result.Dispose();
            return null;
        }

        return result;
    }

    /// <summary>Z itself, for numbers of one part.</summary>
    public static SquareMatrix Read(SparseFactor<T> factor) =>
        Read(factor, (block, _, _, values) => block[..values.Length].TryCopyTo(values))!;

    private void SolveAllStrips()
    {
        using var progress = Progress.Begin("inverting", plan.Work - plan.Schedule.Work);
        void Finish(int strip, Blocks<T> z)
        {
            if (!hasFailed)
            {
                Solve(strip, z);
                Write(strip, z);
                progress.Advance(plan.WorkOfStrip(strip));
            }
        }

        Computation.For(topStrips.Length, top => Finish(plan.FirstTopStrip + top, topStrips[top] = new Blocks<T>(factor.Size)));
        Computation.For(plan.FirstTopStrip, () => new Blocks<T>(factor.Size), (i, z) => Finish(plan.FirstTopStrip - 1 - i, z));
        Array.ForEach(topStrips, strip => strip!.Dispose());
    }

    /// <summary>Sets a strip's rows up to its last column, and the later rows that those rest on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(int strip, Blocks<T> z)
    {
        var first = strip * Blocks.Lanes;
        var end = Math.Min(factor.Size, first + Blocks.Lanes);
        var isTop = strip >= plan.FirstTopStrip;
        var limit = isTop ? factor.Size : plan.FirstTopStrip * Blocks.Lanes;
        var isReached = SpreadForward(z, first, end, limit);
        for (var row = limit; row < factor.Size; row++)
        {
            CopyFromTop(row, first, z[row]);
        }

        fixed (int* rows = factor.Rows)
        fixed (T* values = factor.Values)
        {
            for (var row = limit - 1; row >= 0; row--)
            {
                // A row that the strip's walkers do not reach has no term of its own.
                var entry = factor.Start(row) + (isReached[row] ? 0 : 1);
                if (row < end || isReached[row] || isTop)
                {
                    T.Combine(z[row], z.Zeros, z[0], rows + entry, values + entry, factor.Ends[row] - entry);
                }
            }
        }
    }

    /// <summary>L⁻¹ for the strip's columns, before the limit: the chance that a walker passes each of its ancestors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool[] SpreadForward(Blocks<T> z, int first, int end, int limit)
    {
        var isReached = new bool[limit];
        for (var column = first; column < end; column++)
        {
            for (var row = column; row >= 0 && row < limit && !isReached[row]; row = plan.Parent(row))
            {
                isReached[row] = true;
                z.Clear(row);
            }

            T.One.Store(z[column] + column - first);
        }

        fixed (T* values = factor.Values)
        {
            for (var column = first; column < limit; column++)
            {
                var last = isReached[column] ? factor.Ends[column] : 0;
                for (var entry = factor.Start(column) + 1; entry < last && factor.Rows[entry] < limit; entry++)
                {
                    var later = z[factor.Rows[entry]];
                    var from = column;
                    T.Combine(later, later, z[0], &from, values + entry, 1);
                }
            }
        }

        return isReached;
    }

    private void CopyFromTop(int row, int firstColumn, double* block)
    {
        var (strip, ownLane) = Math.DivRem(row, Blocks.Lanes);
        var mirrored = topStrips[strip - plan.FirstTopStrip]![firstColumn] + ownLane;
        for (var lane = 0; lane < Blocks.Lanes; lane++)
        {
            T.Load(mirrored + (lane * Blocks<T>.Doubles)).Store(block + lane);
        }
    }

    /// <summary>Each column fills its row of the result, with zeros for the pairs that a later column has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int strip, Blocks<T> z)
    {
        var first = strip * Blocks.Lanes;
        var count = Math.Min(Blocks.Lanes, factor.Size - first);
        var end = first + count;
        nint length = end + RowsAtOnce;
        using var byColumn = new AlignedBuffer<double>((int)length * count);
        var values = stackalloc double[RowsAtOnce * count];
        for (var firstRow = 0; firstRow < end; firstRow += RowsAtOnce)
        {
            var rows = Math.Min(RowsAtOnce, end - firstRow);
            for (var i = 0; i < rows; i++)
            {
                var block = new ReadOnlySpan<double>(z[firstRow + i], Blocks<T>.Doubles);
                if (!read(block, firstRow + i, first, new Span<double>(values + (i * count), count)))
                {
                    hasFailed = true;
                    return;
                }
            }

            Triangles.Transpose(values, count, byColumn.Start + firstRow, length, rows, count);
        }

        for (var lane = 0; lane < count; lane++)
        {
            PutInOrder(byColumn.Start + (lane * length), first + lane);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutInOrder(double* values, int column)
    {
        // Every later row reads this zero.
        var later = column + 1;
        values[later] = 0;
        var rows = plan.Columns;
        var target = result.Row(places[column]);
        for (var place = 0; place < rows.Length; place++)
        {
            // The lesser of the two, without a branch that could not be predicted.
            var beyond = rows[place] - later;
            target[place] = values[later + (beyond & (beyond >> 31))];
        }
    }
}
