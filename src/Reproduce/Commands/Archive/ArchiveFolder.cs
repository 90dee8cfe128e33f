using Reproduce.Commands.Output;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;
using Serilog.Core;

namespace Reproduce.Commands.Archive;

/// <summary>A results folder that holds its own inputs. It is put together and checked before it is zipped.</summary>
internal sealed class ArchiveFolder(RunReport report, CatalogFiles catalog, ResultsFolder target)
{
    /// <summary>They hold a graph's edges or classes.</summary>
    private static readonly string[] CopiesOfGraphs = [ResultsFolder.GraphsFile, "nodes.csv"];

    /// <summary>By their names in the archive.</summary>
    public List<string> Inputs { get; } = [];

    public List<string> Results { get; } = [];

    /// <summary>The results that would be copies of the catalog's graphs.</summary>
    public List<string> LeftOut { get; } = [];

    public IEnumerable<CatalogEntry> CatalogGraphs => report.Run.Experiments.SelectMany(CatalogGraphsOf).Distinct();

    public void Fill()
    {
        var runs = StartAndCheck(report.Folder);
        var inputs = new ArchiveInputs(runs);
        var nameOf = inputs.Namer();
        var home = "inputs";
        while (report.Experiments.Any(experiment => experiment.Name.Equals(home, StringComparison.OrdinalIgnoreCase)))
        {
            home += "_";
        }

        string PathOf(string input) => Path.GetFullPath(target.At(home, nameOf(input)));
        foreach (var folder in inputs.NeededFolders)
        {
            Directory.CreateDirectory(PathOf(folder));
        }

        foreach (var file in inputs.Files)
        {
            Copy(file, PathOf(file));
            Inputs.Add($"{home}/{nameOf(file)}");
        }

        CopyResults();
        foreach (var manifest in runs.Select(run => run.Manifest))
        {
            var moved = manifest.Resolved.Moved(PathOf, inputs.PortableWords);
            foreach (var (name, text) in moved.ToFiles(target.At(manifest.Name)))
            {
                File.WriteAllText(target.At(manifest.Name, name), text);
            }
        }

        target.OpenGeneratedFiles(Logger.None).Adopt([.. Results], logs: []);
        target.Write(report.Run with { Experiments = [.. report.Run.Experiments.Zip(runs, WithNewHashes)] });
        StartAndCheck(target);
    }

    private static bool Is(DatasetRecord graph, CatalogEntry entry) =>
        graph.StandsInFor == entry.Name || (graph.FileSha256 == entry.Sha256 && graph.Name.Split('/')[^1] == entry.Name);

    private static void Copy(string file, string copy)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        File.Copy(file, copy);
    }

    /// <summary>A copy that a manifest names as a file is the user's, and is packed.</summary>
    private IEnumerable<CatalogEntry> CatalogGraphsOf(ExperimentRecord experiment)
    {
        var manifest = report.Experiments.First(one => one.Name == experiment.Name).Manifest;
        var own = manifest.Common.Datasets.OfType<FileDataset>().Select(file => file.Name);
        var graphs = experiment.Datasets.ExceptBy(own, graph => graph.Name).ToList();
        return catalog.Catalog.Entries.Where(entry => graphs.Exists(graph => Is(graph, entry)));
    }

    /// <summary>Loads all that a new run would, and refuses unless that is what this run read.</summary>
    private List<ExperimentRun> StartAndCheck(ResultsFolder folder)
    {
        var files = report.Experiments.Select(experiment => folder.At(experiment.Name, ResultsFolder.ManifestFile));
        var manifests = ManifestLoader.Load(ExperimentKinds.Keys, files, catalog.Catalog.Names);
        var runs = ExperimentKinds.StartAll(manifests, new DatasetStore(catalog, allowsStandIns: true, Logger.None));
        var changes = report.Run.Experiments.Zip(runs).SelectMany(pair => Changes(pair.First, pair.Second)).Distinct().ToList();
        BadInputException.ThrowUnless(
            changes.Count == 0,
            $"An archive of {report.Folder.Path} would not repeat the run. Since then:\n  {string.Join("\n  ", changes)}\n"
                + "Restore these files, or run again and archive that."
        );
        return runs;
    }

    private static IEnumerable<string> Changes(ExperimentRecord was, ExperimentRun run)
    {
        // Neither a stand-in nor an installed program is packed. A script's name may be another in the archive.
        var now = run.Record;
        static DatasetRecord[] Real(ExperimentRecord record) => [.. record.Datasets.Where(one => one.StandsInFor is null)];
        var before = was with { Datasets = Real(was), MethodFiles = [] };
        var ofGraphs = RunChanges.InInputs(before, now with { Datasets = Real(now) });
        bool IsProgram(MethodFileRecord file) =>
            file.File.StartsWith(InputFiles.OnPath, StringComparison.Ordinal)
            || run.Manifest.AllMethods.Any(method => IsInstalled(method.External, file.File));
        static MethodFileRecord Anywhere(MethodFileRecord file) => file with { File = Path.GetFileName(file.File) };
        var lost = was.MethodFiles.Where(file => !IsProgram(file)).ExceptBy(now.MethodFiles.Select(Anywhere), Anywhere);
        return ofGraphs.Concat(lost.Select(file => $"{file.Describe()} has changed, or is gone"));
    }

    private static bool IsInstalled(ExternalMethod? method, string file) =>
        method is not null && Path.GetFileName(method.Words[0]) == Path.GetFileName(file) && ArchiveInputs.IsInstalled(method);

    /// <summary>Logs stay behind, as they are full of this machine's paths.</summary>
    private void CopyResults()
    {
        var files = UnlistedRun.GeneratedFilesOf(report.Folder, Logger.None);
        var onCatalog = report.Run.Experiments.Where(experiment => CatalogGraphsOf(experiment).Any());
        var copiesOfGraphs = onCatalog.SelectMany(one => CopiesOfGraphs.Select(file => $"{one.Name}/{file}")).ToList();
        bool IsLog(string name) => files.IsLog(name) || name.StartsWith("slurm/array-", StringComparison.Ordinal);
        foreach (var name in files.Listed.Where(name => files.Has(name) && !IsLog(name) && !name.Contains('\\')))
        {
            (copiesOfGraphs.Contains(name) ? LeftOut : Results).Add(name);
        }

        Results.ForEach(name => Copy(files.At(name), target.At(name)));
    }

    /// <summary>The new paths are no edit.</summary>
    private ExperimentRecord WithNewHashes(ExperimentRecord record, ExperimentRun run) =>
        record with { Hashes = new ResultEdits(target, run.Manifest).Hashes(record.HasTimes()) };
}
