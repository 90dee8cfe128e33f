using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The inner products of Ng, Jordan and Weiss's embedding, so that kernel k-means on it is spectral clustering.
/// A node's vector is its entries in the normalised Laplacian's lowest eigenvectors, scaled to length 1.
/// </summary>
/// <param name="Dimensions">The most eigenvectors to use. Those of equal eigenvalues are used all or none.</param>
public sealed record SpectralKernel(int Dimensions) : IKernel
{
    /// <summary>
    /// Label spreading has the same eigenvectors. At this α, it pulls apart the low eigenvalues of a long, thin graph, which a
    /// search on the Laplacian itself could not tell apart.
    /// </summary>
    private const double Alpha = 0.9999;

    /// <summary>Scaling a shorter vector to length 1 would magnify its rounding too much.</summary>
    private const double LeastLength = 1e-6;

    internal static Parameter Parameter { get; } = new("d", 2, 1000, IncludesEnds: true) { IsWhole = true };

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var eigenvectors = Eigenvectors(graph);
        double[] VectorOf(int node)
        {
            double[] vector = [.. eigenvectors.Select(eigenvector => eigenvector[node])];
            var length = TensorPrimitives.Norm<double>(vector);
            if (!(length > LeastLength))
            {
                throw new BadInputException(
                    $"Node {graph.Names[node]} is tied so weakly that rounding would decide where it lies. "
                        + "Remove it, or compress the weights."
                );
            }

            return Array.ConvertAll(vector, entry => entry / length);
        }

        double[][] vectors = [.. Enumerable.Range(0, graph.NodeCount).Select(VectorOf)];
        return SquareMatrix.Symmetric(graph.NodeCount, (s, t) => TensorPrimitives.Dot<double>(vectors[s], vectors[t]));
    }

    private List<double[]> Eigenvectors(Graph graph)
    {
        Parameter.Checked(Dimensions);
        BadInputException.ThrowUnless(
            Dimensions <= graph.NodeCount || graph.IsMinorComponent,
            $"{graph.NodeCount} connected nodes have no {Dimensions} eigenvectors. Ask for fewer dimensions."
        );

        // The first is known. It is taken out, as its large eigenvalue would cost the others their digits.
        var first = Array.ConvertAll(graph.Degrees, Math.Sqrt);
        TensorPrimitives.Divide(first, first.Max(), first);
        TensorPrimitives.Divide(first, TensorPrimitives.Norm<double>(first), first);
        using var spreading = new LabelSpreadingKernel(Alpha).Compute(graph);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            TensorPrimitives.MultiplyAdd<double>(first, -first[node] / (1 - Alpha), spreading.Row(node), spreading.Row(node));
        }

        var others = Lanczos.Leading(spreading, Math.Min(Dimensions, graph.NodeCount) - 1).Distinct;
        BadInputException.ThrowUnless(
            others.Count > 0 || graph.IsMinorComponent,
            $"The graph is so symmetric that only chance could choose {Dimensions} of its eigenvectors. Ask for more dimensions."
        );
        return [first, .. others.Select(pair => pair.Vector)];
    }
}
