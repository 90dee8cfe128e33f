using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>Where methods differ in their number of clusters, a reader must know who was told what, and who found what.</summary>
internal static class ClusterCounts
{
    /// <summary>Such as "Told the true number of clusters: RSP and FE. Left to choose the number of clusters: Leiden."</summary>
    public static string ForCaptions(ClusteringSettings settings)
    {
        string How(Method method) =>
            method.ChoosesNumberOfClusters
                ? "Left to choose the number of clusters"
                : settings.ClustererOf(method).Counts switch
                {
                    null => "Told the true number of clusters",
                    [var count] => $"Told to find {count} clusters",
                    _ => "With a tuned number of clusters",
                };
        var groups = settings.Methods.GroupBy(grid => How(grid.Method), grid => grid.Method.Label);
        return string.Join(' ', groups.Select(labels => $"{labels.Key}: {Names.Listed(labels)}."));
    }

    /// <summary>None if the run did not count them.</summary>
    public static IEnumerable<Table> Of(ExperimentResults results, MethodGrid[] grids)
    {
        if (!results.RowsOf(ResultFiles.Partitions).Any(fact => fact.Metric == PartitionFacts.Clusters))
        {
            yield break;
        }

        var facts = new PartitionFacts(results);
        Cell[] Row(DatasetRecord dataset) =>
            [
                dataset.Title,
                dataset.HasClasses() ? $"{dataset.Classes}" : "",
                .. grids.Select(grid => Counted(facts.ClusterCounts(dataset.Name, grid.Method.Name))),
            ];
        const string Caption = "The number of clusters found. Where the repeats differ, it is their mean, and then their range.";
        string[] header = ["Dataset", "Classes", .. grids.Select(grid => grid.Method.Label)];
        yield return new Table("cluster-counts", Caption, header, Array.ConvertAll(results.DatasetsOf(Trial.Evaluation), Row));
    }

    private static Cell Counted(double[] counts)
    {
        if (counts is [])
        {
            return Cell.Refused;
        }

        var mean = counts.Average();
        var text = counts.Min() == counts.Max() ? $"{mean:0.#}" : $"{mean:0.0} ({counts.Min():0.#}–{counts.Max():0.#})";
        return Cell.Number(text, mean);
    }
}
