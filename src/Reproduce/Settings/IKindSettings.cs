namespace Reproduce.Settings;

/// <summary>All that one kind of experiment is told. Each kind has a record of its own.</summary>
internal interface IKindSettings
{
    /// <summary>The metric that tunes, ranks and is claimed about.</summary>
    string Metric { get; }

    TestSettings Test => new(IsPaired: false, Significance: 0.05);
}
