using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

/// <summary>
/// A case is one pair of methods on one dataset. Those that the test leaves undecided count for neither side, as on an easy
/// graph both methods are perfect.
/// </summary>
internal sealed class MostlyAboveRule(PublishedMostlyAbove published, Scores scores, bool hasAllDatasets) : IRule
{
    public string Published => $"mostly {string.Join(", ", published.Pairs.Select(pair => $"{pair.Key} above {pair.Value}"))}";

    public string Wording => $"of the cases that a {scores.Test.Name} decides, the first methods win more than they lose";

    public Judgement? Judge()
    {
        bool IsMeant(ScoreRow row) =>
            published.Group?.Equals(scores.Results.Dataset(row.Dataset).Group, StringComparison.OrdinalIgnoreCase) ?? true;

        var rows = Array.FindAll(scores.Rows(), IsMeant);
        var wins = 0;
        var losses = 0;
        foreach (var row in rows)
        {
            foreach (var (higher, lower) in published.Pairs)
            {
                var first = Array.FindIndex(row.Samples, sample => sample.Method == higher);
                var second = Array.FindIndex(row.Samples, sample => sample.Method == lower);
                if (first < 0 || second < 0)
                {
                    return null;
                }

                wins += row.Tests.Beats(first, second) ? 1 : 0;
                losses += row.Tests.Beats(second, first) ? 1 : 0;
            }
        }

        var cases = rows.Length * published.Pairs.Length;
        if (cases == 0 || !hasAllDatasets)
        {
            return null;
        }

        var reproduced = $"{wins} won, {losses} lost, {cases - wins - losses} undecided";
        return wins > losses
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "they win no more cases than they lose");
    }
}
