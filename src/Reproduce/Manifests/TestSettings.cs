namespace Reproduce.Manifests;

/// <summary>The one-sided t-test between two methods.</summary>
internal sealed record TestSettings(bool IsPaired, double Significance)
{
    public string Name => $"one-sided {(IsPaired ? "paired" : "Welch")} t-test at {Significance}";
}
