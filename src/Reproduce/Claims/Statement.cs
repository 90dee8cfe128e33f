using Reproduce.Analysis;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;

namespace Reproduce.Claims;

/// <summary>One entry of a manifest's <c>claims</c>, with the results that it is held against. It may make a claim for each of several methods.</summary>
internal sealed record Statement(YamlValue Keys, Scores Evidence, int Seed, bool HasAllMethods, bool HasAllDatasets)
{
    public YamlValue Published => Keys["published"];

    public string Title => Keys["name"].Text;

    public string? Condition => Keys.Find("rate")?.Number.ToString();

    /// <summary>May be left out of the manifest where the experiment has only one.</summary>
    public string Dataset =>
        Keys.Find("dataset")?.Text ?? (Evidence.Results.DatasetsOf(Trial.Evaluation) is [var only] ? only.Name : "");

    public string Row =>
        string.Join(", ", new[] { Keys.Find("dataset")?.Text, Condition is null ? null : $"rate {Condition}" }.OfType<string>());

    public Sample[] Scores(string? method) => Evidence.Samples(Dataset, method, Condition ?? "");

    /// <summary><paramref name="judge"/> returns null if the run did not measure what the claim is about.</summary>
    public Claim Claim(string? method, string published, string rule, Func<Judgement?> judge)
    {
        var name = string.Join(", ", new[] { Title, Row, method }.Where(part => !string.IsNullOrEmpty(part)));
        if (Evidence.Results.HasStandIns)
        {
            return new(name, published, "ran on stand-in data", rule, Verdict.NotChecked);
        }

        if (judge() is not { } judgement)
        {
            return new(name, published, "not part of this run", rule, Verdict.NotChecked);
        }

        var reason = judgement.Miss ?? rule;
        if (Keys["rule"].Text != "tuned" && Evidence.Results.Where(Trial.Published, null, method: method).Length > 0)
        {
            reason += method is null ? " (at the published parameters)" : " (at the published parameter)";
        }

        return new(name, published, judgement.Reproduced, reason, judgement.Verdict);
    }
}
