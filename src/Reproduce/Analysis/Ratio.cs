namespace Reproduce.Analysis;

/// <summary>One pair's distance over another's.</summary>
internal static class Ratio
{
    public static double Of(double above, double below) =>
        below != 0
            ? above / below
            : throw new ArithmeticException("the distance to divide by is zero. Choose other nodes, or leave this method out.");

    public static string Label(string[] above, string[] below) => $"Δ({above[0]}, {above[1]}) / Δ({below[0]}, {below[1]})";
}
