using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Analysis.Claims;

/// <summary>Two methods' best partitions are nearly the same: on the claim's dataset, or else on every one.</summary>
internal sealed class AgreeRule(PublishedAgreement published, ExperimentResults results, Manifest manifest) : IRule
{
    /// <summary>Prose gives no number. At this ARI, two halves differ in about one node of forty.</summary>
    private const double Least = 0.9;

    public string Published => $"{manifest.LabelsOf(published.First, published.Second)} find nearly the same clusters.";

    public string Wording => $"Their best partitions have an ARI of at least {Least}{(IsOfAll ? " on every graph" : "")}.";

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

            agreements.Add((dataset.Title, ari));
        }

        if (agreements.Count == 0 || (IsOfAll && !manifest.Common.HasAllDatasets))
        {
            return null;
        }

        static string Shown(double ari) => Numbers.Fixed(ari, "0.000");
        var lowest = Shown(agreements.Min(one => one.Ari));
        var range = agreements.Count == 1 ? lowest : $"{lowest} to {Shown(agreements.Max(one => one.Ari))}";
        var reproduced = $"Their clusters agree with an ARI of {range}, where 1 means the same clusters.";
        var apart = agreements.Where(one => one.Ari < Least).Select(one => $"{one.Dataset} ({Shown(one.Ari)})").ToList();
        return apart.Count == 0
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, $"The ARI should be at least {Least}, and is lower on {Names.Listed(apart)}.");
    }
}

/// <summary>A method's best partition puts some classes mostly together.</summary>
internal sealed class MergedRule(PublishedMerge published, PartitionFacts facts, string dataset) : IRule
{
    public string Published => $"The classes {Names.Listed(published.Classes)} mostly share one cluster.";

    public string Wording => "One cluster of the best partition has over half of each class.";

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

        var places = mains.Select(main => $"{100 * main.Share:0}% of class {main.Class} is in cluster {main.Cluster}");
        var reproduced = $"{Names.Listed(places)}.";
        return mains.TrueForAll(main => main.Cluster == mains[0].Cluster && main.Share > 0.5)
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "No cluster of the best partition has over half of each class.");
    }
}

internal sealed class PartitionsRule(PublishedPartitions published, Sample[] sides) : IRule
{
    public string Published => Describe(published.Count);

    public string Wording => "The number of partitions is the same. Ties do not count.";

    public Judgement? Judge()
    {
        if (sides.Length == 0)
        {
            return null;
        }

        var count = sides.Select(side => (Side)side.Mean).Where(side => side != Side.Tie).Distinct().Count();
        var reproduced = Describe(count);
        return count == published.Count
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "The number of partitions is not the same. Ties do not count.");
    }

    private static string Describe(int count) => $"The values of the grid give {Numbers.Count(count, "partition")}.";
}
