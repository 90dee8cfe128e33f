using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;

namespace Reproduce.Methods;

/// <summary>A method at one value of its parameter.</summary>
internal sealed record GridPoint(Method Method, double? Parameter)
{
    public string Label =>
        Parameter is { } value ? $"{Method.Label}, {Method.Parameter!.Symbol} = {Numbers.Short(value)}" : Method.Label;

    /// <summary>The method's own matrix, be it distances or a kernel.</summary>
    public SquareMatrix Matrix(Graph graph)
    {
        var matrix = Method.Compute(graph, Parameter ?? 0);
        if (!double.IsFinite(System.Numerics.Tensors.TensorPrimitives.Sum<double>(matrix.Values)))
        {
            throw Accuracy.OutOfRange();
        }

        return matrix;
    }

    /// <summary>A kernel K stands for the distances k_ss + k_tt − 2k_st.</summary>
    public SquareMatrix Distances(Graph graph)
    {
        if (!Method.IsKernel)
        {
            return Matrix(graph);
        }

        var distances = Matrix(graph).ToDistances(1);
        FarNode.RefuseIfItHidesTheRest(distances, graph);
        return distances;
    }

    public SquareMatrix Kernel(Graph graph) => Method.IsKernel ? Matrix(graph) : Matrix(graph).ToKernelForClustering();
}
