using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Which cells are bold depends on all the methods, so a run that left some out cannot judge it.</summary>
internal sealed class BestRule(PublishedBest published, Sample[] row, TestSettings test, bool hasAllMethods) : IRule
{
    public string Published => string.Join(", ", published.Methods);

    public string Wording => "some method is among the best both in the paper and here";

    public Judgement? Judge()
    {
        if (!hasAllMethods || published.Methods.Except(row.Select(sample => sample.Method)).Any())
        {
            return null;
        }

        var bold = new ScoreRow(row, test).Unbeaten;
        var reproduced = string.Join(", ", bold);
        if (bold.Intersect(published.Methods).Any())
        {
            return Judgement.Holds(reproduced);
        }

        var least = published.Methods.Select(ClearestLeadOver).MinBy(lead => lead.Excess)!;
        return Judgement.Misses(
            reproduced,
            $"none of the paper's best methods is among the best here: {least}",
            least.Gap,
            least.Chance
        );
    }

    private Lead ClearestLeadOver(string method)
    {
        var own = row.First(sample => sample.Method == method);
        return row.Where(rival => rival != own).Select(rival => new Lead(rival, own)).MaxBy(lead => lead.Excess)!;
    }
}
