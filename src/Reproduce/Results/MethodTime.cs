using MathNet.Numerics.Statistics;

namespace Reproduce.Results;

/// <summary>What a method took for one matrix.</summary>
internal sealed record MethodTime(string Dataset, string Method, ParameterValues? Parameter, double Seconds)
{
    /// <summary>One for each dataset, method and value. Tuning, evaluation, repeats and draws may each have timed it.</summary>
    public static List<MethodTime> Medians(IEnumerable<MethodTime> times)
    {
        var alike = times.GroupBy(time => time with { Seconds = 0 }, time => time.Seconds);
        return [.. alike.Select(seconds => seconds.Key with { Seconds = seconds.Median() })];
    }
}
