using System.Globalization;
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
    /// <exception cref="BadInputException">The parameter cannot be used, at all or on this graph.</exception>
    public SquareMatrix Compute(Graph graph)
    {
        var sharpness = Parameter.Checked(Sharpness);
        var plus = graph.Shared(nameof(SigmoidCommuteTime), _ => new Pseudoinverse(Laplacian.Resistances(graph)));
        if (!plus.Allows(sharpness))
        {
            plus = graph.Shared(nameof(Laplacian.ExactResistances), _ => new Pseudoinverse(Laplacian.ExactResistances(graph)));
        }

        if (!plus.Allows(sharpness))
        {
            var limit = (0.9 * plus.SafeSharpness).ToString("0.0e0", CultureInfo.InvariantCulture);
            throw new BadInputException($"So sharp a sigmoid would magnify the rounding of L⁺ on this graph. Use a ≤ {limit}.");
        }

        var slope = sharpness / plus.Deviation;
        var kernel = new SquareMatrix(graph.NodeCount);
        Computation.For(kernel.Size, s =>
        {
            var row = kernel.Lower(s);
            TensorPrimitives.Multiply(plus.Entries.Lower(s), slope, row);
            TensorPrimitives.Sigmoid<double>(row, row);
        });
        return kernel.MirrorLower();
    }

    /// <summary>L⁺ = −½·H·R·H, times a power of two that keeps its squares from overflowing.</summary>
    private sealed class Pseudoinverse
    {
        /// <summary>The error of an entry, over <see cref="Deviation"/>.</summary>
        private readonly double error;

        public Pseudoinverse(RoundedDistances resistances)
        {
            var r = resistances.Values.Values;
            var unit = Math.ScaleB(1, Math.ILogB(TensorPrimitives.Max<double>(r)));
            TensorPrimitives.Divide(r, unit, r);
            Entries = resistances.Values.ToKernel();

            // The entries of L⁺ have mean zero.
            Deviation = TensorPrimitives.Norm<double>(Entries.Values) / Entries.Size;
            error = resistances.Error * Entries.Diagonal().Max() / Deviation;
        }

        public SquareMatrix Entries { get; }

        public double Deviation { get; }

        /// <summary>The sigmoid's slope is at most ¼.</summary>
        public double SafeSharpness => 4 * Accuracy.Accepted / error;

        /// <summary>A sharper one still serves if every entry lies where the sigmoid is flat.</summary>
        public bool Allows(double sharpness)
        {
            if (sharpness <= SafeSharpness)
            {
                return true;
            }

            var nearestZero = Math.Abs(TensorPrimitives.MinMagnitude<double>(Entries.Values)) / Deviation;
            return Math.Exp(-sharpness * (nearestZero - error)) <= Accuracy.Accepted;
        }
    }
}
