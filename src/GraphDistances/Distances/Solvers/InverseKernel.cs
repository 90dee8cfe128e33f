using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>A kernel that is an inverse, so that its product with a vector is a sparse solve.</summary>
internal interface IInverseKernel : IKernel
{
    InverseKernel On(Graph graph);
}

/// <summary>Which mean of its two nodes' degrees an entry is multiplied by.</summary>
internal enum MeanOfDegrees
{
    None,
    Arithmetic,
    Geometric,
}

/// <summary>Factor·(L + Diag(Leak))⁻¹.</summary>
internal sealed record InverseKernel(Graph Graph, Func<int, double> Leak, double Factor)
{
    /// <summary>Below this, exp would give subnormal numbers, on which processors are slow.</summary>
    private const double LeastExponent = -700;

    public MeanOfDegrees Degrees { get; init; }

    /// <summary>The entries come from <see cref="PathSums"/>, so all its ways and regimes serve.</summary>
    public SquareMatrix ToMatrix()
    {
        Limits.RequireMatrices(Graph.NodeCount, 1);
        var logs = PathSums.Logarithms(Graph, beta: 0, Leak) ?? throw Accuracy.OutOfRange();
        var kernel = logs.Pairs.ToSymmetric();
        var constant = logs.Constant + Math.Log(Factor);
        double OfNode(double log, double degree) => Degrees == MeanOfDegrees.Geometric ? log + (Math.Log(degree) / 2) : log;
        double[] ofNodes = [.. logs.Nodes.Zip(Graph.Degrees, OfNode)];
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            TensorPrimitives.Add<double>(row, ofNodes.AsSpan(0, s + 1), row);
            TensorPrimitives.Add(row, ofNodes[s] + constant, row);
            TensorPrimitives.Max(row, LeastExponent, row);
            TensorPrimitives.Exp<double>(row, row);
            for (var t = 0; Degrees == MeanOfDegrees.Arithmetic && t < row.Length; t++)
            {
                row[t] *= (Graph.Degrees[s] + Graph.Degrees[t]) / 2;
            }
        });
        return kernel.MirrorLower();
    }
}
