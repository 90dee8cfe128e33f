using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

internal static class ClusteringReport
{
    public static Section Of(ClusteringSettings settings, Scores scores)
    {
        var tuned = TunedGrid.AllIn(scores.Results, settings);
        var chosen = new ChosenValues(scores.Results, settings);
        var isPerGraph = settings.TunesPerGraph && tuned.Count > 0;

        // A graph without classes is tuned by modularity.
        var tunedBy = tuned.Select(one => one.Metric).Distinct().OrderBy(metric => metric == Metrics.Modularity);
        var chooser = $"the mean {string.Join(", or else ", tunedBy.Select(metric => metric.Label))}";
        List<Block> tuning = [.. chosen.Blocks("tuned-parameters", chooser)];
        tuning.AddRange(TuningRemarks.Of(settings, scores.Results, tuned));
        if (!isPerGraph && tuned.Count > 0)
        {
            tuning.Add(TuningFigure.Of(TuningFigure.Name, tuned));
        }

        List<Block> blocks = [.. Evaluation(settings, scores), .. ClusterCounts.Of(scores.Results, settings.Methods)];
        blocks.AddRange(StartRemarks.Of(settings, scores.Results));
        List<Conclusion> conclusions = [.. chosen.Conclusions, .. Rankings.Unbeaten(scores, settings.Methods)];
        if (scores.Rows().Length > 1 && settings.Methods.Length > 1)
        {
            var groups = Groups(scores);
            var rankings = new Rankings(scores, settings.Methods, groups);
            blocks.Add(rankings.Copeland(groups.Count > 0 ? " in each group" : ""));
            blocks.AddRange(rankings.MeanRanks());
            conclusions.AddRange(rankings.Conclusions);
        }

        // It is in each caption, as a reader may see just one table or figure.
        var label = isPerGraph ? $" {TuningRemarks.ForCaptions(tuned)}" : "";
        label += settings.DoCountsVary ? $" {ClusterCounts.ForCaptions(settings)}" : "";
        Block Labelled(Block block) => block is Exhibit one ? one with { Caption = one.Caption + label } : block;

        var agreement = AgreementTables.Of(scores.Results, settings.Methods);

        // The curves go last, as a page for each graph would bury the scores.
        var curves = TuningFigure.ByGraph(isPerGraph ? tuned : []);
        return new Section([.. tuning, .. blocks.Select(Labelled), .. agreement, .. curves]) { Conclusions = conclusions };
    }

    /// <summary>None if one has all the graphs.</summary>
    private static List<(string Name, ScoreRow[] Rows)> Groups(Scores scores)
    {
        var groups = scores.Rows().GroupBy(row => scores.Results.Dataset(row.Dataset).Group).ToList();
        var named = groups.Where(group => group.Key is not null && groups.Count > 1);
        return [.. named.Select(group => (group.Key!, group.ToArray()))];
    }

    private static IEnumerable<Exhibit> Evaluation(ClusteringSettings settings, Scores scores)
    {
        var datasets = scores.Results.DatasetsOf(Trial.Evaluation);
        foreach (var metric in datasets.SelectMany(dataset => settings.MetricsFor(dataset.HasClasses())).Distinct())
        {
            var scored = Array.FindAll(datasets, dataset => settings.MetricsFor(dataset.HasClasses()).Contains(metric));
            var byMetric = scores with { Metric = metric.Name };
            var tables = new ScoreTables(byMetric, settings.Methods) { Datasets = scored };
            yield return tables.Means($"Clustering {metric.Label} × 100");
            yield return tables.PValues($"the bold {metric.Label} scores");
            var ofFamilies = new FamilyFigures(byMetric, settings.Methods, metric.AxisLabel).All();

            // A figure of one number says nothing.
            var ofGraphs = byMetric.Samples().Length > 1 ? GroupFigures.Of(byMetric, settings.Methods, metric.AxisLabel) : [];
            foreach (var figure in ofFamilies.Concat(ofGraphs))
            {
                yield return figure;
            }
        }

        if (scores.Results.Where(Trial.Published, null).Length > 0)
        {
            var claimed = settings.Common.Claims.OfType<PublishedTuning>().FirstOrDefault()?.Scope.Metric;
            var shown = Array.Find(settings.Metrics, one => one.Name == claimed) ?? Metrics.Named(scores.Metric);
            var tables = new ScoreTables(new(scores.Results.AtPublishedValues(), shown.Name, scores.Test), settings.Methods);
            var what = $"Our clustering {shown.Label} × 100 at the published parameters, where the claims are judged";
            yield return tables.Means(what) with
            {
                Name = $"{shown.Name}-at-published-parameters",
                Prominence = Prominence.Detail,
            };
        }
    }
}
