using MathNet.Numerics.Statistics;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>What each method costs on each graph.</summary>
internal static class TimeTable
{
    private const string Caption =
        "Seconds for one matrix, or for one call of a program, without the learner: the median over the method's values. "
        + "A result from the cache keeps the time that it first took.";

    private const string OfSolves =
        " Where a large graph was classified without a matrix, the time is that of the sparse solves for all its splits.";

    /// <summary>None if nothing was timed.</summary>
    public static IEnumerable<Table> Of(ExperimentResults results, MethodGrid[] grids)
    {
        var times = results.RowsOf(ResultFiles.Times);
        var seconds = times.ToLookup(time => (time.Dataset, time.Method), time => time.Seconds);
        Cell Median(string dataset, string method) =>
            seconds.Contains((dataset, method)) ? Numbers.Short(seconds[(dataset, method)].Median(), 2) : Cell.Refused;

        var rows = new List<Cell[]>();
        foreach (var dataset in results.Datasets.IntersectBy(times.Select(time => time.Dataset), one => one.Name))
        {
            rows.Add([dataset.Title, .. grids.Select(grid => Median(dataset.Name, grid.Method.Name))]);
        }

        if (rows.Count > 0)
        {
            var caption = Caption + (grids.Any(grid => grid.Points[0].InverseKernel is not null) ? OfSolves : "");
            caption += grids.Any(grid => grid.Method is LeidenMethod) ? " Leiden's time is that of one repeat." : "";
            yield return new Table("times", caption, ["Dataset", .. grids.Select(grid => grid.Method.Label)], rows)
            {
                Prominence = Prominence.Detail,
                HasCsv = false,
                CanTurn = true,
            };
        }
    }
}
