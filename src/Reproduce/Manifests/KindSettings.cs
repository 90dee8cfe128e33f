using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>All that an experiment is told. A kind with keys of its own derives a record from this.</summary>
/// <param name="Common">What every kind has.</param>
/// <param name="Metric">The one that tunes, ranks and is claimed about.</param>
internal record KindSettings(CommonSettings Common, string Metric)
{
    public int Seed => Common.Seed;

    public MethodGrid[] Methods => Common.Methods;

    public TestSettings Test { get; init; } = new(IsPaired: false, Significance: 0.05);

    /// <summary>Another metric, where a graph does not allow that one.</summary>
    public virtual string MetricOn(DatasetRecord dataset) => Metric;
}

/// <summary>The one-sided t-test between two methods.</summary>
internal sealed record TestSettings(bool IsPaired, double Significance)
{
    public string Name => $"one-sided {(IsPaired ? "paired" : "Welch")} t-test at {Significance}";
}
