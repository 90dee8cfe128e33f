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
        foreach (var (file, rows) in results.Files)
        {
            files.Write($"{experiment}/{file.Name}", writer => file.Write(writer, rows));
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
        return ReadJson(SourceFile.Open(At(RunFile)), ParseRun);
    }

    public ExperimentResults Read(ExperimentRecord experiment)
    {
        var present = ResultFiles.All.Where(file => experiment.Has(file) && File.Exists(At(experiment.Name, file.Name)));
        var rows = present.ToDictionary(file => file, file => file.Read(SourceFile.Open(At(experiment.Name, file.Name))));
        return new(experiment.Datasets, rows) { Refusals = experiment.Refusals, MethodFiles = experiment.MethodFiles };
    }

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

    public static T ReadJson<T>(SourceFile source, Func<string, T> read)
    {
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
