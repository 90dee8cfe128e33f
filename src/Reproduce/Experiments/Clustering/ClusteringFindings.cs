using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

internal static class ClusteringFindings
{
    public static Findings Of(Manifest manifest, Evidence evidence)
    {
        var tuned = manifest
            .Methods.Select(grid => (Grid: grid, Curve: evidence.Tuning(grid.Method.Name)!))
            .Where(pair => pair.Curve is not null)
            .ToArray();
        var blocks = new List<Block>();
        if (tuned.Length > 0)
        {
            var graph = evidence.Results.DatasetsOf(Trial.Tuning)[0];
            blocks.Add(Parameters(tuned, graph, evidence.Metric.ToUpperInvariant()));
            blocks.Add(Curves(tuned, graph, evidence.Metric.ToUpperInvariant()));
            if (evidence.Scores(graph.Name).Length > 0)
            {
                blocks.Add(
                    new Paragraph(
                        $"The parameters were tuned on {graph.Title} itself, so its scores flatter the methods that have one.",
                        Tone.Muted
                    )
                );
            }
        }

        blocks.AddRange(GridRemarks.FixedValues(manifest.Methods));
        foreach (var (grid, curve) in tuned)
        {
            blocks.AddRange(GridRemarks.Edge(grid, curve.Best.Parameter!.Value, "best value"));
            if (ClusteringExperiment.PublishedPoint(manifest, curve) is { } point && point != curve.Best)
            {
                blocks.Add(Parting(grid.Method, curve, point, evidence.Results));
            }
        }

        foreach (var metric in manifest["metrics"].Texts)
        {
            var (view, suffix, name) = (
                evidence with
                {
                    Metric = metric,
                },
                metric == evidence.Metric ? "" : $"{metric}-",
                metric.ToUpperInvariant()
            );
            blocks.Add(view.ScoreTable($"{suffix}scores", $"Clustering {name} × 100"));
            blocks.Add(view.PValueTable($"{suffix}p-values", $"the bold {name} scores"));
        }

        if (evidence.Results.Where(Trial.Published, null).Length > 0)
        {
            var published = evidence with { Results = evidence.Results.AtPublishedValues() };
            var what = $"Clustering {evidence.Metric.ToUpperInvariant()} × 100 at the published parameters, where the claims are judged";
            blocks.Add(published.ScoreTable("published-scores", what) with { IsDetail = true });
        }

        return new(
            blocks,
            [
                .. tuned.Select(pair => ($"tuned {pair.Grid.Method.Name}", Numbers.Short(pair.Curve.Best.Parameter!.Value))),
                .. evidence.Matches().Select(match => ($"best on {match.Scores[0].Dataset}", string.Join(", ", match.Unbeaten))),
            ]
        );
    }

    private static Paragraph Parting(Method method, TuningCurve curve, Sample published, ExperimentResults results)
    {
        var chosen = Numbers.Short(curve.Best.Parameter!.Value);
        var parting =
            $"For {method.Label}, tuning chose {method.Parameter!.Symbol} = {chosen}, and the published value is the grid point {Numbers.Short(published.Parameter!.Value)}.";
        if (results.Where(Trial.Published, null, method: method.Name).Length == 0)
        {
            return new($"{parting} This run did not evaluate that, so the claims are judged at {chosen}. Run it again to judge like with like.");
        }

        return new($"{parting} The scores below are at the tuned value; the claims about them are judged at the published one.");
    }

    private static Table Parameters((MethodGrid Grid, TuningCurve Curve)[] tuned, DatasetRecord graph, string metric) =>
        new(
            "tuned-parameters",
            $"The best value of each grid on {graph.Title}. The plateau is every value whose mean {metric} × 100 is within {TuningCurve.PlateauDepth} of the best.",
            ["Method", "Grid", "Best value", metric, "Plateau"],
            [
                .. tuned.Select(pair =>
                    Table.Row(
                        pair.Grid.Method.Label,
                        pair.Grid.Range,
                        Numbers.Short(pair.Curve.Best.Parameter!.Value),
                        $"{pair.Curve.Best.ShownMean:0.0}",
                        pair.Curve.Plateau()
                    )
                ),
            ]
        )
        {
            TextColumns = 2,
        };

    private static Figure Curves((MethodGrid Grid, TuningCurve Curve)[] tuned, DatasetRecord graph, string metric)
    {
        static Point At(Sample sample) => new(sample.Parameter!.Value, sample.ShownMean, sample.ShownDeviation);
        var top = 20 * Math.Max(1, (int)Math.Ceiling(tuned.Max(pair => pair.Curve.Best.ShownMean) / 20));
        var scores = new Axis($"{metric} × 100")
        {
            Ticks = [.. Enumerable.Range(0, (top / 20) + 1).Select(i => (20.0 * i, $"{20 * i}"))],
        };
        return new(
            "tuning-curves",
            $"Mean {metric} × 100 along each grid on {graph.Title}. Bars are standard deviations.",
            [
                .. tuned.Select(pair => new Panel(
                    pair.Grid.Method.Label,
                    Charts.ParameterAxis(pair.Grid),
                    scores,
                    [
                        Charts.Curve(pair.Grid.Method, pair.Curve.Points.Select(At)),
                        new(
                            "Best value",
                            new("#000000", Marker.OpenCircle),
                            [At(pair.Curve.Best) with { Error = 0 }],
                            IsConnected: false
                        ),
                    ]
                )),
            ],
            Figure.ColumnsFor(tuned.Length)
        );
    }
}
