using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Gives a node the class whose training nodes have the largest sum of kernel entries with it.</summary>
public static class SumOfSimilarities
{
    /// <summary>Sums that agree to this share are tied, so that rounding does not decide between them.</summary>
    internal const double Rounding = 1e-9;

    /// <summary>A label for every node. The known ones stay. Of tied labels, the first in ordinal order wins.</summary>
    /// <param name="kernel">A symmetric matrix. <see cref="Kernels.FromDistances"/> makes one of distances.</param>
    /// <param name="labels">Each node's label, or null where it is to be found.</param>
    /// <exception cref="BadInputException">No label is known, or the matrix is not symmetric and finite, or of another size.</exception>
    public static IReadOnlyList<string> Classify(SquareMatrix kernel, IReadOnlyList<string?> labels) =>
        LabelledSplit.Classify(kernel.Size, labels, split => Predict(kernel.ExactlySymmetric(), split, split.Classes));

    /// <param name="kernel">Of one component.</param>
    /// <param name="split">Its nodes.</param>
    /// <param name="classes">Those of the training nodes. Of tied ones, the first wins.</param>
    internal static int[] Predict(SquareMatrix kernel, LabelledSplit split, int[] classes)
    {
        var members = Array.ConvertAll(classes, _ => new List<int>());
        for (var i = 0; i < split.Train.Length; i++)
        {
            members[Array.IndexOf(classes, split.TrainClasses[i])].Add(split.Train[i]);
        }

        var predicted = new int[split.Test.Length];
        for (var i = 0; i < predicted.Length; i++)
        {
            var similarities = kernel.Row(split.Test[i]);
            var best = 0.0;
            for (var c = 0; c < members.Length; c++)
            {
                var sum = Sum(similarities, CollectionsMarshal.AsSpan(members[c]));
                if (c == 0 || Beats(sum, best))
                {
                    best = sum;
                    predicted[i] = classes[c];
                }
            }
        }

        return predicted;
    }

    internal static bool Beats(double sum, double best) => sum - best > Rounding * Math.Abs(best);

    /// <summary>In two halves, as each addition has to wait for the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(ReadOnlySpan<double> similarities, ReadOnlySpan<int> nodes)
    {
        var even = nodes.Length % 2 == 1 ? similarities[nodes[^1]] : 0;
        var odd = 0.0;
        for (var i = 1; i < nodes.Length; i += 2)
        {
            even += similarities[nodes[i - 1]];
            odd += similarities[nodes[i]];
        }

        return even + odd;
    }
}
