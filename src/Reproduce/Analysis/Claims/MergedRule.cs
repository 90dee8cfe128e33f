using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

/// <summary>A method's best partition puts some classes mostly together.</summary>
internal sealed class MergedRule(PublishedMerge published, PartitionFacts facts, string dataset) : IRule
{
    public string Published => $"classes {string.Join(" and ", published.Classes)} mostly together";

    public string Wording => "one cluster of the best partition has over half of each";

    public Judgement? Judge()
    {
        var homes = new List<(string Class, int Cluster, double Share)>();
        foreach (var name in published.Classes)
        {
            if (facts.HomeOf(dataset, published.Method, name) is not var (cluster, share))
            {
                return null;
            }

            homes.Add((name, cluster, share));
        }

        var places = homes.Select(home => $"{100 * home.Share:0}% of {home.Class} in cluster {home.Cluster}");
        var reproduced = string.Join(", ", places);
        return homes.TrueForAll(home => home.Cluster == homes[0].Cluster && home.Share > 0.5)
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "no cluster of the best partition has over half of each");
    }
}
