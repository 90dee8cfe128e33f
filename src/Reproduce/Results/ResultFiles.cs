namespace Reproduce.Results;

/// <summary>
/// Every <see cref="ResultFile"/>. Writing, reading, hashing and packing loop over these, so a new one needs only its
/// declaration here, and an experiment that keeps its rows.
/// </summary>
internal static class ResultFiles
{
    private static readonly List<ResultFile> Declared = [];

    public static IReadOnlyList<ResultFile> All => Declared;

    public static ResultFile<Trial> Trials { get; } = Declare(OfTrials("trials.csv"));

    /// <summary>In a clustering: the ARI between each two methods' best partitions, and the main cluster of each class.</summary>
    public static ResultFile<Trial> Partitions { get; } = Declare(OfTrials("partitions.csv"));

    public static ResultFile<MethodTime> Times { get; } = Declare(
        new CsvFile<MethodTime>(
            "times.csv",
            ("dataset", time => time.Dataset),
            ("method", time => time.Method),
            ("parameter", time => time.Parameter),
            ("seconds", time => $"{time.Seconds:G4}")
        )
        {
            FromRow = row => new(row["dataset"], row["method"], row.Values("parameter"), row.Number("seconds")),
        }
    );

    public static ResultFile<NodeResult> Nodes { get; } = Declare(
        new CsvFile<NodeResult>(
            "nodes.csv",
            ("dataset", node => node.Dataset),
            ("method", node => node.Method),
            ("parameter", node => node.Parameter),
            ("node", node => node.Node),
            ("class", node => node.Class),
            ("result", node => node.Result)
        )
        {
            CopiesGraph = true,
        }
    );

    public static ResultFile<PairResult> Pairs { get; } = Declare(
        new CsvFile<PairResult>(
            "pairs.csv",
            ("dataset", pair => pair.Dataset),
            ("method", pair => pair.Method),
            ("parameter", pair => pair.Parameter),
            ("rank", pair => pair.Rank),
            ("source", pair => pair.Source),
            ("target", pair => pair.Target),
            ("score", pair => pair.Score)
        )
    );

    public static ResultFile<GraphRecord> Graphs { get; } = Declare(
        new JsonFile<GraphRecord>("graphs.json", () => ResultsJson.Compact.ListGraphRecord) { CopiesGraph = true }
    );

    private static ResultFile<TRow> Declare<TRow>(ResultFile<TRow> file)
    {
        Declared.Add(file);
        return file;
    }

    private static CsvFile<Trial> OfTrials(string name) =>
        new(
            name,
            ("stage", trial => trial.Stage),
            ("dataset", trial => trial.Dataset),
            ("method", trial => trial.Method),
            ("parameter", trial => trial.Parameter),
            ("condition", trial => trial.Condition),
            ("repeat", trial => trial.Repeat),
            ("metric", trial => trial.Metric),
            ("value", trial => trial.Value)
        )
        {
            FromRow = row => new(
                row["stage"],
                row["dataset"],
                row["method"],
                row.Values("parameter"),
                row["condition"],
                row.Whole("repeat"),
                row["metric"],
                row.Number("value")
            ),
        };
}
