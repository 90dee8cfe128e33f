using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>A method's grid, and its scores on one graph.</summary>
internal sealed record TunedGrid(DatasetRecord Graph, MethodGrid Grid, TuningCurve Curve)
{
    public ParameterValues Best => Curve.Best.Parameter!;

    public Metric Metric => Metrics.Named(Curve.Best.Metric);

    /// <summary>The places of the axes that have more than one value.</summary>
    public int[] Varied => [.. Enumerable.Range(0, Grid.Axes.Length).Where(axis => Grid.Axes[axis].Values.Length > 1)];

    /// <summary>Graph by graph, all that were tuned and have any score.</summary>
    public static List<TunedGrid> AllIn(ExperimentResults results, KindSettings settings)
    {
        var tuned = new List<TunedGrid>();
        foreach (var ofGraph in results.Where(Trial.Tuning, null).GroupBy(sample => sample.Dataset))
        {
            var graph = results.Dataset(ofGraph.Key);
            foreach (var grid in settings.Methods.On(graph.Weights))
            {
                if (TuningCurve.Of(ofGraph, grid.Method.Name, settings.Ties) is { } curve)
                {
                    tuned.Add(new TunedGrid(graph, grid, curve));
                }
            }
        }

        return tuned;
    }
}
