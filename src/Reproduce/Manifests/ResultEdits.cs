using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>Finds what has been changed, since its run, in the files from which an experiment's report is made.</summary>
internal sealed class ResultEdits(ResultsFolder folder, Manifest manifest)
{
    private const string Stored = ResultsFolder.ManifestFile;

    /// <summary>By names such as "trials.csv" and "methods.fe in manifest.yaml".</summary>
    /// <param name="isOfRun">Tells the run's own files from any that the user has put there.</param>
    public SortedDictionary<string, string> Hashes(Func<ResultFile, bool> isOfRun)
    {
        var hashes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var file in ResultFiles.All.Where(file => file.IsReadBack && isOfRun(file) && File.Exists(At(file.Name))))
        {
            hashes[file.Name] = GeneratedFiles.HashOfText(At(file.Name));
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
        var before = record.Hashes;
        var now = Hashes(record.Has);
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

    private string At(string file) => folder.At(manifest.Name, file);
}
