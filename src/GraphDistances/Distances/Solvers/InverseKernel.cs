using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>The entries of an inverse itself. They come from <see cref="PathSums"/>, so all its ways and regimes serve.</summary>
internal static class InverseKernel
{
    /// <summary>Below this, exp would give subnormal numbers, on which processors are slow.</summary>
    private const double LeastExponent = -700;

    /// <summary>factor·(L + Diag(leak))⁻¹.</summary>
    public static SquareMatrix Of(Graph graph, Func<int, double> leak, double factor)
    {
        Limits.RequireMatrices(graph.NodeCount, 1);
        var logs = PathSums.Logarithms(graph, beta: 0, leak) ?? throw Accuracy.OutOfRange();
        var kernel = logs.Pairs.ToSymmetric();
        var constant = logs.Constant + Math.Log(factor);
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            TensorPrimitives.Add<double>(row, logs.Nodes.AsSpan(0, s + 1), row);
            TensorPrimitives.Add(row, logs.Nodes[s] + constant, row);
            TensorPrimitives.Max(row, LeastExponent, row);
            TensorPrimitives.Exp<double>(row, row);
        });
        return kernel.MirrorLower();
    }
}
