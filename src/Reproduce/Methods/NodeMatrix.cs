using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;

namespace Reproduce.Methods;

/// <summary>
/// A method's result on one graph, as distances or as a kernel. Its rows are in a fixed random <see cref="Order"/>:
/// rounding follows the order of the rows, and files are often sorted by class, so the last digits of tied distances could
/// give the classes away. A conversion overwrites the matrix, unless that is only lent.
/// </summary>
/// <param name="values">What the method gave.</param>
/// <param name="isKernel">Whether that is a kernel.</param>
/// <param name="order">The order of its rows.</param>
/// <param name="shuffled">The graph in that order.</param>
internal sealed class NodeMatrix(SquareMatrix values, bool isKernel, Permutation order, Graph shuffled) : IDisposable
{
    /// <summary>A distance below this share of the largest is lost in its rounding.</summary>
    private const double LostShare = 1e-12;

    /// <summary>What learners have made of it. All to whom it is lent share these.</summary>
    private Dictionary<string, object> derived = [];

    private bool isLent;
    private bool ownsValues = true;

    public Permutation Order => order;

    /// <summary>The graph, with its nodes in the order of the rows.</summary>
    public Graph Shuffled => shuffled;

    /// <summary>For a unit after which others will use it. Its first conversion makes a copy.</summary>
    public NodeMatrix Lent() => new(values, isKernel, order, shuffled) { derived = derived, isLent = true, ownsValues = false };

    /// <summary>Work that does not depend on the learner's value is done by the first unit, and kept for the others.</summary>
    public T Shared<T>(string name, Func<T> compute)
        where T : class
    {
        if (!derived.TryGetValue(name, out var kept))
        {
            derived[name] = kept = compute();
        }

        return (T)kept;
    }

    /// <summary>Distances Δ become K = −½·H·Δ·H, with H the centring matrix.</summary>
    public SquareMatrix ToKernel()
    {
        if (!isKernel)
        {
            Own().ToKernelForClustering();
            isKernel = true;
        }

        return values;
    }

    /// <summary>A kernel K becomes k_ss + k_tt − 2k_st.</summary>
    public SquareMatrix ToDistances()
    {
        if (isKernel)
        {
            RefuseFarNode(Own().ToDistances(1), shuffled);
            isKernel = false;
        }

        return values;
    }

    /// <summary>
    /// The same as <see cref="ToKernel"/> for a learner that, unlike k-means, would notice if it were not centred.
    /// </summary>
    public SquareMatrix ToCentredKernel()
    {
        if (!isKernel)
        {
            RefuseFarNode(values, shuffled);
            Own().ToKernel();
            isKernel = true;
        }

        return values;
    }

    /// <summary>As a kernel whose negative eigenvalues are set to zero.</summary>
    public NodeMatrix Clipped()
    {
        NodeMatrix Clip() => new(Kernels.ClipEigenvalues(ToCentredKernel()), isKernel: true, order, shuffled);
        var clipped = Shared(nameof(Clipped), Clip);
        return isLent ? clipped.Lent() : clipped;
    }

    public void Dispose()
    {
        if (ownsValues)
        {
            values.Dispose();
        }

        foreach (var matrix in isLent ? [] : derived.Values.OfType<IDisposable>())
        {
            matrix.Dispose();
        }
    }

    /// <summary>
    /// Where all distances share one scale, as in a kernel or a drawing, one far node can wipe out the others'.
    /// </summary>
    public static void RefuseFarNode(SquareMatrix distances, Graph graph)
    {
        var n = distances.Size;
        var least = LostShare * TensorPrimitives.Max<double>(distances.Values);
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

    private SquareMatrix Own()
    {
        values = ownsValues ? values : values.Copy();
        ownsValues = true;
        return values;
    }
}
