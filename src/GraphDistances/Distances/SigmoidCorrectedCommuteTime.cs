using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>
/// The sigmoid of the corrected commute-time kernel, which is the centred kernel of <see cref="AmplifiedCommute"/>. A
/// similarity, not a distance.
/// </summary>
/// <param name="Sharpness">The a in 1 / (1 + exp(−a·k/σ)), above 0.</param>
public sealed record SigmoidCorrectedCommuteTime(double Sharpness) : IKernel
{
    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph)
    {
        var sharpness = SigmoidCommuteTime.Parameter.Checked(Sharpness);
        return Sigmoid.Of(graph, sharpness, "the corrected kernel", resistances => Corrected(graph, resistances));
    }

    /// <summary>The correction takes away most of each resistance, and none of its error.</summary>
    private static RoundedDistances Corrected(Graph graph, RoundedDistances resistances)
    {
        using var r = resistances.Values;
        var distances = AmplifiedCommute.BySubtraction(graph, r, pair => pair.After);
        var largest = TensorPrimitives.Max<double>(distances.Values);
        var error = 4 * resistances.Error * TensorPrimitives.Max<double>(r.Values);
        return new RoundedDistances(distances, largest > error ? error / largest : double.NaN);
    }
}
