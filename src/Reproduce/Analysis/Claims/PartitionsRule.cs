using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

internal sealed class PartitionsRule(PublishedPartitions published, Sample[] sides) : IRule
{
    public string Published => Numbers.Count(published.Count, "partition");

    public string Wording => "as many partitions along the grid, ties aside";

    public Judgement? Judge()
    {
        if (sides.Length == 0)
        {
            return null;
        }

        var count = sides.Select(side => (Side)side.Mean).Where(side => side != Side.Tie).Distinct().Count();
        var reproduced = Numbers.Count(count, "partition");
        return count == published.Count
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "another number of partitions along the grid, ties aside");
    }
}
