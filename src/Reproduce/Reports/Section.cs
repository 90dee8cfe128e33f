using Reproduce.Results;

namespace Reproduce.Reports;

/// <summary>An experiment's part of a report.</summary>
internal sealed record Section(IReadOnlyList<Block> Blocks)
{
    /// <summary>
    /// What it concludes, such as a tuned value. <c>compare</c> reports their changes, and LaTeX can cite them.
    /// </summary>
    public IReadOnlyList<(string Name, string Value)> Conclusions { get; init; } = [];

    /// <summary>The cells that depend on the seed but have no repeats to say how much.</summary>
    public IReadOnlyList<Sample> SingleDraws { get; init; } = [];
}
