using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>What a reader must know of the parameters, beside the values that tuning chose.</summary>
internal static class GridRemarks
{
    public static IEnumerable<Paragraph> FixedValues(IEnumerable<MethodGrid> grids)
    {
        var fixedValues = grids
            .Where(grid => grid.Points.Count == 1 && grid.Axes.Length > 0)
            .Select(grid => $"{grid.Method.Label} at {grid.Range}")
            .ToList();
        if (fixedValues.Count > 0)
        {
            yield return new Paragraph($"Fixed, not tuned: {string.Join("; ", fixedValues)}.");
        }
    }

    /// <summary>A remark for each parameter that is at its lowest or highest value.</summary>
    /// <param name="grid">The method's values.</param>
    /// <param name="favoured">Those that tuning favoured.</param>
    /// <param name="role">Such as "best value".</param>
    /// <param name="isFlat">Whether the next values along an axis do as well, so that nothing speaks for a wider grid.</param>
    public static IEnumerable<Paragraph> Edges(MethodGrid grid, ParameterValues favoured, string role, Func<int, bool> isFlat)
    {
        foreach (var (place, axis) in grid.Axes.Index())
        {
            var value = favoured.All[place].Value;
            if (!axis.HasAtEdge(value))
            {
                continue;
            }

            var edge = $"{grid.Method.Label}'s {role}, {axis.Text(value)}, is at the edge of its grid";
            if (axis.Parameter.EndsAt(value))
            {
                yield return new Paragraph($"{edge}, where the range of {axis.Symbol} ends too.", Tone.Muted);
            }
            else if (isFlat(place))
            {
                yield return new Paragraph($"{edge}, but the values next to it do as well.", Tone.Muted);
            }
            else
            {
                var beyond = value == axis.Values.Min() ? "smaller" : "larger";
                yield return new Paragraph($"{edge}, so a {beyond} one may do better.");
            }
        }
    }
}
