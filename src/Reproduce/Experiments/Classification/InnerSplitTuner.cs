using GraphDistances.Learning;
using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// Chooses a method's value anew for each split, by the scores on its inner splits. The test scores take no part in that.
/// </summary>
internal sealed class InnerSplitTuner
{
    /// <summary>Where the first of the best values wins: what the mean test score would gain if the last did.</summary>
    public const string Reversed = "reversed";

    /// <param name="grid">Each value with its scores, in the order of the grid.</param>
    /// <param name="ties">Which of several best values wins.</param>
    public InnerSplitTuner((ParameterValues? Values, SplitScores Scores)[] grid, Ties ties)
    {
        var splits = grid[0].Scores.Test.Length;
        var winners = new int[splits];
        var testScoresOfLast = new double[splits];
        var tiedSplits = 0;
        TestScores = new double[splits];
        for (var split = 0; split < splits; split++)
        {
            var candidates = Array.ConvertAll(grid, one => new Candidate(one.Values, one.Scores.Inner[split]));
            var allBest = Selection.AllBest(candidates);
            winners[split] = Selection.Best(candidates, ties);
            TestScores[split] = grid[winners[split]].Scores.Test[split];
            testScoresOfLast[split] = grid[allBest[^1]].Scores.Test[split];
            tiedSplits += allBest.Count > 1 ? 1 : 0;
        }

        ChosenFirst = winners[0];
        ChosenShares = [.. Enumerable.Range(0, grid.Length).Select(value => (double)winners.Count(value) / splits)];
        MostChosen = Selection.Best([.. grid.Zip(ChosenShares, (one, share) => new Candidate(one.Values, share))], ties);
        TiedShare = (double)tiedSplits / splits;
        GainIfLastWon = (testScoresOfLast.Sum() - TestScores.Sum()) / splits;
    }

    /// <summary>For each split, that of the value that won there.</summary>
    public double[] TestScores { get; }

    /// <summary>For each value of the grid.</summary>
    public double[] ChosenShares { get; }

    public double TiedShare { get; }

    public double GainIfLastWon { get; }

    /// <summary>The position in the grid of the value that won in the first split.</summary>
    public int ChosenFirst { get; }

    /// <summary>Its position in the grid.</summary>
    public int MostChosen { get; }
}
