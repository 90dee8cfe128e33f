using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>All that one kind of experiment is told. Each kind has a record of its own.</summary>
internal abstract record KindSettings(CommonSettings Common)
{
    public int Seed => Common.Seed;

    public MethodGrid[] Methods => Common.Methods;

    /// <summary>The metric that tunes, ranks and is claimed about.</summary>
    public abstract string Metric { get; }

    public TestSettings Test { get; init; } = new(IsPaired: false, Significance: 0.05);

    /// <summary>Another metric, where a graph does not allow that one.</summary>
    public virtual string MetricOn(DatasetRecord dataset) => Metric;
}

/// <summary>The one-sided t-test between two methods.</summary>
internal sealed record TestSettings(bool IsPaired, double Significance)
{
    public string Name => $"one-sided {(IsPaired ? "paired" : "Welch")} t-test at {Significance}";
}
