using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>Finds what has been changed, since its run, in the files from which an experiment's report is made.</summary>
internal sealed class ResultEdits(ResultsFolder folder, Manifest manifest)
{
    private const string Stored = ResultsFolder.ManifestFile;

    private static readonly string[] DataFiles =
    [
        ResultsFolder.TrialsFile,
        ResultsFolder.PartitionsFile,
        ResultsFolder.GraphsFile,
    ];

    /// <summary>By names such as "trials.csv" and "methods.fe in manifest.yaml".</summary>
    public SortedDictionary<string, string> Hashes(bool hasTimes)
    {
        var hashes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        string[] files = hasTimes ? [.. DataFiles, ResultsFolder.TimesFile] : DataFiles;
        foreach (var file in files.Where(file => File.Exists(At(file))))
        {
            hashes[file] = GeneratedFiles.HashOfText(At(file));
        }

        foreach (var file in manifest.Parts.Select(part => $"{part.Name}/{Stored}").Prepend(Stored))
        {
            foreach (var (setting, hash) in StoredSettings.Of(At(file), isPart: file != Stored))
            {
                hashes[$"{setting} in {file}"] = hash;
            }
        }

        return hashes;
    }

    /// <summary>Each is a phrase, such as "trials.csv was changed".</summary>
    public List<string> Since(ExperimentRecord record)
    {
        if (record.Hashes is not { } before)
        {
            return [.. DataFiles.Select(ChangeSinceListed).OfType<string>()];
        }

        var now = Hashes(record.HasTimes());
        var bare = StoredSettings.OfBareValues(At(Stored)).Select(one => ($"{one.Path} in {Stored}", one.Hash)).ToHashSet();
        var edits = new List<string>();
        foreach (var name in before.Keys.Union(now.Keys))
        {
            if (!before.TryGetValue(name, out var hash))
            {
                edits.Add($"{name} was added");
            }
            else if (now.GetValueOrDefault(name) != hash && !bare.Contains((name, hash)))
            {
                edits.Add($"{name} was {(now.ContainsKey(name) ? "changed" : "deleted")}");
            }
        }

        return edits;
    }

    /// <summary>Before version 1.6 only the whole manifest had a hash, which a new title changes too.</summary>
    public bool HasEditedOldManifest(ExperimentRecord record) => record.Hashes is null && ChangeSinceListed(Stored) is not null;

    /// <summary>What shows that such a manifest's edit was more than a new title.</summary>
    public IEnumerable<string> Contradictions(ExperimentRecord record, ExperimentResults results)
    {
        if (record.Seed != manifest.Common.Seed)
        {
            yield return $"seed in {Stored} was changed";
        }

        foreach (var grid in manifest.Common.Methods)
        {
            var tried = results.Samples.Where(sample => sample.Method == grid.Method.Name).Select(sample => sample.Parameter);
            if (tried.Except(grid.Points.Select(point => point.Parameter)).Any(parameter => parameter is not null))
            {
                yield return $"methods.{grid.Method.Name} in {Stored} was changed";
            }
        }
    }

    private string At(string file) => folder.At(manifest.Name, file);

    private string? ChangeSinceListed(string file) =>
        folder.OpenGeneratedFiles(Serilog.Core.Logger.None).ChangeIn($"{manifest.Name}/{file}") is { } change
            ? $"{file} was {change}"
            : null;
}
