using System.Globalization;

namespace GraphDistances.Distances;

/// <summary>The symbol and the valid range of a distance's parameter.</summary>
internal sealed record Parameter(string Symbol, double Low, double High, bool IncludesEnds)
{
    public string Range =>
        double.IsInfinity(High)
            ? string.Create(CultureInfo.InvariantCulture, $"{Symbol} > {Low}")
            : string.Create(CultureInfo.InvariantCulture, $"{Low} {Sign} {Symbol} {Sign} {High}");

    private char Sign => IncludesEnds ? '≤' : '<';

    public static Parameter Positive(string symbol) => new(symbol, 0, double.PositiveInfinity, false);

    public bool Allows(double value) => IncludesEnds ? value >= Low && value <= High : value > Low && value < High;

    public double Checked(double value) =>
        Allows(value) ? value : throw new BadInputException($"{Symbol} = {value} is out of range: use {Range}.");
}
