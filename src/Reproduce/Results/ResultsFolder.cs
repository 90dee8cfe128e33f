using System.Text.Json;
using System.Text.Json.Nodes;
using GraphDistances.Formats;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Results;

/// <summary>The files of a run that everything else is derived from.</summary>
internal sealed class ResultsFolder(string path)
{
    public const string RunFile = "run.json";
    public const string LogFile = "run.log";
    public const string ListOfFiles = "own-files.txt";
    public const string ManifestFile = "manifest.yaml";
    public const string TrialsFile = "trials.csv";
    public const string GraphsFile = "graphs.json";
    public const string PartitionsFile = "partitions.csv";
    public const string TimesFile = "times.csv";

    public string Path => path;

    public bool HasRun => File.Exists(At(RunFile));

    /// <summary>
    /// The run that stored a manifest; null if none did. An experiment's manifest lies one folder below run.json, and that of
    /// a sweep's part two.
    /// </summary>
    public static ResultsFolder? Storing(string manifest)
    {
        ResultsFolder Above(string steps) => new(System.IO.Path.GetFullPath(System.IO.Path.Combine(manifest, steps)));
        ResultsFolder[] above = [Above("../.."), Above("../../..")];
        return System.IO.Path.GetFileName(manifest) == ManifestFile ? Array.Find(above, folder => folder.HasRun) : null;
    }

    public string At(params string[] parts) => System.IO.Path.Combine([path, .. parts]);

    public void Write(RunRecord run) =>
        AtomicFile.Write(At(RunFile), JsonSerializer.Serialize(run, ResultsJson.Indented.RunRecord) + "\n");

    public static void Write(GeneratedFiles files, string experiment, ExperimentResults results)
    {
        files.Write($"{experiment}/{TrialsFile}", Trial.ToCsv(results.Trials));
        if (results.Nodes is not null)
        {
            files.Write($"{experiment}/nodes.csv", NodeResult.CsvLines(results.Nodes));
        }

        if (results.Pairs is not null)
        {
            files.Write($"{experiment}/pairs.csv", PairResult.CsvLines(results.Pairs));
        }

        if (results.Partitions.Count > 0)
        {
            files.Write($"{experiment}/{PartitionsFile}", Trial.ToCsv(results.Partitions));
        }

        if (results.Times.Count > 0)
        {
            files.Write($"{experiment}/{TimesFile}", MethodTime.ToCsv(results.Times));
        }

        if (results.Graphs.Count > 0)
        {
            var graphs = JsonSerializer.Serialize(results.Graphs, ResultsJson.Compact.ListGraphRecord);
            files.Write($"{experiment}/{GraphsFile}", graphs + "\n");
        }
    }

    /// <summary>All the tool's files but <c>run.json</c>, which marks the folder as one of its own.</summary>
    public GeneratedFiles OpenGeneratedFiles(ILogger log) => new(path, ListOfFiles, log);

    /// <summary>Keeps a redrawing and a replacement from mixing their files.</summary>
    public FileStream LockFiles() => FolderLock.WaitFor(At(".lock-files"));

    /// <summary>A replacement that was cut short is completed first.</summary>
    public RunRecord ReadRun()
    {
        Replacement.CompleteIfCutShort(this);
        return ReadRunAsItIs();
    }

    public RunRecord ReadRunAsItIs()
    {
        BadInputException.ThrowUnless(
            Directory.Exists(path),
            $"{path}: there is no such folder. Name one that `reproduce run` wrote."
        );
        BadInputException.ThrowUnless(
            HasRun,
            $"{path}: this is not a results folder, as it has no run.json. Name one that `reproduce run` wrote."
        );
        return ReadJson(At(RunFile), ParseRun);
    }

    public ExperimentResults Read(ExperimentRecord experiment)
    {
        var trials = Trial.FromCsv(SourceFile.Open(At(experiment.Name, TrialsFile)));
        var partitionsFile = At(experiment.Name, PartitionsFile);
        var graphsFile = At(experiment.Name, GraphsFile);
        var timesFile = At(experiment.Name, TimesFile);
        var graphs = File.Exists(graphsFile) ? ReadJson(graphsFile, ParseGraphs) : [];
        return new ExperimentResults(trials, experiment.Datasets, graphs)
        {
            Refusals = experiment.Refusals,
            MethodFiles = experiment.MethodFiles,
            Times = experiment.HasTimes() && File.Exists(timesFile) ? MethodTime.FromCsv(SourceFile.Open(timesFile)) : [],
            Partitions = File.Exists(partitionsFile) ? Trial.FromCsv(SourceFile.Open(partitionsFile)) : [],
        };
    }

    private static List<GraphRecord> ParseGraphs(string text) =>
        JsonSerializer.Deserialize(text, ResultsJson.Compact.ListGraphRecord) ?? [];

    private RunRecord ParseRun(string text)
    {
        // The format comes first, as a newer one may have any other names.
        if (
            JsonNode.Parse(text) is not JsonObject root
            || root["format"] is not JsonValue value
            || !value.TryGetValue(out int format)
        )
        {
            throw new JsonException();
        }

        BadInputException.ThrowUnless(
            format <= RunRecord.CurrentFormat,
            $"{path}: these results are in format {format}, "
                + $"which is newer than the format {RunRecord.CurrentFormat} of this version. Update reproduce to open them."
        );
        var run = JsonSerializer.Deserialize(text, ResultsJson.Indented.RunRecord)!;

        // Experiments' names become paths, which must stay inside the folder.
        if (run.Experiments.Any(experiment => !Names.IsPlain(experiment.Name)))
        {
            throw new JsonException();
        }

        return run;
    }

    private static T ReadJson<T>(string file, Func<string, T> read)
    {
        var source = SourceFile.Open(file);
        try
        {
            return read(source.Text);
        }
        catch (JsonException error)
        {
            throw source.Error(
                (int)(error.LineNumber + 1 ?? 0),
                "the file is damaged. Restore it, or run the experiments again into another folder."
            );
        }
    }
}
