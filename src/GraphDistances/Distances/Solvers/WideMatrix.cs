using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// A matrix of <see cref="WideNumber"/>s, at first all empty sums, with each part stored apart so that rows fill
/// vectors.
/// </summary>
internal sealed unsafe class WideMatrix(int n, bool withMeans) : IDisposable
{
    /// <summary>A term this many bits below the largest is made zero, before it can become a subnormal number.</summary>
    private const double Vanishing = -200;

    private readonly SquareMatrix mantissas = SquareMatrix.Filled(n, 0);
    private readonly SquareMatrix? weighted = withMeans ? SquareMatrix.Filled(n, 0) : null;

    public SquareMatrix Exponents { get; } = SquareMatrix.Filled(n, double.NegativeInfinity);

    public WideNumber this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            new(
                mantissas.Values[(row * n) + column],
                Exponents.Values[(row * n) + column],
                weighted?.Values[(row * n) + column] ?? 0
            );
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            mantissas.Values[(row * n) + column] = value.Mantissa;
            Exponents.Values[(row * n) + column] = value.Exponent;
            weighted?.Values[(row * n) + column] = value.Weighted;
        }
    }

    /// <summary>Beyond the diagonal, sets row k and column k to the sum of some later rows, each times its factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CombineRows(int k, int[] rows, WideNumber[] factors)
    {
        var whole = k + 1 + ((n - k - 1) / Vector<double>.Count * Vector<double>.Count);
        fixed (double* m = mantissas.Values)
        fixed (double* e = Exponents.Values)
        fixed (double* w = weighted is null ? [] : weighted.Values)
        {
            for (nint j = k + 1, own = (nint)k * n; j < whole; j += Vector<double>.Count)
            {
                Vector<double> top = new(double.NegativeInfinity);
                Vector<double> sum = Vector<double>.Zero;
                Vector<double> weightedSum = Vector<double>.Zero;
                for (var i = 0; i < rows.Length; i++)
                {
                    top = Vector.MaxNative(
                        top,
                        new Vector<double>(factors[i].Exponent) + Vector.Load(e + ((nint)rows[i] * n) + j)
                    );
                }

                for (var i = 0; i < rows.Length; i++)
                {
                    var at = ((nint)rows[i] * n) + j;
                    var below = new Vector<double>(factors[i].Exponent) + Vector.Load(e + at) - top;
                    var scale = WideNumber.Scale(below) & Vector.GreaterThan<double>(below, new Vector<double>(Vanishing));
                    var term = scale * Vector.Load(m + at);
                    sum += factors[i].Mantissa * term;
                    if (w is not null)
                    {
                        weightedSum += (factors[i].Weighted * term) + (factors[i].Mantissa * scale * Vector.Load(w + at));
                    }
                }

                sum.Store(m + own + j);
                top.Store(e + own + j);
                if (w is not null)
                {
                    weightedSum.Store(w + own + j);
                }
            }
        }

        for (var j = k + 1; j < n; j++)
        {
            var sum = j < whole ? this[k, j] : factors[0] * this[rows[0], j];
            for (var i = 1; j >= whole && i < rows.Length; i++)
            {
                sum += factors[i] * this[rows[i], j];
            }

            var normalized = sum.Normalized;
            this[k, j] = normalized;
            this[j, k] = normalized;
        }
    }

    public void Dispose()
    {
        mantissas.Dispose();
        Exponents.Dispose();
        weighted?.Dispose();
    }
}
