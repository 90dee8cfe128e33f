using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>A point of a method's grid, and its score. The values are null if the method has no parameter.</summary>
internal readonly record struct Candidate(ParameterValues? Values, double Score);

/// <summary>Chooses a tuned value. Candidates are in the order of the grid, and go by their positions.</summary>
internal static class Selection
{
    /// <summary>Scores are sums of fractions, whose rounding must not break a tie.</summary>
    private const double Rounding = 1e-12;

    public static int Best(IReadOnlyList<Candidate> candidates, Ties ties)
    {
        var tied = AllBest(candidates);
        if (tied.Count == 1 || ties == Ties.First)
        {
            return tied[0];
        }

        // Each parameter in turn keeps the candidates that have its middle value. Of two middle values, the smaller counts.
        // The parameters go by name, so that their order in the manifest decides nothing either.
        foreach (var (axis, _) in candidates[0].Values!.All.Index().OrderBy(one => one.Item.Name, StringComparer.Ordinal))
        {
            double ValueOf(int position) => candidates[position].Values!.All[axis].Value;
            var middle = tied.Select(ValueOf).Order().ElementAt((tied.Count - 1) / 2);
            tied.RemoveAll(position => ValueOf(position) != middle);
        }

        return tied.Single();
    }

    /// <summary>Those that have the highest score; or all of them, if there was nothing to score them on.</summary>
    public static List<int> AllBest(IReadOnlyList<Candidate> candidates)
    {
        var highest = candidates.Max(candidate => candidate.Score);
        var best = new List<int>();
        for (var position = 0; position < candidates.Count; position++)
        {
            if (double.IsNaN(highest) || candidates[position].Score >= highest - Rounding)
            {
                best.Add(position);
            }
        }

        return best;
    }
}
