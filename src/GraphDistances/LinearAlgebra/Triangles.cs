using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace GraphDistances.LinearAlgebra;

/// <summary>
/// Moves entries across a matrix's diagonal. Going down a column would miss the cache at every step, so tiles are read
/// by rows, turned over in a buffer, and written by rows.
/// </summary>
internal static unsafe class Triangles
{
    private const int Tile = 128;

    /// <summary>A little longer than a tile's row, so that a column does not fall into one set of the cache.</summary>
    private const int BufferRow = Tile + 8;

    /// <summary>Copies the lower triangle over the upper one.</summary>
    /// <param name="matrix">It is changed and returned.</param>
    /// <param name="isSplit">Whether each pair is at first on either side of the diagonal, with zero on the other.</param>
    /// <param name="change">
    /// Is given each row of the lower triangle, in parts, before they are copied: the row, a first column and an end. It
    /// finds them in the cache, where a pass of its own would not. One row's parts come on one thread.
    /// </param>
    public static SquareMatrix MirrorLower(this SquareMatrix matrix, bool isSplit = false, Action<int, int, int>? change = null)
    {
        var tiles = (matrix.Size + Tile - 1) / Tile;
        Computation.For(tiles, fromLast =>
        {
            using var buffer = new AlignedBuffer<double>(2 * Tile * BufferRow);
            var later = (tiles - 1 - fromLast) * Tile;
            for (var earlier = 0; earlier <= later; earlier += Tile)
            {
                if (isSplit)
                {
                    TransferTile(matrix, earlier, later, buffer.Start, addsToLower: true);
                }

                for (var row = later; change is not null && row < Math.Min(matrix.Size, later + Tile); row++)
                {
                    change(row, earlier, Math.Min(row + 1, earlier + Tile));
                }

                TransferTile(matrix, later, earlier, buffer.Start, addsToLower: false);
            }
        });
        return matrix;
    }

    /// <summary>From the tile that starts at this row and column to its mirror image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TransferTile(SquareMatrix matrix, int row, int column, double* buffer, bool addsToLower)
    {
        var height = Math.Min(Tile, matrix.Size - row);
        var width = Math.Min(Tile, matrix.Size - column);
        for (var i = 0; i < height; i++)
        {
            matrix.Row(row + i).Slice(column, width).CopyTo(new Span<double>(buffer + (i * BufferRow), width));
        }

        var turned = buffer + (Tile * BufferRow);
        Transpose(buffer, BufferRow, turned, BufferRow, height, width);
        for (var j = 0; j < width; j++)
        {
            // A tile on the diagonal is its own mirror image, and only one side of it changes.
            var part = row != column ? ..height : addsToLower ? ..j : (j + 1)..height;
            var source = new ReadOnlySpan<double>(turned + (j * BufferRow), height)[part];
            var target = matrix.Row(column + j)[row..][part];
            if (addsToLower)
            {
                TensorPrimitives.Add(target, source, target);
            }
            else
            {
                source.CopyTo(target);
            }
        }
    }

    /// <summary>Each of the two has its rows so many numbers apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transpose(double* from, nint fromStep, double* to, nint toStep, int height, int width)
    {
        var i = 0;
        for (; i + 4 <= height; i += 4)
        {
            var source = from + (i * fromStep);
            var target = to + i;
            for (var j = 0; j < width; j++, source++, target += toStep)
            {
                target[0] = source[0];
                target[1] = source[fromStep];
                target[2] = source[2 * fromStep];
                target[3] = source[3 * fromStep];
            }
        }

        for (; i < height; i++)
        {
            for (var j = 0; j < width; j++)
            {
                to[(j * toStep) + i] = from[(i * fromStep) + j];
            }
        }
    }
}
