using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>The sigmoid commute-time kernel of Yen et al.: 1 / (1 + exp(−a·l⁺/σ)). A similarity, not a distance.</summary>
/// <param name="Sharpness">The paper's a, above 0.</param>
public sealed record SigmoidCommuteTime(double Sharpness) : IKernel
{
    internal static Parameter Parameter { get; } = Parameter.Positive("a");

    /// <inheritdoc/>
    public SquareMatrix Compute(Graph graph) =>
        Sigmoid.Of(graph, Parameter.Checked(Sharpness), "L⁺", resistances => resistances);
}
