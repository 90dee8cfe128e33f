using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>Says how far the scores depend on the random starts.</summary>
internal static class StartRemarks
{
    /// <summary>The share of repeats below which the best start counts as seldom found twice.</summary>
    private const double Seldom = 0.5;

    public static IEnumerable<Paragraph> Of(ClusteringSettings settings, ExperimentResults results)
    {
        var facts = new PartitionFacts(results);
        var methods = Array.ConvertAll(settings.Methods, grid => grid.Method);
        var unsettled = new List<(DatasetRecord, Method)>();
        foreach (var dataset in results.DatasetsOf(Trial.Evaluation))
        {
            var seldom = methods.Where(method => facts.ShareFoundTwice(dataset.Name, method.Name) < Seldom);
            unsettled.AddRange(seldom.Select(method => (dataset, method)));
        }

        if (unsettled.Count > 0)
        {
            yield return new Paragraph(
                "More starts may change the table, so raise `restarts`. "
                    + $"In most repeats, the best partition was found by one start only on {CellList.Of(unsettled)}."
            );
        }

        if (methods.Any(method => settings.ClustererOf(method).Clusterer.DrawsOnlyTies))
        {
            yield return new Paragraph(
                "Ward's repeats differ only in how they break ties. Where they all agree, the tests call any difference "
                    + "significant, though it may be peculiar to that graph.",
                Tone.Muted
            );
        }
    }
}
