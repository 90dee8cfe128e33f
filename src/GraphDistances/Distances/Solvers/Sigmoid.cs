using System.Globalization;
using System.Numerics.Tensors;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>1 / (1 + exp(−a·k/σ)) for the entries of K = −½·H·Δ·H, where σ is their standard deviation.</summary>
internal sealed class Sigmoid
{
    /// <summary>K, times a power of two that keeps its squares from overflowing.</summary>
    private readonly SquareMatrix entries;

    private readonly double deviation;

    /// <summary>The error of an entry, over the deviation.</summary>
    private readonly double error;

    private Sigmoid(RoundedDistances distances)
    {
        var values = distances.Values.Values;
        var unit = Math.ScaleB(1, Math.ILogB(TensorPrimitives.Max<double>(values)));
        TensorPrimitives.Divide(values, unit, values);
        entries = distances.Values.ToKernel();

        // The entries of a centred matrix have mean zero.
        deviation = TensorPrimitives.Norm<double>(entries.Values) / entries.Size;
        error = distances.Error * entries.Diagonal().Max() / deviation;
    }

    /// <summary>The sigmoid's slope is at most ¼.</summary>
    private double SafeSharpness => 4 * Accuracy.Accepted / error;

    /// <param name="graph">It keeps K for the other values of a grid.</param>
    /// <param name="sharpness">The a.</param>
    /// <param name="name">K's name, for messages and for keeping it.</param>
    /// <param name="fromResistances">Makes Δ.</param>
    public static SquareMatrix Of(
        Graph graph,
        double sharpness,
        string name,
        Func<RoundedDistances, RoundedDistances> fromResistances
    )
    {
        Limits.RequireMatrices(graph.NodeCount, Limits.DenseMatrices);
        var sigmoid = graph.Shared(name, _ => new Sigmoid(fromResistances(Laplacian.Resistances(graph))));
        if (!sigmoid.Allows(sharpness))
        {
            sigmoid = graph.Shared($"exact {name}", _ => new Sigmoid(fromResistances(Laplacian.ExactResistances(graph))));
        }

        if (sigmoid.Allows(sharpness))
        {
            return sigmoid.At(sharpness);
        }

        var limit = (0.9 * sigmoid.SafeSharpness).ToString("0.0e0", CultureInfo.InvariantCulture);
        throw new BadInputException(
            sigmoid.SafeSharpness > 0
                ? $"So sharp a sigmoid would magnify the rounding of {name} on this graph. Use a ≤ {limit}."
                : $"On this graph, {name} is lost in rounding. Use another kernel."
        );
    }

    /// <summary>A sharper one still serves if every entry lies where the sigmoid is flat.</summary>
    private bool Allows(double sharpness)
    {
        if (sharpness <= SafeSharpness)
        {
            return true;
        }

        var nearestZero = Math.Abs(TensorPrimitives.MinMagnitude<double>(entries.Values)) / deviation;
        return Math.Exp(-sharpness * (nearestZero - error)) <= Accuracy.Accepted;
    }

    private SquareMatrix At(double sharpness)
    {
        var slope = sharpness / deviation;
        var kernel = new SquareMatrix(entries.Size);
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            TensorPrimitives.Multiply(entries.Lower(s), slope, row);
            TensorPrimitives.Sigmoid<double>(row, row);
        });
        return kernel.MirrorLower();
    }
}
