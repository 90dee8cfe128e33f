using System.Numerics.Tensors;
using GraphDistances.Distances;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>
/// A linear SVM on a kernel's leading eigenvectors, one class against the rest. The features need no labels, so they are found
/// once for any number of splits.
/// </summary>
public sealed class KernelSvm
{
    internal const int MostDimensions = 200;

    /// <summary>By feature, and then by node. The last one is the constant 1, whose weight is the intercept.</summary>
    private readonly double[][] features;

    /// <summary>
    /// The features are the centred kernel's leading eigenvectors, each times the root of its eigenvalue, and scaled so that
    /// a node's squared length is 1 on average.
    /// </summary>
    /// <param name="kernel">A symmetric matrix. <see cref="Kernels.FromDistances"/> makes one of distances.</param>
    /// <param name="dimensions">The most eigenvectors to use. Those of equal eigenvalues are used all or none.</param>
    /// <exception cref="BadInputException">The matrix is not symmetric and finite, or the dimensions are not from 1 to 200.</exception>
    public KernelSvm(SquareMatrix kernel, int dimensions = 5)
    {
        BadInputException.ThrowUnless(dimensions is >= 1 and <= MostDimensions, $"Ask for 1 to {MostDimensions} dimensions.");
        using var centred = Centred(kernel.ExactlySymmetric());
        var leading = Lanczos.Leading(centred, dimensions).Distinct;
        var total = leading.Sum(pair => pair.Value);
        foreach (var (value, vector) in leading)
        {
            TensorPrimitives.Multiply(vector, Math.Sqrt(kernel.Size * value / total), vector);
        }

        features = [.. leading.Select(pair => pair.Vector), [.. Enumerable.Repeat(1.0, kernel.Size)]];
    }

    internal static Parameter Penalty { get; } = new("c", 1e-6, 1e6, IncludesEnds: true);

    /// <summary>A label for every node. The known ones stay.</summary>
    /// <param name="labels">Each node's label, or null where it is to be found.</param>
    /// <param name="c">The weight of the squared hinge loss against that of the squared weights, from 1e-6 to 1e6.</param>
    /// <exception cref="BadInputException">No label is known, there are not as many as nodes, or c is out of range.</exception>
    public IReadOnlyList<string> Classify(IReadOnlyList<string?> labels, double c = 1) =>
        LabelledSplit.Classify(features[0].Length, labels, split => Predict(split, split.Classes, Penalty.Checked(c)));

    /// <param name="split">The nodes.</param>
    /// <param name="classes">Those of the training nodes. Of tied ones, the first wins.</param>
    /// <param name="c">The weight of the loss.</param>
    internal int[] Predict(LabelledSplit split, int[] classes, double c)
    {
        var svm = new LinearSvm(FeaturesOf(split.Train), c);
        var test = FeaturesOf(split.Test);
        var predicted = new int[split.Test.Length];
        var best = new double[split.Test.Length];
        Array.Fill(best, double.NegativeInfinity);
        var scores = new double[split.Test.Length];
        foreach (var one in classes)
        {
            var weights = svm.Fit(Array.ConvertAll(split.TrainClasses, other => other == one ? 1.0 : -1));
            LinearSvm.Scores(test, weights, scores);
            for (var i = 0; i < scores.Length; i++)
            {
                // With equally many nodes of two classes and no feature that parts them, only rounding would decide.
                if (scores[i] > best[i] + 1e-12)
                {
                    best[i] = scores[i];
                    predicted[i] = one;
                }
            }
        }

        return predicted;
    }

    /// <summary>H·K·H, scaled so that no square overflows. The features do not depend on the scale.</summary>
    private static SquareMatrix Centred(SquareMatrix kernel)
    {
        var largest = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<double>(kernel.Values)), 1e-300);
        var negated = new SquareMatrix(kernel.Size);
        TensorPrimitives.Multiply(kernel.Values, -1 / largest, negated.Values);
        return negated.ToKernel();
    }

    private double[][] FeaturesOf(int[] nodes)
    {
        var chosen = new double[features.Length][];
        foreach (var (k, feature) in features.Index())
        {
            chosen[k] = new double[nodes.Length];
            for (var i = 0; i < nodes.Length; i++)
            {
                chosen[k][i] = feature[nodes[i]];
            }
        }

        return chosen;
    }
}
