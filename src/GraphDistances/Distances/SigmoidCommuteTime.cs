using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The sigmoid commute-time kernel of Yen et al.: 1 / (1 + exp(−a·l⁺/σ)). A similarity, not a distance.</summary>
/// <param name="Sharpness">The paper's a, above 0.</param>
public sealed record SigmoidCommuteTime(double Sharpness)
{
    internal static Parameter Parameter { get; } = Parameter.Positive("a");

    /// <summary>The matrix of all similarities. It is not centred.</summary>
    public SquareMatrix Compute(Graph graph)
    {
        var pseudoinverse = Laplacian.SharedPseudoinverse(graph);

        // The entries of L⁺ have mean zero.
        var sigma = TensorPrimitives.Norm<double>(pseudoinverse.Values) / graph.NodeCount;
        var slope = Parameter.Checked(Sharpness) / sigma;
        var kernel = new SquareMatrix(graph.NodeCount);
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            TensorPrimitives.Multiply(pseudoinverse.Lower(s), slope, row);
            TensorPrimitives.Sigmoid<double>(row, row);
        });
        return kernel.MirrorLower();
    }
}
