using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Moves the sum of some rows of a matrix from one running total to another.</summary>
internal sealed unsafe class RowSums(SquareMatrix matrix)
{
    /// <summary>Rows to a pass, so that the totals are loaded and stored a quarter as often.</summary>
    private const int Group = 4;

    private readonly AlignedArray<double> partial = new(matrix.Size);

    /// <summary>Stands in for the rows that a group lacks.</summary>
    private readonly AlignedArray<double> zeros = new(matrix.Size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transfer(ReadOnlySpan<int> rows, Span<double> from, Span<double> to)
    {
        nint n = matrix.Size;
        var group = stackalloc double*[Group];
        fixed (double* all = matrix.Values)
        fixed (double* none = zeros.Span)
        fixed (double* sum = partial.Span)
        fixed (double* source = from)
        fixed (double* target = to)
        {
            for (var first = 0; first < rows.Length; first += Group)
            {
                for (var member = 0; member < Group; member++)
                {
                    group[member] = first + member < rows.Length ? all + (rows[first + member] * n) : none;
                }

                var carried = first == 0 ? none : sum;
                var isLast = first + Group >= rows.Length;
                AddRows(n, carried, group, isLast ? target : sum, isLast ? source : null);
            }
        }
    }

    /// <summary>
    /// Sets the target to the sum of five rows; or, given a source, moves that sum from the source to the target.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows(nint width, double* carried, double** rows, double* target, double* source)
    {
        double* a = rows[0];
        double* b = rows[1];
        double* c = rows[2];
        double* d = rows[3];
        nint i = 0;
        for (; i <= width - Vector<double>.Count; i += Vector<double>.Count)
        {
            var sum =
                Vector.Load(carried + i) + (Vector.Load(a + i) + Vector.Load(b + i) + (Vector.Load(c + i) + Vector.Load(d + i)));
            if (source is not null)
            {
                (Vector.Load(source + i) - sum).Store(source + i);
                sum += Vector.Load(target + i);
            }

            sum.Store(target + i);
        }

        for (; i < width; i++)
        {
            var sum = carried[i] + (a[i] + b[i] + (c[i] + d[i]));
            if (source is not null)
            {
                source[i] -= sum;
                sum += target[i];
            }

            target[i] = sum;
        }
    }
}
