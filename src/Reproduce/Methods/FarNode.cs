using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods;

/// <summary>Where all distances share one scale, as in a kernel or a drawing, one far node can wipe out the others'.</summary>
internal static class FarNode
{
    /// <summary>A distance below this share of the largest is lost in its rounding.</summary>
    private const double Lost = 1e-12;

    public static void RefuseIfOthersAreLostInRounding(SquareMatrix distances, Graph graph)
    {
        var n = distances.Size;
        var least = Lost * TensorPrimitives.Max<double>(distances.Values);
        var lost = 0L;
        for (var s = 1; s < n; s++)
        {
            foreach (var distance in distances.Row(s)[..s])
            {
                lost += distance < least ? 1 : 0;
            }
        }

        // Two tight clusters have half of all pairs inside them, and lose nothing that matters.
        if (lost > n * (n - 1L) / 3)
        {
            var totals = distances.Times([.. Enumerable.Repeat(1.0, n)]);
            throw new BadInputException(
                $"Node {graph.Names[Array.IndexOf(totals, totals.Max())]} is so far from the others that their distances "
                    + "are lost in rounding. Remove it, or compress the weights."
            );
        }
    }
}
