namespace GraphDistances.Statistics;

/// <summary>Several methods' scores on one task, each tested against every other, one-sided.</summary>
internal sealed class PairwiseTests(double[][] samples, bool paired, double significance)
{
    private readonly double[][] pValues = [.. samples.Select(a => samples.Select(b => TTest.Greater(a, b, paired)).ToArray())];

    /// <summary>Ranks from 1, highest score first. Equal scores share a rank.</summary>
    public static int[] Ranks(IReadOnlyList<double> scores) =>
        [.. scores.Select(score => 1 + scores.Count(other => other > score))];

    /// <summary>The p-value for "a is better than b".</summary>
    public double PValue(int a, int b) => pValues[a][b];

    public bool Beats(int a, int b) => pValues[a][b] < significance;

    public bool IsUnbeaten(int a) => !Enumerable.Range(0, pValues.Length).Any(b => Beats(b, a));

    /// <summary>Copeland's score: wins less losses.</summary>
    public int Points(int a) => Enumerable.Range(0, pValues.Length).Sum(b => (Beats(a, b) ? 1 : 0) - (Beats(b, a) ? 1 : 0));
}
