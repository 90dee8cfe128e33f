using GraphDistances.Statistics;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Storage;

namespace Reproduce.Reporting.Comparison;

/// <summary>Something that reads differently in the two runs. Null stands for absent.</summary>
internal sealed record Change(string? Experiment, string What, string? A, string? B);

/// <summary>A cell whose values changed. The p-value is Holm-corrected, and null for a cell without repeats.</summary>
internal sealed record CellChange(
    string Experiment,
    string Stage,
    string Dataset,
    string Method,
    double? Parameter,
    string Condition,
    string Metric,
    double A,
    double B,
    double? PValue,
    bool Real
)
{
    [System.Text.Json.Serialization.JsonIgnore]
    public double Scale { get; init; } = 1;
}

/// <summary>All that differs between two runs. Only a cell beyond noise is a real difference; the rest explains it, or follows from it.</summary>
internal sealed class RunComparison
{
    private readonly List<(CellChange Cell, double? Raw)> tested = [];
    private readonly double tolerance;

    public RunComparison(RunReport a, RunReport b, double significance, double tolerance)
    {
        (A, B, Significance, this.tolerance) = (a, b, significance, tolerance);
        Setup.AddRange(Differences(null, RunFacts(a.Run), RunFacts(b.Run)));
        foreach (var name in a.Experiments.Concat(b.Experiments).Select(experiment => experiment.Name).Distinct())
        {
            switch (a.Experiments.FirstOrDefault(one => one.Name == name), b.Experiments.FirstOrDefault(one => one.Name == name))
            {
                case ({ } first, { } second):
                    Compare(first, second);
                    break;
                case var (first, _):
                    OnlyInOne.Add(Only(name, "the whole experiment", isInA: first is not null));
                    break;
            }
        }

        var corrected = new Queue<double>(TTest.Holm([.. tested.Select(test => test.Raw).OfType<double>()]));
        Cells =
        [
            .. tested
                .Select(test =>
                    test.Raw is not null && corrected.Dequeue() is var p
                        ? test.Cell with
                        {
                            PValue = p,
                            Real = p < significance,
                        }
                        : test.Cell
                )
                .Where(cell => !IsWithinTolerance(cell.A, cell.B))
                .OrderByDescending(cell => cell.Real)
                .ThenByDescending(cell => cell.Real ? 0 : cell.Scale * Math.Abs(cell.B - cell.A)),
        ];
    }

    public RunReport A { get; }

    public RunReport B { get; }

    public double Significance { get; }

    public double Tolerance => tolerance;

    public List<Change> Setup { get; } = [];

    public IReadOnlyList<CellChange> Cells { get; }

    public int CellsCompared => tested.Count;

    public List<Change> Conclusions { get; } = [];

    public List<Change> OnlyInOne { get; } = [];

    public bool HasRealDifference => Cells.Any(cell => cell.Real);

    private static Change Only(string experiment, string what, bool isInA) =>
        new(experiment, what, isInA ? "present" : null, isInA ? null : "present");

    private static (string, string)[] RunFacts(RunRecord run) =>
        [
            ("version", run.Versions.Reproduce),
            ("commit", run.Commit ?? "none"),
            ("runtime", run.Versions.Runtime),
            ("backend", $"{run.Backend.Name}: {run.Backend.Description}"),
        ];

    private static IEnumerable<Change> Differences(
        string? experiment,
        IEnumerable<(string Name, string Value)> a,
        IEnumerable<(string Name, string Value)> b
    )
    {
        var (first, second) = (
            a.ToLookup(fact => fact.Name, fact => fact.Value),
            b.ToLookup(fact => fact.Name, fact => fact.Value)
        );
        return first
            .Concat(second)
            .Select(fact => fact.Key)
            .Distinct()
            .Select(name => new Change(experiment, name, first[name].FirstOrDefault(), second[name].FirstOrDefault()))
            .Where(change => change.A != change.B);
    }

    /// <summary>The manifest by the paths that --set takes, down to each method, dataset and claim.</summary>
    private static IEnumerable<(string, string)> Settings(ExperimentReport experiment) =>
        experiment.Manifest.Root.Entries.SelectMany(entry =>
            entry.Value switch
            {
                Mapping map => map.Entries.Select(inner => ($"{entry.Key.Text}.{inner.Key.Text}", Shown(inner.Value))),
                Sequence list when entry.Key.Text == "datasets" => list.Items.Select(item =>
                    ($"datasets.{new Datasets.DatasetSpec(item).Name}", Shown(item))
                ),
                Sequence list when entry.Key.Text == "claims" => list.Items.Select((item, i) => ($"claims.{i}", Shown(item))),
                var value => [(entry.Key.Text, Shown(value))],
            }
        );

    private static string Shown(YamlValue value) => YamlWriter.Line(value, Environment.CurrentDirectory);

    /// <summary>A tuned value is not part of a cell's name: it is the same cell, whatever tuning chose.</summary>
    private static Dictionary<
        (string Stage, string Dataset, string Method, double? Parameter, string Condition, string Metric),
        Sample
    > CellsOf(ExperimentReport own, ExperimentReport other)
    {
        static (string, string, string, string, string) Family(Sample one) =>
            (one.Stage, one.Dataset, one.Method, one.Condition, one.Metric);
        var grids = new[] { own, other }
            .SelectMany(run => run.Results.Samples.CountBy(Family))
            .Where(family => family.Value > 1)
            .Select(family => family.Key)
            .ToHashSet();
        return own
            .Results.Samples.Where(sample => sample.IsResult)
            .ToDictionary(one =>
                (
                    one.Stage,
                    one.Dataset,
                    one.Method,
                    grids.Contains(Family(one)) ? one.Parameter : null,
                    one.Condition,
                    one.Metric
                )
            );
    }

    /// <summary>
    /// Another seed draws another random graph, and may make tuning pick a neighbouring value of the same grid. All repeats
    /// share that one choice, so their spread cannot say how far it may move a cell. The tuning cells are still tested.
    /// </summary>
    private static bool DiffersByChoiceOfSeed(ExperimentReport a, Sample before, ExperimentReport b, Sample after)
    {
        static bool IsDrawn(ExperimentReport run, Sample cell) =>
            run.Results.Datasets.Any(dataset => dataset.Drawn && dataset.Name == cell.Dataset);
        static double?[] Grid(ExperimentReport run, Sample cell) =>
            [.. run.Results.Where(Trial.Tuning, cell.Metric, method: cell.Method).Select(point => point.Parameter)];
        var isRetuned =
            before.Parameter != after.Parameter && Grid(a, before) is [_, ..] grid && grid.SequenceEqual(Grid(b, after));
        return a.Manifest.Seed != b.Manifest.Seed && (isRetuned || (IsDrawn(a, before) && IsDrawn(b, after)));
    }

    private bool IsWithinTolerance(double a, double b) =>
        Math.Abs(a - b) <= (tolerance * Math.Max(Math.Abs(a), Math.Abs(b))) + 1e-12;

    private void Compare(ExperimentReport a, ExperimentReport b)
    {
        var shared = a
            .Results.Datasets.Join(b.Results.Datasets, one => one.Name, one => one.Name, (first, second) => (A: first, B: second))
            .Where(pair => pair.A.GraphSha256 != pair.B.GraphSha256)
            .ToArray();
        Setup.AddRange(Differences(a.Name, Settings(a), Settings(b)));
        Setup.AddRange(
            shared.Select(pair => new Change(
                a.Name,
                $"SHA-256 of the graph {pair.A.Name}",
                pair.A.GraphSha256[..12],
                pair.B.GraphSha256[..12]
            ))
        );

        var (first, second) = (CellsOf(a, b), CellsOf(b, a));
        foreach (var (key, before) in first.Where(cell => second.ContainsKey(cell.Key)))
        {
            var after = second[key];
            var isComparable = !DiffersByChoiceOfSeed(a, before, b, after);
            var isTested = isComparable && before.Values.Length > 1 && after.Values.Length > 1;
            var cell = new CellChange(
                a.Name,
                key.Stage,
                key.Dataset,
                key.Method,
                key.Parameter,
                key.Condition,
                key.Metric,
                before.Mean,
                after.Mean,
                null,
                isComparable
            );
            tested.Add((cell with { Scale = before.Scale }, isTested ? TTest.Different(before.Values, after.Values) : null));
        }

        static IEnumerable<(string, string)> Drawn(ExperimentReport run) =>
            run.Findings.Conclusions.Concat(run.Claims.Select(claim => ($"verdict on {claim.Name}", Claims.VerdictNames.Name(claim.Verdict))));
        Conclusions.AddRange(Differences(a.Name, Drawn(a), Drawn(b)).Where(change => change is { A: not null, B: not null }));
        foreach (var (own, other) in new[] { (first, second), (second, first) })
        {
            OnlyInOne.AddRange(
                own.Keys.Where(key => !other.ContainsKey(key))
                    .GroupBy(key => key.Stage)
                    .Select(cells =>
                        Only(
                            a.Name,
                            $"{Numbers.Count(cells.Count(), $"{cells.Key} cell")}: {string.Join(", ", cells.Select(key => key.Method).Distinct())} on {string.Join(", ", cells.Select(key => key.Dataset).Distinct())}",
                            isInA: own == first
                        )
                    )
            );
        }
    }
}
