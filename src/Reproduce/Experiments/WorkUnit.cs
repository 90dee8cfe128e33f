using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>Units that depend on none of each other.</summary>
internal sealed record Stage(string Name, IReadOnlyList<WorkUnit> Units);

/// <summary>One matrix and what is measured on it: a pure function of its <see cref="Identity"/>, so it can be cached, or sent elsewhere.</summary>
internal sealed class WorkUnit(
    Dataset dataset,
    Variant variant,
    string protocol,
    bool onKernel,
    Func<SquareMatrix, double[]> measure
)
{
    private Func<SquareMatrix, double[]>? pending = measure;

    /// <summary>The certified gap, or NaN, and then the measurements.</summary>
    private double[] result = [];

    public Dataset Dataset => dataset;

    public Variant Variant => variant;

    /// <summary>The dataset's name is part of it, as random streams derive from that.</summary>
    public string Identity => $"{dataset.Graph.Hash}\n{dataset.Name}\n{variant.Method.Name}\n{variant.Parameter}\n{protocol}";

    public string Name => $"{variant.Label} on {dataset.Name}";

    public double Effort => variant.Method.Effort(dataset.Graph) + (2e-8 * dataset.Graph.NodeCount * dataset.Graph.NodeCount);

    /// <summary>The bytes that it needs at most.</summary>
    public double Memory =>
        sizeof(double) * ((variant.Method.Matrices * Math.Pow(dataset.Graph.NodeCount, 2)) + (6.0 * dataset.Graph.EdgeCount));

    public bool IsDone => pending is null;

    public string? Error { get; set; }

    public ReadOnlySpan<double> Values => result.AsSpan(1);

    public double[] Compute()
    {
        using var matrix = onKernel ? variant.Kernel(dataset.Graph) : variant.Distances(dataset.Graph);
        return [matrix.CertifiedGap ?? double.NaN, .. pending!(matrix)];
    }

    /// <summary>Takes a result, computed or cached, and lets go of what measuring needed.</summary>
    public void Finish(double[] computed) => (result, pending) = (computed, null);

    public Trial Trial(string stage, string metric, double value, int repeat = 0, string condition = "") =>
        new(stage, dataset.Name, variant.Method.Name, variant.Parameter, condition, repeat, metric, value);

    public Trial? Certificate() => double.IsNaN(result[0]) ? null : Trial(Results.Trial.Certificate, "gap", result[0]);
}
