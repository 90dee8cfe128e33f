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

/// <summary>Neighbouring grid points that have something in common, by their positions.</summary>
internal sealed record Stretch(int First, int Last)
{
    /// <summary>Splits a list where its value changes.</summary>
    public static List<Stretch> Split<T>(IReadOnlyList<T> values)
    {
        var stretches = new List<Stretch>();
        var first = 0;
        for (var last = 0; last < values.Count; last++)
        {
            if (last + 1 == values.Count || !Equals(values[last + 1], values[first]))
            {
                stretches.Add(new Stretch(first, last));
                first = last + 1;
            }
        }

        return stretches;
    }

    public string Text(Func<int, string> name) => First == Last ? name(First) : $"{name(First)} to {name(Last)}";
}

/// <summary>One pair's distance over another's.</summary>
internal static class Ratio
{
    public const string Metric = "ratio";

    public static double Of(double above, double below)
    {
        if (below == 0)
        {
            throw new BadInputException("The distance to divide by is zero. Choose other nodes, or leave this method out.");
        }

        return above / below;
    }

    public static string Label(string[] above, string[] below) => $"Δ({above[0]}, {above[1]}) / Δ({below[0]}, {below[1]})";
}

/// <summary>Which of two nodes a third one shares its cluster with. The numbers are those in <c>trials.csv</c>.</summary>
internal enum Side
{
    Tie = 0,
    First = 1,
    Second = 2,
    Neither = 3,
    Both = 4,
}
