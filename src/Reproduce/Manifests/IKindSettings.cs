using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>All that one kind of experiment is told. Each kind has a record of its own.</summary>
internal interface IKindSettings
{
    /// <summary>The metric that tunes, ranks and is claimed about.</summary>
    string Metric { get; }

    /// <summary>Another one, where a graph does not allow that.</summary>
    string MetricOn(DatasetRecord dataset) => Metric;

    TestSettings Test => new(IsPaired: false, Significance: 0.05);
}
