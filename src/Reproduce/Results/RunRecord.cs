using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reproduce.Results;

/// <summary><c>run.json</c>. Its names are part of the format: add to them, but change none without an upgrade.</summary>
internal sealed record RunRecord(
    int Format,
    string Status,
    string Command,
    long? Seed,
    string? Commit,
    VersionsRecord Versions,
    MachineRecord Machine,
    BackendRecord Backend,
    string Executor,
    int Threads,
    string Fingerprint,
    DateTimeOffset Started,
    IReadOnlyList<ExperimentRecord> Experiments
)
{
    public const int CurrentFormat = 2;

    public const string Running = "running";
    public const string Interrupted = "interrupted";
    public const string Failed = "failed";
    public const string Finished = "finished";

    /// <summary>For the moment in which a finished run's files are moved over those of an earlier one.</summary>
    public const string Replacing = "replacing";

    /// <summary>The user's words, to tell it from other runs.</summary>
    public string? Note { get; init; }

    public double? Seconds { get; init; }

    public long? PeakMemoryBytes { get; init; }

    public int? UnitsComputed { get; init; }

    public int? UnitsCached { get; init; }

    public string? Warning { get; init; }
}

internal sealed record VersionsRecord(string Reproduce, string Runtime, string Code);

internal sealed record MachineRecord(string System, string Processor, int Cores, long MemoryBytes);

internal sealed record BackendRecord(string Name, string Description)
{
    /// <summary>Of a native library.</summary>
    public string? Version { get; init; }
}

internal sealed record ExperimentRecord(
    string Name,
    string Kind,
    string Status,
    long Seed,
    IReadOnlyList<DatasetRecord> Datasets,
    string? Error
)
{
    public IReadOnlyList<Refusal> Refusals
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<MethodFileRecord> MethodFiles
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<ProgramRecord> Programs
    {
        get => field ?? [];
        init;
    }

    /// <summary>Of its data files and of its settings, to tell what is edited later. Empty until the run ends.</summary>
    public IReadOnlyDictionary<string, string> Hashes
    {
        get => field ?? new Dictionary<string, string>();
        init;
    }

    /// <summary>The programs whose result differs from call to call.</summary>
    public IReadOnlyList<string> RandomMethods
    {
        get => field ?? [];
        init;
    }

    /// <summary>Whether the run wrote this file to be read back. If not, a file of that name is the user's.</summary>
    public bool Has(ResultFile file) => Hashes.ContainsKey(file.Name);
}

/// <summary>A script, a stored matrix or another file of an external method, as the manifest names it.</summary>
internal sealed record MethodFileRecord(string Method, string File, string Sha256)
{
    public string Describe() => $"{File} of {Method}";
}

/// <summary>What the first word of a method's command led to, such as one environment's Python.</summary>
internal sealed record ProgramRecord(string Method, string Path, string Sha256);

internal sealed record DatasetRecord(
    string Name,
    string Title,
    string? Group,
    int Nodes,
    int Edges,
    int Classes,
    string GraphSha256,
    string? FileSha256,
    string? StandsInFor,
    bool Drawn,
    string Summary
)
{
    public const int MostNodesOfToy = 30;

    /// <summary>Of the classes' names, which the graph's hash leaves out. Null for a family.</summary>
    public string? ClassesSha256 { get; init; }

    /// <summary>Null unless it stands for several draws. Its counts are then their means, and its hash covers them all.</summary>
    public FamilyRecord? Family { get; init; }

    /// <summary>Of an LFR graph; for several draws, their mean.</summary>
    public MixingRecord? Mixing { get; init; }

    /// <summary>True if a link prediction kept to pairs that join its two sides. Otherwise null.</summary>
    public bool? TwoMode { get; init; }

    /// <summary>Null unless the experiment ran on the dataset's own splits.</summary>
    public SplitsRecord? Splits { get; init; }

    /// <summary>Null if the run did not count it.</summary>
    public DroppedRecord? Dropped { get; init; }

    /// <summary>How many nodes have a class. Null if the run did not count them.</summary>
    public int? Labelled { get; init; }

    public WeightScale Weights
    {
        get => field ?? WeightScale.Plain;
        init;
    }

    /// <summary>Whether there is anything to score a partition against.</summary>
    public bool HasClasses() => Classes > 1;

    /// <summary>
    /// Whether it is so small that a figure shows all of it, and a method's time on it is only that of starting.
    /// </summary>
    public bool IsToy() => Nodes <= MostNodesOfToy;

    /// <summary>As manifests name it.</summary>
    public string GivenName() => StandsInFor ?? Name;

    public bool HasOtherClassNames(DatasetRecord other) =>
        ClassesSha256 is not null && other.ClassesSha256 is not null && ClassesSha256 != other.ClassesSha256;
}

/// <summary>What a graph's file has outside the component that was kept.</summary>
internal sealed record DroppedRecord(int Nodes, int Edges);

/// <summary>How many splits a dataset gives, and a hash of the nodes in their sets.</summary>
internal sealed record SplitsRecord(int Count, string Sha256);

/// <summary>The share of an LFR graph's edges that leave their communities.</summary>
/// <param name="Asked">In the manifest.</param>
/// <param name="OfNodes">As drawn: the mean of the nodes' shares, which is how LFR defines it.</param>
/// <param name="OfEdges">As drawn: the share of all edges, in which hubs weigh more.</param>
internal sealed record MixingRecord(double Asked, double OfNodes, double OfEdges)
{
    private const double MostOff = 0.05;

    public static MixingRecord Mean(List<MixingRecord> all) =>
        new(all.Average(one => one.Asked), all.Average(one => one.OfNodes), all.Average(one => one.OfEdges));

    public bool IsFarOff() => Math.Max(Math.Abs(OfNodes - Asked), Math.Abs(OfEdges - Asked)) > MostOff;

    public override string ToString() =>
        $"{OfNodes:0.00} by nodes and {OfEdges:0.00} by edges, instead of {Numbers.Short(Asked)}";
}

/// <summary>The family of a dataset, and the dataset's value of the setting that varies, if one does.</summary>
internal sealed record FamilyRecord(string Name, string Title, string? Setting, double? Value, int Draws);

/// <summary>
/// A graph that a figure shows, kept in <c>graphs.json</c> so that redrawing needs no data. Edges are pairs of
/// positions in Nodes.
/// </summary>
internal sealed record GraphRecord(
    string Dataset,
    IReadOnlyList<string> Nodes,
    IReadOnlyList<string?> Labels,
    IReadOnlyList<int[]> Edges
);

[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(List<GraphRecord>))]
internal sealed partial class ResultsJson : JsonSerializerContext
{
    public static ResultsJson Indented { get; } = new(Settings(indented: true));

    public static ResultsJson Compact { get; } = new(Settings(indented: false));

    public static JsonSerializerOptions Settings(bool indented) =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            WriteIndented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
}
