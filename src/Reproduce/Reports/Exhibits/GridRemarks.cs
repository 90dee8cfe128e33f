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

    /// <summary>A remark if the value is the grid's lowest or highest.</summary>
    /// <param name="grid">The method's values.</param>
    /// <param name="value">The one that tuning favoured.</param>
    /// <param name="role">Such as "best value".</param>
    /// <param name="isFlat">Whether the values next to it do as well, so that nothing speaks for a wider grid.</param>
    public static IEnumerable<Paragraph> Edge(MethodGrid grid, double value, string role, bool isFlat)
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
        else if (isFlat)
        {
            yield return new Paragraph($"{edge}, but the values next to it do as well.", Tone.Muted);
        }
        else
        {
            yield return new Paragraph($"{edge}, so a {(isLowest ? "smaller" : "larger")} one may do better.");
        }
    }
}
