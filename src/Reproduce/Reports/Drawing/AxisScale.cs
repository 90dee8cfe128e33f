namespace Reproduce.Reports.Drawing;

/// <summary>An axis fitted to its data: the range shown, and ticks that have room.</summary>
internal sealed class AxisScale
{
    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    private readonly Axis axis;

    public AxisScale(Axis axis, IEnumerable<double> values, int mostTicks)
    {
        this.axis = axis;
        double[] places =
        [
            .. values.Concat(axis.Ticks?.Select(tick => tick.Value) ?? []).Select(Place).Where(double.IsFinite).DefaultIfEmpty(),
        ];
        var low = places.Min();
        var high = places.Max();
        var margin = high - low > 1e-6 * Math.Abs(high) ? 0.07 * (high - low) : Math.Max(0.5, 0.05 * Math.Abs(high));
        Low = axis.Limits?.Low ?? low - margin;
        High = axis.Limits?.High ?? high + margin;
        Ticks = axis.Ticks?.Select(tick => (Place(tick.Value), tick.Text)).ToArray() ?? RoundTicks(mostTicks);
    }

    public double Low { get; }

    public double High { get; }

    public (double Place, string Text)[] Ticks { get; }

    public double Place(double value) => axis.IsLogarithmic ? Math.Log10(value) : value;

    private (double, string)[] RoundTicks(int most)
    {
        var least = (High - Low) / most;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step =
            axis.IsLogarithmic && High - Low > 1.5
                ? Math.Ceiling(least)
                : RoundSteps.Select(round => round * decade).First(round => round >= least);
        var first = Math.Ceiling(Low / step);
        var decimals = (int)Math.Max(0, -Math.Floor(Math.Log10(step) + 1e-9));
        string Text(double place)
        {
            if (axis.IsLogarithmic)
            {
                return Numbers.Short(Math.Pow(10, place), 2);
            }

            return decimals > 6 || Math.Abs(place) >= 1e6 ? Numbers.Short(place) : place.ToString($"F{decimals}");
        }

        // Adding zero turns −0 into 0.
        var places = Enumerable.Range(0, most + 1).Select(i => ((first + i) * step) + 0).Where(place => place <= High);
        return [.. places.Select(place => (place, Text(place).Replace('-', '−')))];
    }
}
