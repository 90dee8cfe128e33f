using System.Numerics.Tensors;

namespace GraphDistances.Learning;

/// <summary>
/// Greedy k-means++, as in scikit-learn. For each further prototype, 2 + ln k nodes are drawn in proportion to their squared
/// distance from the nearest one so far. The node that lowers the sum of those distances most is taken.
/// </summary>
internal static class KMeansPlusPlus
{
    /// <summary>The rows of the prototypes. The second argument has the row of each node.</summary>
    public static int[] Draw(ILocalSearch search, int[] rows, SeededRandom random)
    {
        var nearest = new double[rows.Length];
        var withCandidate = new double[rows.Length];
        Array.Fill(nearest, double.PositiveInfinity);
        double SumWith(int candidate)
        {
            // An indefinite kernel can give a negative distance.
            search.DistancesFrom(candidate, withCandidate);
            TensorPrimitives.Max(withCandidate, 0, withCandidate);
            TensorPrimitives.Min<double>(withCandidate, nearest, withCandidate);
            withCandidate[candidate] = 0;
            return TensorPrimitives.Sum<double>(withCandidate);
        }

        List<int> chosen = [rows[random.Next(rows.Length)]];
        var tries = 2 + (int)Math.Log(search.ClusterCount);
        while (chosen.Count < search.ClusterCount)
        {
            var total = SumWith(chosen[^1]);
            withCandidate.CopyTo(nearest);
            var candidates = Enumerable.Range(0, tries).Select(_ => InProportion(nearest, rows, total * random.NextDouble()));

            // If every node lies on a prototype, any other will do.
            chosen.Add(total > 0 ? candidates.MinBy(SumWith) : rows.Except(chosen).First());
        }

        return [.. chosen];
    }

    /// <summary>The row at which the running sum of the weights passes a mark.</summary>
    private static int InProportion(double[] weights, int[] rows, double mark)
    {
        foreach (var row in rows)
        {
            mark -= weights[row];
            if (mark < 0)
            {
                return row;
            }
        }

        return rows.Last(row => weights[row] > 0);
    }
}
