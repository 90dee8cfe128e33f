using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>One experiment in both runs.</summary>
internal sealed record ExperimentPair(ExperimentReport A, ExperimentReport B)
{
    public string Name => A.Name;

    /// <summary>Whether any method was measured on the same dataset in both, or nothing in either.</summary>
    public bool HasCommonGround
    {
        get
        {
            var measured = B.Results.Samples.Select(sample => (sample.Dataset, sample.Method, sample.Metric)).ToHashSet();
            if (measured.Count == 0)
            {
                return A.Results.Samples.Count == 0;
            }

            return A.Results.Samples.Any(sample => measured.Contains((sample.Dataset, sample.Method, sample.Metric)));
        }
    }

    /// <summary>Experiments go by name. Of those left over, the most alike are taken for one that was renamed.</summary>
    public static List<ExperimentPair> Find(RunReport a, RunReport b)
    {
        var all = a.Experiments.SelectMany(first => b.Experiments.Select(second => new ExperimentPair(first, second))).ToList();
        var pairs = all.FindAll(pair => pair.A.Name == pair.B.Name);
        bool IsFree(ExperimentPair pair) => !pairs.Exists(taken => taken.A == pair.A || taken.B == pair.B);

        var renamed = all.FindAll(pair => IsFree(pair) && pair.MayBeRenamed());
        foreach (var pair in renamed.OrderBy(pair => SetupChanges.Of(pair).Count))
        {
            if (IsFree(pair))
            {
                pairs.Add(pair);
            }
        }

        return all.FindAll(pairs.Contains);
    }

    /// <summary>The datasets of one name, as each run has them.</summary>
    public IEnumerable<(DatasetRecord A, DatasetRecord B)> Datasets() =>
        A.Results.Datasets.Join(B.Results.Datasets, one => one.Name, one => one.Name, (first, second) => (first, second));

    /// <summary>The names of those whose edges or classes are not the same.</summary>
    public IEnumerable<string> ChangedGraphs() =>
        Datasets().Where(graphs => graphs.A.GraphSha256 != graphs.B.GraphSha256).Select(graphs => graphs.A.Name);

    private bool MayBeRenamed() =>
        A.Manifest.Resolved.MainNameOfKind == B.Manifest.Resolved.MainNameOfKind
        && HasCommonGround
        && Datasets().Any(pair => pair.A.GraphSha256 == pair.B.GraphSha256 || (pair.A.Drawn && pair.B.Drawn));
}
