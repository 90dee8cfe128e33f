using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Stages;

/// <summary>
/// One matrix and what is measured on it: a pure function of its <see cref="Identity"/>, so that it can be cached, or
/// sent elsewhere.
/// </summary>
internal sealed class WorkUnit(Dataset dataset, GridPoint point, Func<SquareMatrix, Measurements> measure)
{
    /// <summary>Dropped once the unit is done, and with it whatever the units of one graph shared.</summary>
    private Func<SquareMatrix, Measurements>? pending = measure;

    private Measurements? result;

    public Dataset Dataset => dataset;

    public GridPoint Point => point;

    /// <summary>Whether it measures the method's kernel, and not its distances.</summary>
    public bool OnKernel { get; init; }

    /// <summary>Its stage, and every setting that its numbers can depend on. <see cref="ExperimentRun"/> sets it.</summary>
    public string? Protocol { get; set; }

    /// <summary>The dataset's name is part of it, as random streams derive from that.</summary>
    public string Identity => $"{dataset.Graph.Hash}\n{dataset.Name}\n{point.Method.Name}\n{point.Parameter}\n{Protocol}";

    public string Name => $"{point.Label} on {dataset.Name}";

    public double Effort => point.Method.Effort(dataset.Graph) + (2e-8 * dataset.Graph.NodeCount * dataset.Graph.NodeCount);

    /// <summary>The bytes that it needs at most.</summary>
    public double Memory =>
        sizeof(double) * ((point.Method.Matrices * Math.Pow(dataset.Graph.NodeCount, 2)) + (6.0 * dataset.Graph.EdgeCount));

    public bool IsDone => result is not null;

    public string? Error { get; set; }

    /// <summary>Neither done nor failed.</summary>
    public bool IsOpen => !IsDone && Error is null;

    public Measurements Result => result ?? throw new InvalidOperationException($"{Name} is not done.");

    /// <summary>A unit for each point of each grid.</summary>
    public static IEnumerable<WorkUnit> AlongGrids(
        Dataset dataset,
        MethodGrid[] grids,
        Func<SquareMatrix, Measurements> measure
    ) => MethodGrid.AllPoints(grids).Select(point => new WorkUnit(dataset, point, measure));

    public Measurements Compute()
    {
        using var matrix = OnKernel ? point.Kernel(dataset.Graph) : point.Distances(dataset.Graph);
        var measured = pending!(matrix);
        measured.CertifiedGap = matrix.CertifiedGap;
        return measured;
    }

    /// <summary>Takes a result, computed or cached.</summary>
    public void Finish(Measurements measured)
    {
        result = measured;
        pending = null;
    }

    public Trial ToTrial(string stage, string metric, double value, int repeat = 0, string condition = "") =>
        new(stage, dataset.Name, point.Method.Name, point.Parameter, condition, repeat, metric, value);
}
