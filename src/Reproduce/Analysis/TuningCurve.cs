using Reproduce.Formatting;
using Reproduce.Results;

namespace Reproduce.Analysis;

/// <summary>A method's scores along its grid on the tuning graph.</summary>
internal sealed record TuningCurve(Sample[] Points)
{
    /// <summary>Grid points this close to the best score, times 100, are as good as it.</summary>
    public const double PlateauDepth = 0.5;

    /// <summary>The first of the best.</summary>
    public Sample Best => Points.MaxBy(point => point.Mean)!;

    public bool IsOnPlateau(Sample point) => point.ShownMean >= Best.ShownMean - PlateauDepth;

    /// <summary>The grid point that a published value stands for: the best if it rounds to that, else the nearest that does.</summary>
    public Sample? PointMeantBy(PrintedNumber published)
    {
        double Distance(Sample point) => Math.Abs(point.Parameter!.Value - published.Value);

        // A value that is itself a grid point stands for that one only.
        var nearest = Points.MinBy(Distance)!;
        if (Distance(nearest) > 0 && Distance(Best) <= published.Rounding)
        {
            return Best;
        }

        return Distance(nearest) <= published.Rounding ? nearest : null;
    }

    /// <summary>The runs of neighbouring grid points on the plateau.</summary>
    public string Plateau() =>
        string.Join(
            ", ",
            Stretches
                .Of(Points, IsOnPlateau)
                .Where(run => run.Key)
                .Select(run => Stretches.Text(run.First, run.Last, i => Numbers.Short(Points[i].Parameter!.Value, 3)))
        );
}

internal static class Stretches
{
    /// <summary>Splits a list where the key changes.</summary>
    public static IEnumerable<(TKey Key, int First, int Last)> Of<T, TKey>(IReadOnlyList<T> items, Func<T, TKey> key)
    {
        for (int first = 0, last = 0; last < items.Count; last++)
        {
            if (last + 1 == items.Count || !Equals(key(items[last + 1]), key(items[first])))
            {
                yield return (key(items[first]), first, last);
                first = last + 1;
            }
        }
    }

    public static string Text(int first, int last, Func<int, string> name) =>
        first == last ? name(first) : $"{name(first)} to {name(last)}";
}
