using System.Numerics;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Formatting;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.TriangleInequality;

/// <summary>The share of all triples of nodes that break the triangle inequality, along each method's grid.</summary>
internal sealed class TriangleInequalityExperiment(Manifest manifest) : Experiment(manifest)
{
    /// <summary>Distances are right to this share, so a smaller excess may be rounding.</summary>
    private const double Slack = 1e-7;

    public static ExperimentKind Kind { get; } =
        new(
            "triangle-inequality",
            "the share of triples that break the triangle inequality, along each grid",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Curve],
            manifest => new TriangleInequalityExperiment(manifest)
        );

    protected override string Metric => "violated";

    /// <summary>Only its longest side can break a triple, so counting detours that are shorter counts each triple once.</summary>
    public static double ViolatedShare(SquareMatrix distances)
    {
        var (n, shrink) = (distances.Size, 1 - Slack - (2 * distances.CertifiedGap ?? 0));
        var counts = new long[n];
        Computation.For(n, s =>
        {
            for (var t = 0; t < s; t++)
            {
                counts[s] += ShorterDetours(
                    distances.Row(s),
                    distances.Row(t),
                    Math.Min(distances[s, t], shrink * distances[s, t])
                );
            }
        });
        return n < 3 ? 0 : counts.Sum() / (n * (n - 1.0) * (n - 2) / 6);
    }

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Evaluation, work.Load(Manifest.Datasets), Manifest.Variants, _ =>
            distances => [ViolatedShare(distances)]
        );
        yield return stage;
        work.Trials.AddRange(stage.Units.Select(unit => unit.Trial(Trial.Evaluation, Metric, unit.Values[0])));
    }

    public override Findings Analyse(Evidence evidence)
    {
        var (datasets, grids) = (evidence.Results.DatasetsOf(Trial.Evaluation), Manifest.Methods);
        var groups = datasets.GroupBy(dataset => dataset.Group).ToArray();
        var sharesParameter = grids.All(grid =>
            grid.Method.Parameter is not null && grid.Method.Parameter == grids[0].Method.Parameter
        );
        Panel Chart(DatasetRecord dataset) =>
            new(
                dataset.Title,
                sharesParameter ? Charts.ParameterAxis(grids[0]) : Charts.GridAxis(grids),
                new("Triples (%)"),
                [
                    .. grids.Select(grid =>
                        Charts.Curve(
                            grid.Method,
                            evidence
                                .Scores(dataset.Name, grid.Method.Name)
                                .Select(
                                    (share, i) => new Point(sharesParameter ? share.Parameter!.Value : i + 1, 100 * share.Mean)
                                )
                        )
                    ),
                ]
            );
        Cell Worst(DatasetRecord dataset, MethodGrid grid) =>
            evidence.Scores(dataset.Name, grid.Method.Name).MaxBy(share => share.Mean) is { Mean: > 0 } worst
                ? $"{Numbers.Short(100 * worst.Mean, 3)}%{(worst.Parameter is { } at ? $" at {grid.Method.Parameter!.Symbol} = {Numbers.Short(at, 3)}" : "")}"
                : "none";
        return new([
            .. groups.Select(group => new Figure(
                Charts.FileName("violations", group.Key, groups.Length),
                $"The share of all triples of nodes that break the triangle inequality{(group.Key is null ? "" : $" on the {group.Key} graphs")}. {Charts.Ranges(grids)}.",
                [.. group.Select(Chart)],
                Figure.ColumnsFor(group.Count())
            )),
            new Table(
                "worst-shares",
                "The largest share of triples that break the triangle inequality, and where on the grid it lies.",
                ["Dataset", .. grids.Select(grid => grid.Method.Label)],
                [.. datasets.Select(dataset => Table.Row([dataset.Title, .. grids.Select(grid => Worst(dataset, grid))]))]
            ),
        ]);
    }

    private static long ShorterDetours(ReadOnlySpan<double> fromSource, ReadOnlySpan<double> fromTarget, double direct)
    {
        var (found, k) = (Vector<long>.Zero, 0);
        for (; k + Vector<double>.Count <= fromSource.Length; k += Vector<double>.Count)
        {
            found -= Vector.LessThan(
                new Vector<double>(fromSource[k..]) + new Vector<double>(fromTarget[k..]),
                new Vector<double>(direct)
            );
        }

        var count = Vector.Sum(found);
        for (; k < fromSource.Length; k++)
        {
            count += fromSource[k] + fromTarget[k] < direct ? 1 : 0;
        }

        return count;
    }
}
