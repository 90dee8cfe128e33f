namespace Reproduce.Experiments.NearestNeighbour;

/// <summary>The first and the last point of a grid that are best on the inner folds of one rotation.</summary>
internal readonly record struct Choice(int First, int Last)
{
    public bool IsTied => First != Last;

    public static Choice Among(IEnumerable<double> innerAccuracies)
    {
        // Inner accuracies are sums of fractions, whose rounding must not break a tie.
        var rounded = innerAccuracies.Select(accuracy => Math.Round(accuracy, 12)).ToList();
        var best = rounded.Max();
        return new Choice(rounded.IndexOf(best), rounded.LastIndexOf(best));
    }
}
