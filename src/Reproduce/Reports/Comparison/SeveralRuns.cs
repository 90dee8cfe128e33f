using System.Text.Json.Serialization;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>A setting or a conclusion, with its value in each run. Null stands for absent.</summary>
internal sealed record ChangeAcrossRuns(string? Experiment, string What, string?[] Values, string? Input)
{
    public static ChangeAcrossRuns Of(Change change) => new(change.Experiment, change.What, [change.A, change.B], change.Input);
}

/// <summary>A cell's score in one run, and how it stands to that in the first. Its properties are those of the JSON.</summary>
internal sealed record ScoreInRun([property: JsonIgnore] Sample Sample, double? PValue, bool Real, bool NotComparable)
{
    public double Mean => Sample.Mean;

    public ParameterValues? Parameter => Sample.Parameter;
}

/// <summary>The parameter is null unless a run has the cell at several values. A score is null in a run that lacks it.</summary>
internal sealed record CellAcrossRuns(
    string Experiment,
    string Stage,
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    string Condition,
    string Metric,
    ScoreInRun?[] Scores
);

/// <summary>Three or more runs, each later one against the first.</summary>
internal sealed class SeveralRuns
{
    public SeveralRuns(RunReport[] runs, double significance, double tolerance)
    {
        Runs = runs;
        Significance = significance;
        Tolerance = tolerance;

        // The comparisons share the level, so that it stays the chance of any false alarm.
        var level = significance / (runs.Length - 1);
        Comparisons = Array.ConvertAll(runs[1..], run => new RunComparison(runs[0], run, level, tolerance));
        Setup = Across(comparison => comparison.Setup);
        Conclusions = Across(comparison => comparison.Conclusions);
        Cells = [.. AllCells().OrderBy(cell => cell.Stage == Trial.Tuning)];
    }

    public RunReport[] Runs { get; }

    /// <summary>One for each later run.</summary>
    public RunComparison[] Comparisons { get; }

    public double Significance { get; }

    public double Tolerance { get; }

    public List<ChangeAcrossRuns> Setup { get; }

    public List<ChangeAcrossRuns> Conclusions { get; }

    public List<CellAcrossRuns> Cells { get; }

    /// <summary>For each later run, its cells that differ from the first run's beyond noise.</summary>
    public int[] RealCounts => Array.ConvertAll(Comparisons, comparison => comparison.Real.Count);

    public List<string> Edits => [.. Runs.SelectMany(run => RunComparison.EditsOf(run.Folder.Path, run))];

    private List<ChangeAcrossRuns> Across(Func<RunComparison, List<Change>> changesOf)
    {
        var changes = Comparisons.SelectMany((one, i) => changesOf(one).Select(change => (Run: i + 1, Change: change)));
        var rows = new List<ChangeAcrossRuns>();
        foreach (var same in changes.GroupBy(one => (one.Change.Experiment, one.Change.What)))
        {
            var values = Array.ConvertAll(Runs, _ => same.First().Change.A);
            foreach (var (run, change) in same)
            {
                values[run] = change.B;
            }

            rows.Add(new ChangeAcrossRuns(same.Key.Experiment, same.Key.What, values, same.First().Change.Input));
        }

        return rows;
    }

    private IEnumerable<CellAcrossRuns> AllCells()
    {
        var scores = Enumerable.Range(0, Runs.Length).SelectMany(ScoresIn);
        var cells = scores.GroupBy(one => (one.Experiment, Cell: one.Score.Sample with { Parameter = null, Values = [] }));
        foreach (var cell in cells)
        {
            var isGrid = cell.CountBy(one => one.Run).Any(count => count.Value > 1);
            foreach (var row in cell.GroupBy(one => isGrid ? one.Score.Parameter : null))
            {
                var byRun = new ScoreInRun?[Runs.Length];
                foreach (var (_, run, score) in row)
                {
                    byRun[run] = score;
                }

                var (stage, dataset, method, _, condition, metric, _) = cell.Key.Cell;
                yield return new CellAcrossRuns(cell.Key.Experiment, stage, dataset, method, row.Key, condition, metric, byRun);
            }
        }
    }

    /// <summary>An experiment that was renamed goes by its name in the first run.</summary>
    private IEnumerable<(string Experiment, int Run, ScoreInRun Score)> ScoresIn(int run)
    {
        var comparison = run == 0 ? null : Comparisons[run - 1];
        var tested = (comparison?.Tested ?? []).ToLookup(cell => cell.After, cell => cell.PValue);
        var real = (comparison?.Real ?? []).Select(cell => cell.After).ToHashSet();
        var untested = (comparison?.NotComparable ?? []).Select(cell => cell.After).ToHashSet();
        foreach (var experiment in Runs[run].Experiments)
        {
            var name = comparison?.Pairs.Find(pair => pair.B == experiment)?.Name ?? experiment.Name;
            foreach (var sample in experiment.Results.Samples.Where(sample => sample.IsResult))
            {
                var p = tested[sample].FirstOrDefault();
                yield return (name, run, new ScoreInRun(sample, p, real.Contains(sample), untested.Contains(sample)));
            }
        }
    }
}
