using System.Runtime.CompilerServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// C += ±A·B after Goto and van de Geijn: panels are packed to fit the caches, and a 6 × 2-vector tile of C stays in
/// registers. Tiles that a triangular factor makes zero are skipped. Each entry is summed in one fixed order.
/// </summary>
internal static unsafe class DenseProduct<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : unmanaged
{
    private const int TileRows = 6;
    private const int Depth = 256;
    private const int PanelRows = 96;
    private const int TaskSize = 1056;
    private const double SmallestShared = 3e6;

    private static int TileColumns => 2 * TLanes.Count;

    /// <summary>The progress is told the multiplications as they are done.</summary>
    public static void Add(MatrixView c, double sign, MatrixView a, MatrixView b, ProgressStep progress)
    {
        var threads = (double)c.Rows * c.Columns * a.Columns < SmallestShared ? 1 : Computation.Threads;
        var size = TaskSize;
        while (threads > 1 && size > PanelRows && Count(c.Rows, size) * Count(c.Columns, size) < 4 * threads)
        {
            size -= PanelRows;
        }

        var across = Count(c.Columns, size);
        var tasks = Count(c.Rows, size) * across;
        void Run(int task)
        {
            var row = task / across * size;
            var column = task % across * size;
            var endRow = Math.Min(c.Rows, row + size);
            var endColumn = Math.Min(c.Support(row, endRow).End, column + size);
            if (column < endColumn)
            {
                AddPart(c, sign, a, b.Transposed, row, endRow, column, endColumn);
                progress.Advance(Multiplications(c, a, b.Transposed, row..endRow, column..endColumn));
            }
        }

        if (threads > 1)
        {
            Computation.For(tasks, Run);
            return;
        }

        for (var task = 0; task < tasks; task++)
        {
            Run(task);
        }
    }

    private static int Count(int length, int size) => (length + size - 1) / size;

    /// <summary>
    /// How many a part needs, judged by every sixth row and column. The tiles do more, as they overhang edges and
    /// diagonals, but by how much depends on the processor's vectors.
    /// </summary>
    private static double Multiplications(MatrixView c, MatrixView a, MatrixView bt, Range rows, Range columns)
    {
        const int Stride = 6;
        double terms = 0;
        for (var i = rows.Start.Value + (Stride / 2); i < rows.End.Value; i += Stride)
        {
            var (aFirst, aEnd) = a.Support(i, i);
            var endColumn = Math.Min(columns.End.Value, c.Support(i, i + 1).End);
            for (var j = columns.Start.Value + (Stride / 2); j < endColumn; j += Stride)
            {
                var (bFirst, bEnd) = bt.Support(j, j);
                terms += Math.Max(0, Math.Min(aEnd, bEnd) - Math.Max(aFirst, bFirst));
            }
        }

        return terms * Stride * Stride;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddPart(
        MatrixView c,
        double sign,
        MatrixView a,
        MatrixView bt,
        int firstRow,
        int endRow,
        int firstColumn,
        int endColumn
    )
    {
        using var left = new AlignedBuffer<double>(PanelRows * Depth);
        using var right = new AlignedBuffer<double>(TaskSize * Depth);
        var (used, usedEnd) = a.Support(firstRow, endRow);
        for (var k = used / Depth * Depth; k < usedEnd; k += Depth)
        {
            var depth = Math.Min(Depth, a.Columns - k);
            Pack(bt, firstColumn, endColumn, TileColumns, k, depth, right.Start);
            for (var panel = firstRow; panel < endRow; panel += PanelRows)
            {
                var panelEnd = Math.Min(endRow, panel + PanelRows);
                Pack(a, panel, panelEnd, TileRows, k, depth, left.Start);
                for (var j = firstColumn; j < endColumn; j += TileColumns)
                {
                    var (bFirst, bEnd) = bt.Support(j, j + TileColumns);
                    for (var i = panel; i < panelEnd; i += TileRows)
                    {
                        var (aFirst, aEnd) = a.Support(i, i + TileRows);
                        var from = Math.Max(Math.Max(aFirst, bFirst) - k, 0);
                        var steps = Math.Min(Math.Min(aEnd, bEnd) - k, depth) - from;
                        if (steps > 0 && j < c.Support(i, i + TileRows).End)
                        {
                            var packedA = left.Start + ((i - panel) * depth) + (from * TileRows);
                            var packedB = right.Start + ((j - firstColumn) * depth) + (from * TileColumns);
                            if (i + TileRows <= endRow && j + TileColumns <= endColumn)
                            {
                                AddTile(steps, packedA, (TVector*)packedB, sign, c.At(i, j), c.RowStep);
                            }
                            else
                            {
                                AddEdge(
                                    steps,
                                    packedA,
                                    packedB,
                                    sign,
                                    c.Slice(i, j, Math.Min(TileRows, endRow - i), Math.Min(TileColumns, endColumn - j))
                                );
                            }
                        }
                    }
                }
            }
        }
    }

    /// <summary>Lays out strips of <paramref name="width"/> rows column by column, in the order the tiles read them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Pack(MatrixView source, int firstRow, int endRow, int width, int firstColumn, int depth, double* packed)
    {
        for (var row = firstRow; row < endRow; row += width, packed += width * depth)
        {
            var (first, end) = source.Support(row, row + width);
            first = Math.Max(first - firstColumn, 0);
            end = Math.Min(end - firstColumn, depth);
            var rows = Math.Min(width, endRow - row);
            var from = (nint)source.At(row, firstColumn + first);
            var to = (nint)(packed + (first * width));
            var step = source.RowStep;
            if (rows == width && step == 1)
            {
                for (var k = first; k < end; k++, from += source.ColumnStep * sizeof(double), to += width * sizeof(double))
                {
                    Unsafe.CopyBlockUnaligned((void*)to, (void*)from, (uint)(width * sizeof(double)));
                }
            }
            else if (first < end)
            {
                Interleave((double*)from, step, source.ColumnStep, rows, end - first, (double*)to, width);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Interleave(double* from, nint rowStep, nint columnStep, int rows, int columns, double* to, nint width)
    {
        if (rows < width)
        {
            new Span<double>(to, (int)width * columns).Clear();
        }

        for (var i = 0; i < rows; i += 2)
        {
            // Two rows at a time; an odd last one is written twice.
            var second = i + 1 < rows ? 1 : 0;
            double* read = from + (i * rowStep);
            double* write = to + i;
            for (var k = 0; k < columns; k++, read += columnStep, write += width)
            {
                write[0] = read[0];
                write[second] = read[second * rowStep];
            }
        }
    }

    /// <summary>A tile that hangs over the edge goes through a whole one on the stack.</summary>
    private static void AddEdge(int steps, double* a, double* b, double sign, MatrixView c)
    {
        var whole = stackalloc double[TileRows * TileColumns];
        AddTile(steps, a, (TVector*)b, sign, whole, TileColumns);
        for (var i = 0; i < c.Rows; i++)
        {
            for (var j = 0; j < c.Columns; j++)
            {
                c[i, j] += whole[(i * TileColumns) + j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddTile(int steps, double* a, TVector* b, double sign, double* c, nint rowStep)
    {
        var seed = TLanes.Repeat(Underflow.Seed);
        TVector l0 = seed;
        TVector l1 = seed;
        TVector l2 = seed;
        TVector l3 = seed;
        TVector l4 = seed;
        TVector l5 = seed;
        TVector r0 = seed;
        TVector r1 = seed;
        TVector r2 = seed;
        TVector r3 = seed;
        TVector r4 = seed;
        TVector r5 = seed;
        var end = a + (steps * TileRows);
        do
        {
            TVector left = b[0];
            TVector right = b[1];
            Step(a[0], left, right, ref l0, ref r0);
            Step(a[1], left, right, ref l1, ref r1);
            Step(a[2], left, right, ref l2, ref r2);
            Step(a[3], left, right, ref l3, ref r3);
            Step(a[4], left, right, ref l4, ref r4);
            Step(a[5], left, right, ref l5, ref r5);
            a += TileRows;
            b += 2;
        } while (a < end);

        Store(c, sign, l0, r0);
        Store(c + rowStep, sign, l1, r1);
        Store(c + (2 * rowStep), sign, l2, r2);
        Store(c + (3 * rowStep), sign, l3, r3);
        Store(c + (4 * rowStep), sign, l4, r4);
        Store(c + (5 * rowStep), sign, l5, r5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(double a, TVector left, TVector right, ref TVector leftSum, ref TVector rightSum)
    {
        var factor = TLanes.Repeat(a);
        leftSum = TLanes.MultiplyAdd(factor, left, leftSum);
        rightSum = TLanes.MultiplyAdd(factor, right, rightSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(double* row, double sign, TVector left, TVector right)
    {
        var factor = TLanes.Repeat(sign);
        var next = (nint)(row + TLanes.Count);
        Unsafe.WriteUnaligned(row, TLanes.MultiplyAdd(factor, TLanes.Flush(left), Unsafe.ReadUnaligned<TVector>(row)));
        Unsafe.WriteUnaligned(
            (void*)next,
            TLanes.MultiplyAdd(factor, TLanes.Flush(right), Unsafe.ReadUnaligned<TVector>((void*)next))
        );
    }
}
