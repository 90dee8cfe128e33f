using System.IO.Hashing;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace GraphDistances.Statistics;

/// <summary>
/// The methods' sums of ranks as they would fall if all methods were alike, so that on each graph every order of its ranks
/// is as likely as any other. Ranks are doubled here, which makes tied ones whole numbers too.
/// </summary>
internal static class RankSums
{
    public const int Permutations = 100_000;

    /// <summary>About a tenth of a second.</summary>
    private const double MostSteps = 1e6;

    private static readonly EqualityComparer<int[]> SameSums = EqualityComparer<int[]>.Create(
        (first, second) => first.SequenceEqual(second),
        sums => (int)XxHash32.HashToUInt32(MemoryMarshal.AsBytes(sums.AsSpan()))
    );

    public static int[] Of(int[][] ranks) =>
        [.. Enumerable.Range(0, ranks[0].Length).Select(method => ranks.Sum(row => row[method]))];

    /// <summary>Every outcome with its chance; null if they are too many.</summary>
    public static List<RankOutcome>? Exact(int[][] ranks)
    {
        var orderCount = MathNet.Numerics.SpecialFunctions.Factorial(ranks[0].Length);

        // Which method has which sum does not matter, so the sums are kept sorted, and far fewer.
        var chances = new Dictionary<int[], double>(SameSums) { [[.. ranks[0].Order()]] = 1 };
        for (var graph = 1; graph < ranks.Length; graph++)
        {
            if (chances.Count * orderCount * (ranks.Length - graph) > MostSteps)
            {
                return null;
            }

            chances = WithOneMoreGraph(chances, Orders(ranks[graph]));
        }

        return [.. chances.Select(outcome => RankOutcome.Of(outcome.Key, outcome.Value))];
    }

    /// <summary>Random outcomes, the same each time. The observed one is among them, so no p-value is zero.</summary>
    public static List<RankOutcome> Drawn(int[][] ranks)
    {
        var random = new SeededRandom(0);
        var rows = Array.ConvertAll(ranks, row => row.Order().ToArray());
        List<RankOutcome> outcomes = [RankOutcome.Of(Of(ranks), 1.0 / Permutations)];
        while (outcomes.Count < Permutations)
        {
            var sums = new int[rows[0].Length];
            foreach (var row in rows)
            {
                random.Shuffle(row.AsSpan());
                TensorPrimitives.Add<int>(sums, row, sums);
            }

            outcomes.Add(RankOutcome.Of(sums, 1.0 / Permutations));
        }

        return outcomes;
    }

    private static Dictionary<int[], double> WithOneMoreGraph(Dictionary<int[], double> chances, List<int[]> orders)
    {
        var next = new Dictionary<int[], double>(SameSums);
        foreach (var (before, chance) in chances)
        {
            foreach (var order in orders)
            {
                var sums = new int[order.Length];
                TensorPrimitives.Add<int>(before, order, sums);
                Array.Sort(sums);
                CollectionsMarshal.GetValueRefOrAddDefault(next, sums, out _) += chance / orders.Count;
            }
        }

        return next;
    }

    private static List<int[]> Orders(int[] ranks)
    {
        List<int[]> orders = [[]];
        foreach (var rank in ranks)
        {
            int[] Inserted(int[] order, int place) => [.. order[..place], rank, .. order[place..]];
            var places = Enumerable.Range(0, orders[0].Length + 1);
            orders = [.. orders.SelectMany(order => places.Select(place => Inserted(order, place)))];
        }

        return orders;
    }
}

/// <param name="Squares">The sum of the squared sums of ranks, with which Friedman's statistic grows.</param>
/// <param name="Range">The largest sum less the smallest, which is what Nemenyi's test looks at.</param>
/// <param name="Chance">Of this outcome.</param>
internal readonly record struct RankOutcome(int Squares, int Range, double Chance)
{
    public static RankOutcome Of(int[] sums, double chance) =>
        new(TensorPrimitives.Dot<int>(sums, sums), sums.Max() - sums.Min(), chance);
}
