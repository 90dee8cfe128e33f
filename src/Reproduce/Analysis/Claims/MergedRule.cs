using Reproduce.Manifests;

namespace Reproduce.Analysis.Claims;

/// <summary>A method's best partition puts some classes mostly together.</summary>
internal sealed class MergedRule(PublishedMerge published, PartitionFacts facts, string dataset) : IRule
{
    public string Published => $"classes {string.Join(" and ", published.Classes)} mostly together";

    public string Wording => "one cluster of the best partition has over half of each";

    public Judgement? Judge()
    {
        var mains = new List<(string Class, int Cluster, double Share)>();
        foreach (var name in published.Classes)
        {
            if (facts.MainClusterOf(dataset, published.Method, name) is not var (cluster, share))
            {
                return null;
            }

            mains.Add((name, cluster, share));
        }

        var places = mains.Select(main => $"{100 * main.Share:0}% of {main.Class} in cluster {main.Cluster}");
        var reproduced = string.Join(", ", places);
        return mains.TrueForAll(main => main.Cluster == mains[0].Cluster && main.Share > 0.5)
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "no cluster of the best partition has over half of each");
    }
}
