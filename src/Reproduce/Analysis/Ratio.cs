namespace Reproduce.Analysis;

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
