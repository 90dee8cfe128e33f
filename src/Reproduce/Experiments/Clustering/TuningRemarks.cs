using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>What a reader of a clustering's scores must know of how its values were chosen.</summary>
internal static class TuningRemarks
{
    /// <summary>For scores on graphs that were each tuned on themselves.</summary>
    public static string ForCaptions(IEnumerable<TunedGrid> tuned) =>
        tuned.Any(one => one.Metric is ClusteringMetric { NeedsClasses: true })
            ? "This is the best case, as a graph's own classes chose its parameters."
            : "Each graph's parameters were chosen by modularity.";

    public static IEnumerable<Paragraph> Of(ClusteringSettings settings, ExperimentResults results, List<TunedGrid> tuned)
    {
        if (!settings.TunesPerGraph && tuned.Count > 0 && IsScoredAsTuned(tuned[0], results))
        {
            yield return new Paragraph(
                $"The parameters were tuned on {tuned[0].Graph.Title} itself, so its scores are the best case, "
                    + "and flatter the methods that have one.",
                Tone.Muted
            );
        }

        var inOtherUnit = settings.TunesPerGraph ? [] : InOtherUnit(settings, results, tuned);
        if (inOtherUnit.Count > 0)
        {
            yield return new Paragraph(
                $"The tuned values were converted by a power of ten for {CellList.Of(inOtherUnit)}, whose weights have another "
                    + $"unit than those of {tuned[0].Graph.Title}. The file summary.csv has the values that were used.",
                Tone.Muted
            );
        }

        // Draws that each have their own value cannot share a published one.
        foreach (var one in tuned.Where(one => !(settings.TunesPerGraph && one.Graph.Family?.Draws > 1)))
        {
            var samples = results.Where(Trial.Tuning, null, one.Graph.Name);
            var claims = settings.Common.Claims;
            if (TuningCurve.PublishedButNotChosen(samples, one.Grid.Method.Name, settings.Ties, claims) is { } published)
            {
                yield return TunedAndPublishedDiffer(one, published, results);
            }
        }
    }

    private static List<(DatasetRecord, Method)> InOtherUnit(
        ClusteringSettings settings,
        ExperimentResults results,
        List<TunedGrid> tuned
    )
    {
        var cells = new List<(DatasetRecord, Method)>();
        foreach (var dataset in results.DatasetsOf(Trial.Evaluation))
        {
            foreach (var one in tuned)
            {
                var grid = settings.Methods.First(given => given.Method == one.Grid.Method);
                if (grid.Carried(one.Best, one.Graph.Weights, dataset.Weights).Parameter != one.Best)
                {
                    cells.Add((dataset, grid.Method));
                }
            }
        }

        return cells;
    }

    private static bool IsScoredAsTuned(TunedGrid tuned, ExperimentResults results)
    {
        var metric = (ClusteringMetric)tuned.Metric;
        return results.Where(Trial.Evaluation, metric.NeedsClasses ? null : metric.Name, tuned.Graph.Name).Length > 0;
    }

    private static Paragraph TunedAndPublishedDiffer(TunedGrid tuned, ParameterValues published, ExperimentResults results)
    {
        var method = tuned.Grid.Method;
        var difference =
            $"For {method.Label}, tuning chose {tuned.Grid.Text(tuned.Best)} on {tuned.Graph.Title}, "
            + $"and the published value is the grid point {published.Short()}.";
        var consequence =
            results.Where(Trial.Published, null, method: method.Name).Length > 0
                ? "The scores are at the tuned value; the claims about them are judged at the published one."
                : $"This run did not evaluate that, so the claims are judged at {tuned.Best.Short()}. "
                    + "Run it again to judge like with like.";
        return new Paragraph($"{difference} {consequence}");
    }
}
