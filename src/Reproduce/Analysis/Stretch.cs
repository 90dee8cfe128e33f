namespace Reproduce.Analysis;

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
