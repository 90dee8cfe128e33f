using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

internal sealed class AboveRule(PublishedAbove published, Func<string, Sample[]> samplesOf, string metric, Manifest manifest)
    : IRule
{
    public string Published =>
        $"{manifest.LabelsOf(published.Higher)} {(published.Higher.Length == 1 ? "scores" : "score")} higher than "
        + $"{manifest.LabelsOf(published.Lower)}.";

    public string Wording => $"Each of the first methods has a higher {metric} than each of the others.";

    public Judgement? Judge()
    {
        if (published.Higher.Concat(published.Lower).Any(method => samplesOf(method).Length == 0))
        {
            return null;
        }

        var higher = published.Higher.SelectMany(samplesOf).ToArray();
        var lower = published.Lower.SelectMany(samplesOf).ToArray();
        var reproduced = $"Scores: {Listed(higher)}; against {Listed(lower)}.";
        var leads = higher.SelectMany(first => lower.Select(second => new Lead(second, first)));
        var worst = leads.Where(lead => lead.Ahead.Mean >= lead.Behind.Mean).MaxBy(lead => lead.Excess);
        if (worst is null)
        {
            return Judgement.Holds(reproduced);
        }

        var miss = $"The published order does not hold: {worst.Describe(manifest)}.";
        return Judgement.Misses(reproduced, miss, worst.Gap, worst.Chance);
    }

    private string Listed(Sample[] samples) =>
        string.Join(", ", samples.Select(sample => $"{manifest.LabelOf(sample.Method)} {Numbers.Short(sample.ShownMean, 3)}"));
}

/// <summary>Which cells are bold depends on all the methods, so a run that left some out cannot judge it.</summary>
internal sealed class BestRule(PublishedBest published, Sample[] row, TestSettings test, Manifest manifest) : IRule
{
    public string Published => Describe(published.Methods);

    public string Wording => "At least one method is among the best both in the paper and here.";

    public Judgement? Judge()
    {
        if (!manifest.Common.HasAllMethods || published.Methods.Except(row.Select(sample => sample.Method)).Any())
        {
            return null;
        }

        var bold = new ScoreRow(row, test).Unbeaten;
        var reproduced = Describe(bold);
        if (bold.Intersect(published.Methods).Any())
        {
            return Judgement.Holds(reproduced);
        }

        var least = published.Methods.Select(ClearestLeadOver).MinBy(lead => lead.Excess)!;
        var miss = $"None of the paper's best methods is among the best here: {least.Describe(manifest)}.";
        return Judgement.Misses(reproduced, miss, least.Gap, least.Chance);
    }

    private string Describe(string[] best) => $"{manifest.LabelsOf(best)} {(best.Length == 1 ? "is" : "are")} best.";

    private Lead ClearestLeadOver(string method)
    {
        var own = row.First(sample => sample.Method == method);
        return row.Where(rival => rival != own).Select(rival => new Lead(rival, own)).MaxBy(lead => lead.Excess)!;
    }
}

/// <summary>How far a method is ahead of one that was published as the better.</summary>
internal sealed record Lead(Sample Ahead, Sample Behind)
{
    public double Gap => Ahead.ShownMean - Behind.ShownMean;

    /// <summary>The gap that may be chance.</summary>
    public double Chance => SamplingError.OfDifference(Ahead, Behind);

    public double Excess => Gap - Chance;

    public string Describe(Manifest manifest) =>
        $"{manifest.LabelOf(Ahead.Method)} is {Numbers.Short(Gap, 3)} above {manifest.LabelOf(Behind.Method)}";
}
