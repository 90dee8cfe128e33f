using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Results;

namespace Reproduce.Kinds;

internal static class Rules
{
    public static Claim[] Judge(Manifest manifest, ExperimentResults results)
    {
        var scores = new Scores(results.AtPublishedValues(), manifest.Settings.Metric, manifest.Settings.Test);
        var claims = new List<Claim>();
        foreach (var entry in manifest.Root.Find("claims")?.Items ?? [])
        {
            var rule = manifest.Kind.Rules.First(one => one.Name == entry["rule"].Text);
            claims.AddRange(rule.Judge(new(entry, scores, manifest.Seed, manifest.HasAllMethods, manifest.HasAllDatasets)));
        }

        return [.. claims.Select(claim => claim with { Experiment = manifest.Name })];
    }
}
