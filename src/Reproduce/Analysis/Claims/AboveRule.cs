using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

internal sealed class AboveRule(PublishedAbove published, Func<string, Sample[]> samplesOf, string metric) : IRule
{
    public string Published => $"{string.Join(", ", published.Higher)} above {string.Join(", ", published.Lower)}";

    public string Wording => $"each of the first has a higher {metric} than each of the second";

    public Judgement? Judge()
    {
        if (published.Higher.Concat(published.Lower).Any(method => samplesOf(method).Length == 0))
        {
            return null;
        }

        var higher = published.Higher.SelectMany(samplesOf).ToArray();
        var lower = published.Lower.SelectMany(samplesOf).ToArray();
        var reproduced = $"{Listed(higher)} against {Listed(lower)}";
        var leads = higher.SelectMany(first => lower.Select(second => new Lead(second, first)));
        var worst = leads.Where(lead => lead.Ahead.Mean >= lead.Behind.Mean).MaxBy(lead => lead.Excess);
        if (worst is null)
        {
            return Judgement.Holds(reproduced);
        }

        return Judgement.Misses(reproduced, $"the published order does not hold: {worst}", worst.Gap, worst.Chance);
    }

    private static string Listed(Sample[] samples) =>
        string.Join(", ", samples.Select(sample => $"{sample.Method} {Numbers.Short(sample.ShownMean, 3)}"));
}
