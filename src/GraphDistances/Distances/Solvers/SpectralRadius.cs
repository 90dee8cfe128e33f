using System.Numerics.Tensors;
using GraphDistances.Graphs;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// The largest eigenvalue of the affinity matrix, by Lanczos' method. No vector is wanted, so it needs no restarts and
/// keeps no basis, and can afford the thousands of steps that a long path takes.
/// </summary>
internal static class SpectralRadius
{
    /// <summary>It is done when twice the steps have changed it by less than this share.</summary>
    private const double Tolerance = 2e-14;

    private const int FirstCheck = 8;

    public static double Of(Graph graph) => graph.Shared(nameof(SpectralRadius), Compute);

    private static double Compute(Graph graph)
    {
        // With the largest affinity near 1, no square overflows.
        var unit = Math.ScaleB(1, Math.ILogB(graph.Arcs.Affinity.Max()));
        var n = graph.NodeCount;
        var diagonal = new List<double>();
        List<double> beside = [0];
        var before = new double[n];
        var vector = Enumerable.Repeat(1 / Math.Sqrt(n), n).ToArray();
        var last = 0.0;
        for (var steps = 1; steps <= 1000 + (64 * n); steps++)
        {
            var next = Times(graph.Arcs, 1 / unit, vector);
            TensorPrimitives.MultiplyAdd<double>(before, -beside[^1], next, next);
            diagonal.Add(TensorPrimitives.Dot<double>(next, vector));
            TensorPrimitives.MultiplyAdd<double>(vector, -diagonal[^1], next, next);
            var length = TensorPrimitives.Norm<double>(next);
            var isExhausted = length <= 1e-15 * diagonal[0];
            if (isExhausted || (steps >= FirstCheck && int.IsPow2(steps)))
            {
                var radius = LargestEigenvalue(diagonal, beside);
                if (isExhausted || radius - last <= Tolerance * radius)
                {
                    return radius * unit;
                }

                last = radius;
            }

            beside.Add(length);
            TensorPrimitives.Divide(next, length, next);
            before = vector;
            vector = next;
        }

        throw new BadInputException("The spectral radius of this graph could not be found to enough digits. Use another method.");
    }

    /// <summary>Of a tridiagonal matrix T, by bisection: x is above it just if x·I − T has only positive pivots.</summary>
    private static double LargestEigenvalue(List<double> diagonal, List<double> beside)
    {
        var low = diagonal.Max();
        var high = low + (2 * beside.Max());
        for (var middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2)
        {
            var pivot = 1.0;
            for (var i = 0; i < diagonal.Count && pivot > 0; i++)
            {
                pivot = middle - diagonal[i] - (beside[i] * beside[i] / pivot);
            }

            if (pivot > 0)
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        return low;
    }

    private static double[] Times(Adjacency arcs, double scale, double[] vector)
    {
        var product = new double[vector.Length];
        for (var i = 0; i < vector.Length; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                product[i] += scale * arcs.Affinity[arc] * vector[arcs.Target[arc]];
            }
        }

        return product;
    }
}
