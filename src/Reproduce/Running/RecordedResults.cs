using System.Collections;
using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>What an experiment has found so far, graph by graph.</summary>
internal sealed class RecordedResults(DatasetLoader loader)
{
    private readonly Dictionary<ResultFile, IEnumerable> kept = [];

    public List<Trial> Trials { get; } = [];

    public List<Refusal> Refusals { get; } = [];

    /// <summary>One for each unit.</summary>
    public List<MethodTime> Times { get; } = [];

    /// <summary>Facts about a clustering's best partitions, which are pooled as trials are.</summary>
    public List<Trial> Partitions { get; } = [];

    public List<Refusal> PooledRefusals => [.. Families.Pool(Refusals)];

    private FamilyResults Families =>
        new(
            loader.Graphs.Where(graph => graph.Draw is not null).ToDictionary(graph => graph.Name, graph => graph.Draw!),
            [.. Trials.Where(trial => trial.Stage == Trial.Selection).Select(trial => (trial.Dataset, trial.Method))]
        );

    /// <summary>The rows of a file. They can be millions, so a lazy list makes each only when it is written.</summary>
    public void Keep<TRow>(ResultFile<TRow> file, IEnumerable<TRow> rows) => kept[file] = rows;

    /// <summary>As the results folder has them, with the draws of a family as the repeats of one dataset.</summary>
    public ExperimentResults Pooled()
    {
        var files = new Dictionary<ResultFile, IEnumerable>(kept) { [ResultFiles.Trials] = Families.Pool(Trials).ToList() };
        void AddIfAny<TRow>(ResultFile<TRow> file, List<TRow> rows)
        {
            if (rows.Count > 0)
            {
                files[file] = rows;
            }
        }

        AddIfAny(ResultFiles.Partitions, [.. Families.Pool(Partitions)]);
        AddIfAny(ResultFiles.Times, loader.Records.All(dataset => dataset.IsToy()) ? [] : MethodTime.Medians(Times));
        AddIfAny(ResultFiles.Graphs, loader.Drawings);
        return new(loader.Records, files) { Refusals = PooledRefusals };
    }
}

/// <summary>
/// Turns the results on a family's graphs into those of one dataset for each value. The repeats on one graph share its
/// luck, so each draw counts once, with its mean.
/// </summary>
/// <param name="draws">The graphs of an experiment's families, by name.</param>
/// <param name="selecting">The graphs and methods that chose a value of their own. They are pooled whatever it is.</param>
internal sealed class FamilyResults(IReadOnlyDictionary<string, FamilyDraw> draws, HashSet<(string, string)> selecting)
{
    /// <summary>A cell that lacks some graph is left out, as the others would flatter it. Its refusal says why.</summary>
    public IEnumerable<Trial> Pool(IEnumerable<Trial> trials)
    {
        if (draws.Count == 0)
        {
            return trials;
        }

        var graphCounts = draws.Values.CountBy(draw => draw.Sample).ToDictionary();
        var pooled = new List<Trial>();
        foreach (var cell in trials.GroupBy(CellOf))
        {
            if (!draws.TryGetValue(cell.First().Dataset, out var first) || cell.Key.Stage == Trial.Certificate)
            {
                pooled.AddRange(cell);
            }
            else if (cell.Key.Stage == Trial.Selection)
            {
                // These are shares, and a draw that never chose a value has no row for it.
                pooled.Add(cell.Key with { Value = cell.Sum(trial => trial.Value) / graphCounts[first.Sample] });
            }
            else if (cell.DistinctBy(trial => trial.Dataset).Count() == graphCounts[first.Sample])
            {
                var repeats = cell.GroupBy(trial => first.Family.Draws > 1 ? draws[trial.Dataset].Number : trial.Repeat);
                foreach (var same in repeats)
                {
                    pooled.Add(cell.Key with { Repeat = same.Key, Value = same.Average(trial => trial.Value) });
                }
            }
        }

        return pooled;
    }

    /// <summary>Of the graphs that refuse one value, the first speaks for all.</summary>
    public IEnumerable<Refusal> Pool(IEnumerable<Refusal> refusals)
    {
        Refusal Pooled(Refusal refusal) =>
            draws.TryGetValue(refusal.Dataset, out var draw)
                ? refusal with { Dataset = draw.Sample, Reason = $"On {refusal.Dataset}: {refusal.Reason}" }
                : refusal;
        return draws.Count == 0 ? refusals : refusals.Select(Pooled).DistinctBy(refusal => refusal with { Reason = "" });
    }

    private Trial CellOf(Trial trial)
    {
        var hasOwnValue = trial.Stage is Trial.Evaluation or Trial.Published && selecting.Contains((trial.Dataset, trial.Method));
        return trial with
        {
            Dataset = draws.GetValueOrDefault(trial.Dataset)?.Sample ?? trial.Dataset,
            Parameter = hasOwnValue ? null : trial.Parameter,
            Repeat = 0,
            Value = 0,
        };
    }
}
