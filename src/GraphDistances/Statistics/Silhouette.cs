namespace GraphDistances.Statistics;

internal static class Silhouette
{
    /// <summary>The mean silhouette of the classes in the plane. Points whose class is negative are left out.</summary>
    public static double Mean(double[] x, double[] y, IReadOnlyList<int> classes)
    {
        int[] points = [.. Enumerable.Range(0, classes.Count).Where(i => classes[i] >= 0)];
        var sizes = new int[classes.Max() + 1];
        foreach (var i in points)
        {
            sizes[classes[i]]++;
        }

        double Of(int i)
        {
            var totals = new double[sizes.Length];
            foreach (var j in points)
            {
                totals[classes[j]] += Math.Sqrt(((x[i] - x[j]) * (x[i] - x[j])) + ((y[i] - y[j]) * (y[i] - y[j])));
            }

            var own = totals[classes[i]] / (sizes[classes[i]] - 1);
            var other = Enumerable.Range(0, sizes.Length).Where(c => c != classes[i]).Min(c => totals[c] / sizes[c]);
            return sizes[classes[i]] == 1 || own == other ? 0 : (other - own) / Math.Max(own, other);
        }

        return points.Average(Of);
    }
}
