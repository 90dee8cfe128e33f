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
        var tuned = new List<TunedGrid>();
        foreach (var grid in settings.Methods)
        {
            if (TuningCurve.Of(scores.Results, grid.Method.Name) is { } curve)
            {
                tuned.Add(new TunedGrid(grid, curve));
            }
        }

        var values = tuned.Select(one => ($"tuned {one.Grid.Method.Name}", one.Best.Short()));
        var bold = scores.Rows().Select(row => ($"best on {row.Dataset}", string.Join(", ", row.Unbeaten)));
        List<Block> blocks = [.. Tuning(tuned, scores), .. Remarks(tuned, settings, scores), .. Evaluation(settings, scores)];
        blocks.AddRange(StartRemarks.Of(settings, scores.Results));
        blocks.AddRange(GroupFigures.Of(scores, settings.Methods));
        List<(string, string)> conclusions = [.. values, .. bold];
        if (scores.Rows().Length > 1 && settings.Methods.Length > 1)
        {
            var groups = Groups(scores);
            var rankings = new Rankings(scores, settings.Methods, groups);
            blocks.Add(rankings.Copeland(groups.Count > 0 ? " in each group" : ""));
            blocks.AddRange(rankings.MeanRanks());
            conclusions.AddRange(rankings.Conclusions);
        }

        blocks.AddRange(AgreementTables.Of(scores.Results, settings.Methods));
        return new Section(blocks) { Conclusions = conclusions };
    }

    /// <summary>None if one has all the graphs.</summary>
    private static List<(string Name, ScoreRow[] Rows)> Groups(Scores scores)
    {
        var groups = scores.Rows().GroupBy(row => scores.Results.Dataset(row.Dataset).Group).ToList();
        var named = groups.Where(group => group.Key is not null && groups.Count > 1);
        return [.. named.Select(group => (group.Key!, group.ToArray()))];
    }

    private static IEnumerable<Block> Tuning(List<TunedGrid> tuned, Scores scores)
    {
        if (tuned.Count == 0)
        {
            yield break;
        }

        var graph = scores.Results.DatasetsOf(Trial.Tuning)[0];
        var metric = tuned[0].Metric.Label;
        yield return BestValues(tuned, graph, metric);
        yield return TuningFigure.Of("tuning-curves", tuned, graph);
        if (scores.Results.Where(Trial.Evaluation, null, graph.Name).Length > 0)
        {
            var remark = $"The parameters were tuned on {graph.Title} itself, so its scores flatter the methods that have one.";
            yield return new Paragraph(remark, Tone.Muted);
        }
    }

    private static List<Paragraph> Remarks(List<TunedGrid> tuned, ClusteringSettings settings, Scores scores)
    {
        var remarks = GridRemarks.FixedValues(settings.Methods).ToList();
        foreach (var one in tuned)
        {
            remarks.AddRange(GridRemarks.Edges(one.Grid, one.Best, "best value", one.Curve.IsFlatAtBest));
            if (TuningCurve.PublishedButNotChosen(scores.Results, one.Grid.Method.Name, settings.Common.Claims) is { } published)
            {
                remarks.Add(TunedAndPublishedDiffer(one, published, scores.Results));
            }
        }

        return remarks;
    }

    private static IEnumerable<Exhibit> Evaluation(ClusteringSettings settings, Scores scores)
    {
        var datasets = scores.Results.DatasetsOf(Trial.Evaluation);
        foreach (var metric in datasets.SelectMany(dataset => settings.MetricsFor(dataset.HasClasses())).Distinct())
        {
            var scored = Array.FindAll(datasets, dataset => settings.MetricsFor(dataset.HasClasses()).Contains(metric));
            var byMetric = scores with { Metric = metric.Name };
            var tables = new ScoreTables(byMetric, settings.Methods) { Datasets = scored };
            var prefix = metric.Name == scores.Metric ? "" : $"{metric.Name}-";
            yield return tables.Means($"{prefix}scores", $"Clustering {metric.Label} × 100");
            yield return tables.PValues($"{prefix}p-values", $"the bold {metric.Label} scores");

            foreach (var figure in new FamilyFigures(byMetric, settings.Methods, metric.AxisLabel).All())
            {
                yield return figure;
            }
        }

        if (scores.Results.Where(Trial.Published, null).Length > 0)
        {
            var claimed = settings.Common.Claims.OfType<PublishedTuning>().FirstOrDefault()?.Scope.Metric;
            var shown = Array.Find(settings.Metrics, one => one.Name == claimed) ?? Metrics.OfClusteringNamed(scores.Metric);
            var tables = new ScoreTables(new(scores.Results.AtPublishedValues(), shown.Name, scores.Test), settings.Methods);
            var metric = shown.Label;
            var what = $"Clustering {metric} × 100 at the published parameters, where the claims are judged";
            yield return tables.Means("published-scores", what) with
            {
                IsDetail = true,
            };
        }
    }

    private static Paragraph TunedAndPublishedDiffer(TunedGrid tuned, ParameterValues published, ExperimentResults results)
    {
        var method = tuned.Grid.Method;
        var chosen = tuned.Best.Short();
        var difference =
            $"For {method.Label}, tuning chose {tuned.Grid.Text(tuned.Best)}, "
            + $"and the published value is the grid point {published.Short()}.";
        var consequence =
            results.Where(Trial.Published, null, method: method.Name).Length > 0
                ? "The scores below are at the tuned value; the claims about them are judged at the published one."
                : $"This run did not evaluate that, so the claims are judged at {chosen}. Run it again to judge like with like.";
        return new Paragraph($"{difference} {consequence}");
    }

    private static Table BestValues(List<TunedGrid> tuned, DatasetRecord graph, string metric)
    {
        var rows = new List<Cell[]>();
        foreach (var one in tuned)
        {
            var score = Numbers.Fixed(one.Curve.Best.ShownMean, "0.0");
            rows.Add([one.Grid.Method.Label, one.Grid.Range, one.Best.Short(), score, one.Curve.Plateau()]);
        }

        var caption =
            $"The best value of each grid on {graph.Title}. "
            + $"The plateau is every value whose mean {metric} × 100 is within {TuningCurve.PlateauDepth} of the best.";
        return new Table("tuned-parameters", caption, ["Method", "Grid", "Best value", metric, "Plateau"], rows)
        {
            TextColumns = 2,
        };
    }
}
