using System.Text.RegularExpressions;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;
using Serilog;

namespace Reproduce.Commands.Archive;

/// <summary>A results folder that holds its own inputs, and shows nothing of the machine that made it.</summary>
internal sealed partial class ArchiveFolder : INewHome
{
    private readonly RunReport report;
    private readonly CatalogFiles catalog;
    private readonly ResultsFolder target;
    private readonly string inputs;
    private readonly PackedGraphs graphs;
    private readonly PackedMethods programs;
    private readonly PackedMethods stored;

    public ArchiveFolder(RunReport report, CatalogFiles catalog, ResultsFolder target)
    {
        this.report = report;
        this.catalog = catalog;
        this.target = target;
        var name = "inputs";
        while (report.Experiments.Any(experiment => experiment.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            name += "_";
        }

        inputs = target.At(name);
        Original = ArchiveSource.Load(report, report.Folder, catalog);
        ArchiveSource.RequireSameMethodFiles(report);
        graphs = new PackedGraphs(Path.Combine(inputs, "graphs"));
        programs = new PackedMethods(Original.Parts, areStored: false, Path.Combine(inputs, "programs"));
        stored = new PackedMethods(Original.Parts, areStored: true, Path.Combine(inputs, "stored"));
    }

    public LoadedRun Original { get; }

    /// <summary>By their names in the archive.</summary>
    public IEnumerable<string> Inputs => ArchiveFiles.NamesIn(target.Path, inputs);

    /// <summary>The results that would be copies of the catalog's graphs.</summary>
    public List<string> LeftOut { get; } = [];

    public IEnumerable<CatalogEntry> CatalogGraphs => report.Run.Experiments.SelectMany(CatalogGraphsOf).Distinct();

    /// <summary>Copies the inputs, and returns them as they are read from there.</summary>
    public LoadedRun PackInputs(CancellationToken stop)
    {
        programs.Copy(stop);
        stored.Copy(stop);
        var files = target.OpenGeneratedFiles(Serilog.Core.Logger.None);
        foreach (var manifest in Original.Runs.Select(run => run.Manifest))
        {
            stop.ThrowIfCancellationRequested();
            foreach (var (name, text) in manifest.Resolved.Moved(this).ToFiles(target.At(manifest.Name)))
            {
                files.Write($"{manifest.Name}/{name}", text);
            }
        }

        return ArchiveSource.Load(report, target, catalog);
    }

    /// <summary>The page, the paper and the figures are drawn anew, as the old ones name the user's paths.</summary>
    public RunReport PackResults(LoadedRun packed, string command, bool isOffline, ILogger log)
    {
        var listed = report.Folder.OpenGeneratedFiles(log);
        var files = target.OpenGeneratedFiles(log);
        var data = report.Experiments.SelectMany(_ => ResultFiles.All, (experiment, file) => $"{experiment.Name}/{file.Name}");
        foreach (var name in data.Where(listed.Has))
        {
            files.Write(name, File.ReadAllBytes(listed.At(name)));
        }

        RunRecord Record() =>
            report.Run with { Command = command, Experiments = [.. report.Run.Experiments.Zip(packed.Runs, Packed)] };
        target.Write(Record());
        var redrawn = RunAnalysis.Open(target);
        ReportFiles.Write(redrawn, files, isOffline, log);

        var onCatalog = report.Run.Experiments.Where(experiment => CatalogGraphsOf(experiment).Any());
        var copies = ResultFiles.All.Where(file => file.CopiesGraph);
        LeftOut.AddRange(onCatalog.SelectMany(_ => copies, (one, file) => $"{one.Name}/{file.Name}").Where(files.Has));
        LeftOut.ForEach(files.Remove);
        files.Tidy();
        target.Write(Record());
        return redrawn;
    }

    public void RequireFitToPublish()
    {
        var manifests = Original.Parts.Select(run => run.Manifest.Resolved).ToList();
        var files = manifests.SelectMany(manifest => manifest.Files).Where(File.Exists);
        var ofFiles = files.Select(path => Path.GetDirectoryName(path)!);
        var ofMethods = manifests.SelectMany(manifest => manifest.Externals).Select(method => method.Folder);
        ArchiveFiles.RequirePortableNames(target.Path);
        ArchiveFiles.RequireNoPathOf(target.Path, ofFiles.Union(ofMethods).Append(Path.GetFullPath(report.Folder.Path)));
    }

    public DatasetFiles FilesOf(DatasetSpec dataset, ResolvedManifest manifest)
    {
        var run = Original.Parts.First(part => part.Manifest.Resolved == manifest);
        return graphs.Pack(dataset, run.Graphs.FirstOrDefault(graph => graph.Name == dataset.Name));
    }

    public string? PathOf(string path, ExternalMethod method) => (method.IsStored ? stored : programs).PathOf(path);

    public string[] WordsOf(ExternalMethod method) => (method.IsStored ? stored : programs).WordsOf(method);

    private static bool Is(DatasetRecord graph, CatalogEntry entry) =>
        graph.StandsInFor == entry.Name || (graph.FileSha256 == entry.Sha256 && graph.Name.Split('/')[^1] == entry.Name);

    /// <summary>The folders of a full path, as a program may print them when it refuses.</summary>
    [GeneratedRegex(@"(?<![\w.)])([A-Za-z]:)?[/\\]([^/\\\s][^/\\]*[/\\])+")]
    private static partial Regex FoldersOfPath();

    /// <summary>A copy that a manifest names as a file is the user's, and is packed.</summary>
    private IEnumerable<CatalogEntry> CatalogGraphsOf(ExperimentRecord experiment)
    {
        var manifest = report.Experiments.First(one => one.Name == experiment.Name).Manifest;
        var own = manifest.Common.Datasets.OfType<FileDataset>().Select(file => file.Name);
        var others = experiment.Datasets.ExceptBy(own, graph => graph.Name).ToList();
        return catalog.Catalog.Entries.Where(entry => others.Exists(graph => Is(graph, entry)));
    }

    /// <summary>The record of an experiment, with the packed files in the place of the user's.</summary>
    private ExperimentRecord Packed(ExperimentRecord record, ExperimentRun run)
    {
        DatasetRecord AsPacked(DatasetRecord was)
        {
            var now = run.Datasets.FirstOrDefault(one => one.Name == was.Name) ?? was;
            var summary = now.Summary.Replace(Names.Shown(target.Path) + Path.DirectorySeparatorChar, "");
            return was with { Summary = summary, FileSha256 = now.FileSha256 };
        }

        static bool IsOnPath(MethodFileRecord file) => file.File.StartsWith(InputFiles.OnPath, StringComparison.Ordinal);
        return record with
        {
            Datasets = [.. record.Datasets.Select(AsPacked)],
            Refusals = [.. record.Refusals.Select(one => one with { Reason = FoldersOfPath().Replace(one.Reason, "") })],
            MethodFiles = [.. run.Record.MethodFiles.Where(file => !IsOnPath(file)), .. record.MethodFiles.Where(IsOnPath)],
            Programs = [.. record.Programs.Select(program => program with { Path = Path.GetFileName(program.Path) })],
            Hashes = new ResultEdits(target, run.Manifest).Hashes(record.Has),
        };
    }
}
