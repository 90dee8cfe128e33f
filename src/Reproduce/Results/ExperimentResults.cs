using System.Collections;

namespace Reproduce.Results;

/// <summary>
/// All that an experiment leaves in its folder. Tables, figures and claims are made from this and the manifest alone.
/// </summary>
/// <param name="datasets">Its graphs.</param>
/// <param name="files">The rows of each result file that it has.</param>
internal sealed class ExperimentResults(IReadOnlyList<DatasetRecord> datasets, Dictionary<ResultFile, IEnumerable> files)
{
    public IReadOnlyList<DatasetRecord> Datasets => datasets;

    public IReadOnlyDictionary<ResultFile, IEnumerable> Files => files;

    public IReadOnlyList<Trial> Trials => RowsOf(ResultFiles.Trials);

    public IReadOnlyList<GraphRecord> Graphs => RowsOf(ResultFiles.Graphs);

    public IReadOnlyList<Sample> Samples
    {
        get => field ??= Sample.Of(Trials);
        private init;
    }

    public IReadOnlyList<Refusal> Refusals { get; init; } = [];

    public IReadOnlyList<MethodFileRecord> MethodFiles { get; init; } = [];

    public bool HasStandIns => datasets.Any(dataset => dataset.StandsInFor is not null);

    /// <summary>None if the experiment has no such file.</summary>
    public IReadOnlyList<TRow> RowsOf<TRow>(ResultFile<TRow> file) =>
        files.GetValueOrDefault(file) as IReadOnlyList<TRow> ?? [.. files.GetValueOrDefault(file)?.Cast<TRow>() ?? []];

    /// <summary>A copy with other rows in one file.</summary>
    public ExperimentResults With<TRow>(ResultFile<TRow> file, IEnumerable<TRow> rows) =>
        new(datasets, new(files) { [file] = rows.ToList() }) { Refusals = Refusals, MethodFiles = MethodFiles };

    /// <summary>A copy with other records of the same datasets.</summary>
    public ExperimentResults With(DatasetRecord[] records) =>
        new(records, files) { Samples = Samples, Refusals = Refusals, MethodFiles = MethodFiles };

    /// <summary>The datasets that a stage measured, in the order of its trials, and then those that it only refused.</summary>
    public DatasetRecord[] DatasetsOf(string stage)
    {
        var measured = Samples.Where(sample => sample.Stage == stage).Select(sample => sample.Dataset);
        var refused = Refusals.Where(refusal => refusal.Stage == stage).Select(refusal => refusal.Dataset);
        return [.. measured.Union(refused).Select(Dataset)];
    }

    public DatasetRecord Dataset(string name) => datasets.First(dataset => dataset.Name == name);

    /// <summary>These results as if tuning had chosen the published values, wherever those were evaluated too.</summary>
    public ExperimentResults AtPublishedValues()
    {
        var published = Trials.Where(trial => trial.Stage == Trial.Published).ToDictionary(CellOf);
        if (published.Count == 0)
        {
            return this;
        }

        Trial AsPublished(Trial trial) =>
            trial.Stage == Trial.Evaluation && published.TryGetValue(CellOf(trial), out var other)
                ? other with { Stage = Trial.Evaluation }
                : trial;

        var partitions = RowsOf(ResultFiles.Partitions).Where(fact => fact.Stage == Trial.Published);
        return With(ResultFiles.Trials, Trials.Select(AsPublished))
            .With(ResultFiles.Partitions, partitions.Select(fact => fact with { Stage = Trial.Evaluation }));
    }

    /// <summary>The samples that match, in order. Null matches anything.</summary>
    public Sample[] Where(
        string stage,
        string? metric,
        string? dataset = null,
        string? method = null,
        string? condition = null
    ) =>
        [
            .. Samples.Where(sample =>
                sample.Stage == stage
                && sample.Metric == (metric ?? sample.Metric)
                && sample.Dataset == (dataset ?? sample.Dataset)
                && sample.Method == (method ?? sample.Method)
                && sample.Condition == (condition ?? sample.Condition)
            ),
        ];

    private static Trial CellOf(Trial trial) => trial with { Stage = "", Parameter = null, Value = 0 };
}

/// <summary>Where a method put one node: a row of <c>nodes.csv</c>.</summary>
internal sealed record NodeResult(
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    string Node,
    string? Class,
    string Result
);

/// <summary>Two nodes without an edge that a method would join: a row of <c>pairs.csv</c>.</summary>
internal sealed record PairResult(
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    int Rank,
    string Source,
    string Target,
    double Score
);

/// <summary>A method at one value that gives no number on one graph, and why. It is part of <c>run.json</c>.</summary>
/// <param name="Stage">A cell is lost, unless this is <see cref="Trial.Tuning"/> or <see cref="Trial.Pairs"/>.</param>
/// <param name="Dataset">The graph's name.</param>
/// <param name="Method">The method's name.</param>
/// <param name="Parameter">Null if the method has none, or no value was left to evaluate.</param>
/// <param name="Reason">The cause, and what to do.</param>
internal sealed record Refusal(string Stage, string Dataset, string Method, ParameterValues? Parameter, string Reason);
