using System.Buffers;

namespace GraphDistances.LinearAlgebra;

/// <summary>Hands a matrix's array on to the next one, as touching fresh pages costs as much as a sparse inverse.</summary>
internal static class MatrixMemory
{
    /// <summary>The runtime's pool would round a larger one up to twice its size, and hoard it.</summary>
    private const int LargestPooled = 1 << 22;

    /// <summary>Large arrays that are free, unless the collector has taken them since.</summary>
    private static readonly List<WeakReference<double[]>> Spares = [];

    /// <summary>At least this long, and yet to be set.</summary>
    public static double[] Take(int length)
    {
        if (length <= LargestPooled)
        {
            return ArrayPool<double>.Shared.Rent(length);
        }

        if (TakeSpare(length) is { } spare)
        {
            return spare;
        }

        // Left to itself, the collector lets several dead matrices of gigabytes pile up.
        GC.Collect();
        return GC.AllocateUninitializedArray<double>(length);
    }

    public static void Return(double[] array)
    {
        if (array.Length is > 0 and <= LargestPooled)
        {
            ArrayPool<double>.Shared.Return(array);
        }
        else if (array.Length > 0)
        {
            lock (Spares)
            {
                Spares.Add(new WeakReference<double[]>(array));
            }
        }
    }

    private static double[]? TakeSpare(int length)
    {
        lock (Spares)
        {
            while (Spares.Count > 0)
            {
                var last = Spares[^1];
                Spares.RemoveAt(Spares.Count - 1);
                if (last.TryGetTarget(out var array) && array.Length == length)
                {
                    return array;
                }
            }

            return null;
        }
    }
}
