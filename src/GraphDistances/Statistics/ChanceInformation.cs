namespace GraphDistances.Statistics;

/// <summary>The mutual information that two partitions have on average if their nodes are shuffled.</summary>
internal static class ChanceInformation
{
    /// <summary>An overlap that is this much less likely than the commonest adds nothing.</summary>
    private const double Negligible = 1e-18;

    public static double Of(int[] clusterSizes, int[] classSizes)
    {
        double nodes = clusterSizes.Sum();
        var classes = classSizes.CountBy(size => size).ToList();
        var sum = 0.0;
        foreach (var (clusterSize, clusterCount) in clusterSizes.CountBy(size => size))
        {
            foreach (var (classSize, classCount) in classes)
            {
                sum += (double)clusterCount * classCount * OfOverlap(clusterSize, classSize, nodes);
            }
        }

        return sum;
    }

    /// <summary>What a cluster of a nodes and a class of b nodes add, among n. Their overlap k is hypergeometric.</summary>
    private static double OfOverlap(double a, double b, double n)
    {
        double Information(double k) => k == 0 ? 0 : k / n * Math.Log(n * k / (a * b));
        double OddsOfOneMore(double k) => (a - k) * (b - k) / ((k + 1) * (n - a - b + k + 1));

        var commonest = Math.Floor((a + 1) * (b + 1) / (n + 2));
        var sum = Information(commonest);
        var total = 1.0;
        foreach (var step in new[] { 1, -1 })
        {
            var odds = 1.0;
            for (var k = commonest + step; k >= Math.Max(0, a + b - n) && k <= Math.Min(a, b) && odds > Negligible; k += step)
            {
                odds *= step > 0 ? OddsOfOneMore(k - 1) : 1 / OddsOfOneMore(k);
                sum += odds * Information(k);
                total += odds;
            }
        }

        return sum / total;
    }
}
