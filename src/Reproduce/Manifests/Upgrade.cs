using System.Text.RegularExpressions;
using Reproduce.Manifests.Yaml;
using Reproduce.Results;
using Serilog.Core;

namespace Reproduce.Manifests;

/// <summary>
/// Turns results of format 1, which versions 1.0 to 1.9 wrote, into format 2 as they are read. Their files stay as they
/// are. No other code knows of format 1.
/// </summary>
internal static partial class Upgrade
{
    private const string Groups = "catalog-groups: true";

    private const string ScoringDefaults = $"ties: first, test: welch, {Groups}";

    private const string ClusteringDefaults =
        "clusterer: k-means, starts: nodes, choose-start-by: inertia, clip-eigenvalues: false, tune-per-graph: false";

    private const string ClassificationDefaults =
        "classifier: propagating-1-nn, dimensions: 5, c: 1, splits: folds, metrics: [accuracy]";

    /// <summary>No file has this hash, so whatever is given it counts as edited.</summary>
    private const string OtherContent = "edited";

    /// <summary>Those that format 2 names otherwise, or leaves out where they say nothing.</summary>
    private static readonly string[] OldTables =
        "scores p-values mean-scores published-scores chosen-values-by-graph datasets times".Split(' ');

    /// <summary>A stored manifest, with the defaults of its time in the place of the keys that it did not state.</summary>
    public static YamlValue Manifest(YamlValue root, ResultsFolder folder)
    {
        var kind = root.Find("kind")?.Text.ToLowerInvariant();
        var defaults = kind switch
        {
            "clustering" => $"{ScoringDefaults}, {ClusteringDefaults}",
            "classification" or "nearest-neighbour" => $"{ScoringDefaults}, {ClassificationDefaults}",
            "link-prediction" => ScoringDefaults,
            "triangle-inequality" => Groups,
            _ => null,
        };
        if (defaults is null || LaterFormat().IsMatch(TextOfRun(folder)))
        {
            return root;
        }

        foreach (var (key, value) in YamlReader.ReadText($"{{ {defaults} }}", root.Location.Source).Entries)
        {
            root = root.With(key.Text, root.Find(key.Text) ?? value);
        }

        return kind == "link-prediction" && root.Find("datasets") is Sequence datasets
            ? root.With("datasets", datasets with { Values = [.. datasets.Items.Select(WithOneMode)] })
            : root;
    }

    /// <summary>A run's record, given the manifests of its finished experiments.</summary>
    public static RunRecord Run(RunRecord run, ResultsFolder folder, Manifest[] manifests)
    {
        var experiments = run.Experiments.ToList();
        List<string> warnings = run.Warning is null ? [] : [run.Warning];
        foreach (var manifest in manifests)
        {
            var place = experiments.FindIndex(experiment => experiment.Name == manifest.Name);
            if (experiments[place].Hashes.Count == 0)
            {
                experiments[place] = WithHashes(experiments[place], folder, manifest, warnings);
            }
        }

        // Settings that miss their mixing are now refused, and only gave a warning then.
        var datasets = experiments.SelectMany(experiment => experiment.Datasets);
        var missed = datasets.Where(dataset => run.Format == 1 && dataset.Mixing?.IsFarOff() == true);
        warnings.AddRange(missed.Select(dataset => $"{dataset.Name} has a mixing of {dataset.Mixing}.").Distinct());
        return run with
        {
            Format = RunRecord.CurrentFormat,
            Experiments = experiments,
            Warning = warnings.Count == 0 ? null : string.Join(' ', warnings),
        };
    }

    /// <summary>Before 1.6, the paths in a stored manifest started from the folder as it was named.</summary>
    public static bool HasPathsFromRealFolder(ResultsFolder folder) =>
        TextOfRun(folder).Contains("\"hashes\":", StringComparison.Ordinal);

    /// <summary>
    /// The files that a run wrote, given those that it would write today. Before 1.3 there was no list of them, and a file
    /// under any other name is the user's.
    /// </summary>
    public static IEnumerable<string> FilesWritten(RunRecord run, ResultsFolder folder, IEnumerable<string> today)
    {
        var paper = File.Exists(folder.At("paper.tex")) ? File.ReadAllText(folder.At("paper.tex")) : null;
        bool WasWritten(string name)
        {
            var file = Path.GetFileName(name);
            var isInPaper = paper?.Contains($"{{{Path.ChangeExtension(name, null)}.", StringComparison.Ordinal) ?? true;
            return file switch
            {
                "claims.csv" or "index.html" or "paper.tex" or "paper.pdf" or "macros.tex" => true,
                _ when file == name => false,
                _ when !IsBefore("1.9", run) => true,
                "manifest.yaml" or "trials.csv" or "graphs.json" or "summary.csv" => true,
                "partitions.csv" or "nodes.csv" or "pairs.csv" => !IsBefore("1.3", run),
                "times.csv" => false,
                _ => isInPaper && Path.GetExtension(name) != ".pdf",
            };
        }

        if (run.Format > 1)
        {
            return today;
        }

        var tables = run.Experiments.SelectMany(_ => OldTables, (experiment, table) => $"{experiment.Name}/{table}");
        var old = tables.SelectMany(table => new[] { $"{table}.tex", $"{table}.csv" });
        return today.Union(old).Union(["claims.csv"]).Where(WasWritten);
    }

    /// <summary>Whether it is a table's file under a name that is gone. A user's paper may include it, so it stays.</summary>
    public static bool IsOfFormat1Only(string name) =>
        name.Contains('/')
        && (
            OldTables.Contains(Path.GetFileNameWithoutExtension(name))
            || name.EndsWith("-numbers.csv", StringComparison.Ordinal)
        );

    /// <summary>The definitions that have changed between versions. No manifest shows them, yet they move scores.</summary>
    public static IEnumerable<(string Name, string Value)> Definitions(RunRecord run, Manifest manifest)
    {
        if (manifest.Kind == "nearest-neighbour")
        {
            yield return ("order of ties in 1-NN", IsBefore("1.1", run) ? "one for all repeats" : "one for each repeat");
        }

        var settings = manifest.Resolved.Line;
        if (settings.Contains("classifier: sum-of-similarities") || settings.Contains("classifier: svm"))
        {
            var winner = IsBefore("2.0", run) ? "the first by name" : "drawn in each repeat";
            yield return ("winner of tied classes in a sum or an SVM", winner);
        }

        if (settings.Contains("classifier: sum-of-similarities"))
        {
            yield return ("classes that a sum chooses among", IsBefore("2.0", run) ? "all" : "those of the node's component");
        }
    }

    /// <summary>Version 1 took the first of the two ends as the source, whatever their names, and did not say so.</summary>
    public static IEnumerable<string> TurnedArcs(ExperimentRecord was, ExperimentRecord now)
    {
        foreach (var (before, after) in was.Datasets.Join(now.Datasets, one => one.Name, one => one.Name, ValueTuple.Create))
        {
            var ends = NamedEnds().Match(after.Summary);
            var isReadOtherwise = before.FileSha256 == after.FileSha256 && before.GraphSha256 != after.GraphSha256;
            if (isReadOtherwise && ends.Success && !NamedEnds().IsMatch(before.Summary))
            {
                yield return $"the names of its columns say which way the arcs of {after.Name} lead. If they led the other way, "
                    + $"`source-column: {ends.Groups[2]}` and `target-column: {ends.Groups[1]}` give the old graph";
            }
        }
    }

    private static YamlValue WithOneMode(YamlValue dataset) =>
        (dataset.Find("file") ?? dataset.Find("edges")) is null
            ? dataset
            : dataset.With(DatasetKeys.TwoMode.Name, new Scalar(dataset.Location, "false"));

    private static bool IsBefore(string version, RunRecord run) =>
        Version.TryParse(run.Versions.Reproduce, out var made) && made < Version.Parse(version);

    /// <summary>It is not parsed, as running the manifests again is the remedy for a damaged record.</summary>
    private static string TextOfRun(ResultsFolder folder) => File.ReadAllText(folder.At(ResultsFolder.RunFile));

    /// <summary>
    /// Before 1.6 the record had no hashes. They are those of the files as they are now, unless the list of files shows an
    /// edit. That list has one hash for a whole manifest, which a new title changes too.
    /// </summary>
    private static ExperimentRecord WithHashes(
        ExperimentRecord record,
        ResultsFolder folder,
        Manifest manifest,
        List<string> warnings
    )
    {
        var listed = folder.OpenGeneratedFiles(Logger.None);
        bool WasEdited(string file) => listed.ChangeIn($"{record.Name}/{file}") is not null;
        string[] readBack = ["trials.csv", "partitions.csv", "graphs.json"];
        var edited = readBack.Where(WasEdited).ToList();
        var hashes = new ResultEdits(folder, manifest).Hashes(file => readBack.Contains(file.Name));
        record = record with { Hashes = hashes };
        if (WasEdited(ResultsFolder.ManifestFile))
        {
            edited.AddRange(ContradictedSettings(record, manifest, folder.Read(record)));
            warnings.Add(
                $"The manifest of {record.Name} was edited after the run. "
                    + "If more than titles, labels and claims were changed, its numbers belong to other settings."
            );
        }

        edited.ForEach(name => hashes[name] = OtherContent);
        return record;
    }

    private static IEnumerable<string> ContradictedSettings(ExperimentRecord record, Manifest manifest, ExperimentResults results)
    {
        if (record.Seed != manifest.Common.Seed)
        {
            yield return $"seed in {ResultsFolder.ManifestFile}";
        }

        foreach (var grid in manifest.Common.Methods)
        {
            var tried = results.Samples.Where(sample => sample.Method == grid.Method.Name).Select(sample => sample.Parameter);
            if (tried.Except(grid.Points.Select(point => point.Parameter)).Any(parameter => parameter is not null))
            {
                yield return $"methods.{grid.Method.Name} in {ResultsFolder.ManifestFile}";
            }
        }
    }

    [GeneratedRegex(" arcs,.*; from ('.*?') to ('.*?')")]
    private static partial Regex NamedEnds();

    [GeneratedRegex("\"format\": *[2-9]")]
    private static partial Regex LaterFormat();
}
