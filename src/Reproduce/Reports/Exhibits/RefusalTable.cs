using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>Why an experiment's tables have dashes, and what its tuning went without.</summary>
internal static class RefusalTable
{
    public const string Name = "refusals";

    private const int MostListed = 3;

    /// <summary>None if nothing was refused.</summary>
    public static IEnumerable<Table> Of(ExperimentResults results, Manifest manifest)
    {
        var rows = new List<Cell[]>();
        foreach (var same in results.Refusals.GroupBy(refusal => refusal with { Parameter = null }))
        {
            var grid = Array.Find(manifest.Common.Methods, one => one.Method.Name == same.Key.Method);
            var values = Values(grid?.Axes ?? [], [.. same.Select(refusal => refusal.Parameter).OfType<ParameterValues>()]);
            var effect = same.Key.Stage switch
            {
                Trial.Tuning => "left out of tuning",
                Trial.Pairs => "not in pairs.csv",
                _ => "no result",
            };
            var label = manifest.LabelOf(same.Key.Method) + values;
            rows.Add([results.Dataset(same.Key.Dataset).Title, label, effect, same.Key.Reason]);
        }

        if (rows.Count > 0)
        {
            var caption = "What was refused, since no right number could be given. Other tables show it as a dash.";
            yield return new Table(Name, caption, ["Dataset", "Method", "Effect", "Reason"], rows) { TextColumns = 4 };
        }
    }

    private static string Values(GridAxis[] axes, ParameterValues[] points)
    {
        if (points.Length == 0)
        {
            return "";
        }

        if (points[0].IsNamed)
        {
            return points.Length <= MostListed
                ? $", {string.Join("; ", points.Select(point => point.Short()))}"
                : $", {points.Length} points from {points[0].Short()} to {points[^1].Short()}";
        }

        var values = points.Select(point => point.Value).Order().ToArray();
        var symbol = axes.FirstOrDefault()?.Symbol ?? "x";
        return values.Length <= MostListed
            ? $", {symbol} = {string.Join(", ", values.Select(value => Numbers.Short(value)))}"
            : $", {values.Length} values of {symbol} from {Numbers.Short(values[0])} to {Numbers.Short(values[^1])}";
    }
}
