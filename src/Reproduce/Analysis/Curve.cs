using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>One value at each point of a method's grid.</summary>
internal sealed record Curve(double[] Values)
{
    /// <summary>A step back no larger than this is the solver's error, not a turn.</summary>
    private const double Slack = 1e-5;

    public bool IsMonotone => Steps.All(step => step <= Slack) || Steps.All(step => step >= -Slack);

    private IEnumerable<double> Steps => Values.Zip(Values.Skip(1), (before, after) => after - before);

    public static Curve Of(IEnumerable<Sample> samples) => new([.. samples.Select(sample => sample.Mean)]);
}
