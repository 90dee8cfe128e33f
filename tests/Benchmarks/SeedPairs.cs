using GraphDistances.Statistics;
using MathNet.Numerics.Statistics;
using Reproduce.Experiments;
using Reproduce.Reports.Comparison;
using Reproduce.Results;

namespace Benchmarks;

/// <summary>
/// How often <c>compare</c> raises a false alarm, and how small a shift it finds, over all pairs of runs that differ
/// only in the seed.
/// </summary>
internal static class SeedPairs
{
    private const double Significance = 0.05;
    private const double Power = 0.9;
    private const double Step = 0.05;

    public static void Measure(string[] folders)
    {
        var runs = Array.ConvertAll(folders, folder => RunAnalysis.Open(new ResultsFolder(folder)));
        var comparisons = new List<RunComparison>();
        for (var a = 0; a < runs.Length; a++)
        {
            comparisons.AddRange(runs.Skip(a + 1).Select(b => new RunComparison(runs[a], b, Significance, 1e-5)));
        }

        var alarms = comparisons.FindAll(comparison => comparison.Real.Count > 0);
        Console.WriteLine($"A real difference in {alarms.Count} of {comparisons.Count} pairs.");
        foreach (var alarm in alarms)
        {
            var cells = alarm.Real.Select(cell => $"{cell.Dataset} {cell.Method} {cell.Parameter} {cell.Condition}");
            Console.WriteLine($"  {ComparisonLayout.Title(alarm)}: {string.Join("; ", cells)}");
        }

        var shifts = comparisons.SelectMany(Shifts).GroupBy(shift => shift.Cell, shift => shift.Least);
        foreach (var table in shifts.GroupBy(cell => (cell.Key.Experiment, cell.Key.Stage), cell => cell.Quantile(Power)))
        {
            Console.WriteLine(
                $"{table.Key.Experiment}, {table.Key.Stage}: nine times in ten, the median cell's shift is found from {table.Median():0.0} points; "
                    + $"quartiles {table.LowerQuartile():0.0} and {table.UpperQuartile():0.0}, at most {table.Max():0.0}."
            );
        }
    }

    /// <summary>
    /// For each cell with repeats and each direction, the least shift of B from which on it is found if it is the only
    /// one.
    /// </summary>
    private static IEnumerable<(CellName Cell, double Least)> Shifts(RunComparison comparison)
    {
        return Shifts(comparison.Final).Concat(Shifts(comparison.Tuning));
    }

    private static IEnumerable<(CellName Cell, double Least)> Shifts(CellTests tests)
    {
        var repeated = tests.Cells.FindAll(cell => cell.PValue is not null);
        foreach (var cell in repeated)
        {
            var name = new CellName(
                cell.Experiment,
                cell.Stage,
                cell.Dataset,
                cell.Method,
                cell.Stage == Trial.Tuning ? cell.Parameter : null,
                cell.Condition
            );
            foreach (var direction in new[] { -1, 1 })
            {
                yield return (name, LeastShift(cell, direction, tests.Level / repeated.Count));
            }
        }
    }

    private static double LeastShift(TestedCell cell, int direction, double level)
    {
        var points = 0.0;
        double[] shifted;
        do
        {
            points += Step;
            shifted = Array.ConvertAll(cell.After.Values, value => value + (direction * points / cell.After.Scale));
        } while (Math.Sign(shifted.Mean() - cell.A) != direction || TTest.Different(cell.Before.Values, shifted) >= level);
        return points;
    }

    private sealed record CellName(
        string Experiment,
        string Stage,
        string Dataset,
        string Method,
        ParameterValues? Parameter,
        string Condition
    );
}
