using Reproduce.Methods;

namespace Reproduce.Reports.Exhibits;

/// <summary>What a reader must know of the parameters, beside the values that tuning chose.</summary>
internal static class GridRemarks
{
    public static IEnumerable<Paragraph> FixedValues(IEnumerable<MethodGrid> grids)
    {
        var fixedValues = grids
            .Where(grid => grid.Points.Count == 1 && grid.Method.Parameter is not null)
            .Select(grid => $"{grid.Method.Label} at {grid.Range}")
            .ToList();
        if (fixedValues.Count > 0)
        {
            yield return new Paragraph($"Fixed, not tuned: {string.Join("; ", fixedValues)}.");
        }
    }

    /// <summary>A remark if the value is the grid's lowest or highest. <paramref name="role"/> is such as "best value".</summary>
    public static IEnumerable<Paragraph> Edge(MethodGrid grid, double value, string role)
    {
        var parameter = grid.Method.Parameter!;
        var isLowest = value == grid.Points.Min(point => point.Parameter!.Value);
        var isHighest = value == grid.Points.Max(point => point.Parameter!.Value);
        if (!isLowest && !isHighest)
        {
            yield break;
        }

        var edge = $"{grid.Method.Label}'s {role}, {parameter.Symbol} = {Numbers.Short(value)}, is at the edge of its grid";
        if (value == parameter.Low || value == parameter.High)
        {
            yield return new Paragraph($"{edge}, where the range of {parameter.Symbol} ends too.", Tone.Muted);
        }
        else
        {
            yield return new Paragraph($"{edge}, so a {(isLowest ? "smaller" : "larger")} one may do better.");
        }
    }
}
