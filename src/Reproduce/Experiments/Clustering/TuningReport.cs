using Reproduce.Analysis;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>What tuning on one graph chose, and how much that mattered.</summary>
internal sealed class TuningReport(ClusteringSettings settings, ExperimentResults results, List<TunedGrid> tuned)
{
    public const string TableName = "tuned-parameters";

    public Section Section()
    {
        var fixedValues = GridRemarks.FixedValues(settings.Methods);
        if (tuned.Count == 0)
        {
            return new Section([.. fixedValues]);
        }

        return new Section([BestValues(), TuningFigure.Of(TuningFigure.Name, tuned), .. Flattery(), .. fixedValues, .. Remarks()])
        {
            Conclusions = tuned.ConvertAll(one => new Conclusion($"tuned {one.Grid.Method.Name}", one.Best.Short())),
        };
    }

    private Table BestValues()
    {
        var rows = new List<Cell[]>();
        foreach (var one in tuned)
        {
            var score = Cell.Of(new Score(one.Curve.Best.ShownMean));
            rows.Add([one.Grid.Method.Label, one.Grid.Range, one.Best.Short(), score, one.Curve.Plateau()]);
        }

        var metric = tuned[0].Metric.Label;
        var caption =
            $"The best value of each grid on {tuned[0].Graph.Title}. "
            + $"The plateau is every value whose mean {metric} × 100 is within {TuningCurve.PlateauDepth} of the best.";
        return new Table(TableName, caption, ["Method", "Grid", "Best value", metric, "Plateau"], rows) { TextColumns = 2 };
    }

    private IEnumerable<Paragraph> Flattery()
    {
        var graph = tuned[0].Graph;
        var metric = (ClusteringMetric)tuned[0].Metric;
        if (results.Where(Trial.Evaluation, metric.NeedsClasses ? null : metric.Name, graph.Name).Length > 0)
        {
            yield return new Paragraph(
                $"The parameters were tuned on {graph.Title} itself, so its scores are the best case, "
                    + "and flatter the methods that have one.",
                Tone.Muted
            );
        }
    }

    private IEnumerable<Paragraph> Remarks()
    {
        foreach (var one in tuned)
        {
            foreach (var remark in GridRemarks.Edges(one.Grid, one.Best, "best value", one.Curve.IsFlatAtBest))
            {
                yield return remark;
            }

            var samples = results.Where(Trial.Tuning, null);
            if (TuningCurve.PublishedButNotChosen(samples, one.Grid.Method.Name, settings.Common.Claims) is { } published)
            {
                yield return TunedAndPublishedDiffer(one, published);
            }
        }
    }

    private Paragraph TunedAndPublishedDiffer(TunedGrid one, ParameterValues published)
    {
        var method = one.Grid.Method;
        var difference =
            $"For {method.Label}, tuning chose {one.Grid.Text(one.Best)}, "
            + $"and the published value is the grid point {published.Short()}.";
        var consequence =
            results.Where(Trial.Published, null, method: method.Name).Length > 0
                ? "The scores are at the tuned value; the claims about them are judged at the published one."
                : $"This run did not evaluate that, so the claims are judged at {one.Best.Short()}. "
                    + "Run it again to judge like with like.";
        return new Paragraph($"{difference} {consequence}");
    }
}
