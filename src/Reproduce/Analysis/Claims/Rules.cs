using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Judges each published result of a manifest by its rule.</summary>
internal static class Rules
{
    public static Claim[] Judge(Manifest manifest, ExperimentResults results)
    {
        var asPublished = results.AtPublishedValues();

        // Two claims that differ only in their metric still need two names.
        var claims = manifest.Common.Claims;
        var metricsOfTitles = claims.Select(one => (one.Scope.Title, one.Scope.Metric)).Distinct();
        var showsMetric = metricsOfTitles.CountBy(one => one.Title).Any(title => title.Value > 1);
        return Array.ConvertAll(claims, one => Judge(manifest, one, ScoresFor(one.Scope, asPublished, manifest), showsMetric));
    }

    public static Scores ScoresFor(ClaimScope scope, ExperimentResults results, Manifest manifest)
    {
        var scores = Scores.Of(results, manifest.Settings, scope.Dataset);
        return scores with { Metric = scope.Metric ?? scores.Metric };
    }

    private static Claim Judge(Manifest manifest, PublishedResult published, Scores scores, bool showsMetric)
    {
        var scope = published.Scope;
        var method = (published as PublishedForMethod)?.Method;
        var graphs = scope.Dataset ?? (published as PublishedMostlyAbove)?.Group;
        var row = Joined(graphs, scope.Rate is null ? null : $"rate {scope.Rate}", showsMetric ? scope.Metric : null);
        var rule = RuleFor(published, scores, manifest);
        var claim = new Claim(
            manifest.Name,
            Joined(scope.Title, row, method),
            rule.Published,
            "It was not part of this run.",
            rule.Wording,
            Verdict.NotChecked
        )
        {
            Mean = published as PublishedMean,
        };
        if (scores.Results.HasStandIns)
        {
            return claim with { Reproduced = "This run had stand-in data." };
        }

        if (NeededCells.Refused(published, manifest.Settings, scores.Results.Refusals) is { } refusal)
        {
            return claim with { Reproduced = $"{manifest.LabelOf(refusal.Method)} was refused on {refusal.Dataset}." };
        }

        if (scope.Metric is not null && !scores.Results.Samples.Any(sample => sample.Metric == scope.Metric))
        {
            return claim with { Reproduced = $"This run did not measure {scope.Metric}." };
        }

        if (rule.Judge() is not { } judgement)
        {
            return claim;
        }

        var reason = judgement.Miss ?? rule.Wording;
        if (published is not PublishedTuning && scores.Results.Where(Trial.Published, null, scope.Dataset, method).Length > 0)
        {
            reason += $" This is judged at the published parameter{(method is null ? "s" : "")}.";
        }

        return claim with
        {
            Reproduced = judgement.Reproduced,
            Rule = reason,
            Verdict = judgement.Verdict,
        };
    }

    private static IRule RuleFor(PublishedResult published, Scores scores, Manifest manifest)
    {
        // The dataset may be left out of the manifest where the experiment has only one.
        var measured = scores.Results.DatasetsOf(published is PublishedTuning ? Trial.Tuning : Trial.Evaluation);
        var dataset = published.Scope.Dataset ?? (measured.Length == 1 ? measured[0].Name : "");
        var row = scores.Samples(dataset, null, published.Scope.Condition ?? "");
        var tuningScores = scores.Results.Where(Trial.Tuning, null, dataset);
        Sample[] Of(string method) => Array.FindAll(row, sample => sample.Method == method);
        TuningCurve? CurveOf(string method) =>
            TuningCurve.Of(tuningScores, method, manifest.Settings.Ties, published.Scope.Metric);

        return published switch
        {
            PublishedTuning tuning => new TunedRule(tuning, CurveOf(tuning.Method)),
            PublishedMean mean => new MeanRule(mean, Of(mean.Method).FirstOrDefault()),
            PublishedBest best => new BestRule(best, row, scores.Test, manifest),
            PublishedRanking ranking => new RankingRule(ranking, scores, manifest),
            PublishedAbove above => new AboveRule(above, Of, scores.Metric, manifest),
            PublishedMostlyAbove mostly => new MostlyAboveRule(mostly, scores, manifest),
            PublishedCurve curve => new CurveRule(curve, Curve.Of(Of(curve.Method))),
            PublishedPartitions partitions => new PartitionsRule(partitions, Of(partitions.Method)),
            PublishedAgreement agreement => new AgreeRule(agreement, scores.Results, manifest),
            PublishedMerge merge => new MergedRule(merge, new PartitionFacts(scores.Results), dataset),
            _ => throw new ArgumentException($"{published.GetType().Name} has no rule.", nameof(published)),
        };
    }

    private static string Joined(params string?[] parts) => string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
