namespace Reproduce.Running;

/// <summary>Where a unit was planned, so that another process can plan it again.</summary>
/// <param name="Experiment">The folder of its manifest in the results. For a sweep's part, it is SWEEP/PART.</param>
/// <param name="Seed">The seed under which that manifest runs.</param>
/// <param name="Stage">The stage's name.</param>
internal sealed record UnitOrigin(string Experiment, int Seed, string Stage);
