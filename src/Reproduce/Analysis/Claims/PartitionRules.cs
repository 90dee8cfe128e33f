using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Two methods' best partitions are nearly the same: on the claim's dataset, or else on every one.</summary>
internal sealed class AgreeRule(PublishedAgreement published, ExperimentResults results, bool hasAllDatasets) : IRule
{
    /// <summary>Prose gives no number. At this ARI, two halves differ in about one node of forty.</summary>
    private const double Least = 0.9;

    public string Published => $"{published.First} and {published.Second} nearly the same";

    public string Wording => $"their best partitions have an ARI of at least {Least}{(IsOfAll ? " on every graph" : "")}";

    private bool IsOfAll => published.Scope.Dataset is null;

    public Judgement? Judge()
    {
        var facts = new PartitionFacts(results);
        var agreements = new List<(string Dataset, double Ari)>();
        foreach (var dataset in results.DatasetsOf(Trial.Evaluation).Where(one => IsOfAll || one.Name == published.Scope.Dataset))
        {
            if (facts.AgreementOf(dataset.Name, published.First, published.Second) is not { } ari)
            {
                return null;
            }

            agreements.Add((dataset.Name, ari));
        }

        if (agreements.Count == 0 || (IsOfAll && !hasAllDatasets))
        {
            return null;
        }

        static string Shown(double ari) => Numbers.Fixed(ari, "0.000");
        var lowest = Shown(agreements.Min(one => one.Ari));
        var reproduced = agreements.Count == 1 ? $"ARI {lowest}" : $"ARI {lowest} to {Shown(agreements.Max(one => one.Ari))}";
        var apart = agreements.Where(one => one.Ari < Least).Select(one => $"{one.Dataset} ({Shown(one.Ari)})").ToList();
        return apart.Count == 0
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, $"the ARI is below {Least} on {string.Join(", ", apart)}");
    }
}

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
