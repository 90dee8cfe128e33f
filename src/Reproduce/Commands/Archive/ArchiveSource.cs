using Reproduce.Commands.Output;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;
using Serilog.Core;

namespace Reproduce.Commands.Archive;

/// <summary>A folder's manifests with their graphs loaded, as a new run would have them.</summary>
/// <param name="Runs">One for each experiment.</param>
/// <param name="Parts">The same, but with a sweep's parts in its place.</param>
internal sealed record LoadedRun(List<ExperimentRun> Runs, List<ExperimentRun> Parts);

/// <summary>Checks that a run, or its packed copy, is still what gave the numbers. It writes nothing.</summary>
internal static class ArchiveSource
{
    public static RunReport OpenUnedited(ResultsFolder folder)
    {
        var report = RunAnalysis.Open(folder);
        if (report.Run.Status != RunRecord.Finished)
        {
            throw RunAnalysis.Unfinished(folder, report.Run);
        }

        foreach (var experiment in report.Experiments)
        {
            BadInputException.ThrowUnless(experiment.EditWarning is null, experiment.EditWarning ?? "");
            BadInputException.ThrowUnless(
                !experiment.Manifest.Resolved.LacksItsParts,
                $"{experiment.Name} kept no copies of the manifests that it ran. Run it again, and archive that."
            );
        }

        var files = folder.OpenGeneratedFiles(Logger.None);
        BadInputException.ThrowUnless(
            files.HasList,
            $"{folder.Path} has no {ResultsFolder.ListOfFiles}, so edits cannot be told. `reproduce report` writes one."
        );
        if (files.FirstChange() is { } change)
        {
            throw new BadInputException(
                $"{folder.Path}: these results were edited after the run, as {change}. `reproduce report` restores tables and "
                    + "figures. For any other file, run the same manifests again with --out naming this folder."
            );
        }

        return report;
    }

    /// <summary>Refuses unless the folder's manifests lead to the graphs that the run read.</summary>
    public static LoadedRun Load(RunReport report, ResultsFolder folder, CatalogFiles catalog)
    {
        var files = report.Experiments.Select(experiment => folder.At(experiment.Name, ResultsFolder.ManifestFile));
        var manifests = ManifestLoader.Load(ExperimentKinds.Keys, files, catalog.Catalog.Names);
        var store = new DatasetStore(catalog, allowsStandIns: true, Logger.None);
        var runs = ExperimentKinds.StartAll(manifests, store);

        // No stand-in is packed.
        static ExperimentRecord OfRealGraphs(ExperimentRecord record) =>
            record with { Datasets = [.. record.Datasets.Where(one => one.StandsInFor is null)], MethodFiles = [] };
        var records = report.Run.Experiments.Zip(runs, (was, now) => (Was: OfRealGraphs(was), Now: OfRealGraphs(now.Record)));
        Refuse(report, records.SelectMany(pair => RunChanges.InInputs(pair.Was, pair.Now)));

        List<ExperimentRun> PartsOf(ExperimentRun run) =>
            run.Manifest.Parts.Length == 0 ? [run] : ExperimentKinds.StartAll(run.Manifest.Parts, store);
        return new LoadedRun(runs, [.. runs.SelectMany(PartsOf)]);
    }

    /// <summary>A program that is installed may have changed, as it is not packed.</summary>
    public static void RequireSameMethodFiles(RunReport report)
    {
        var hashes = new FileHashes();
        bool IsAsItWas(MethodFileRecord file, ExternalMethod method)
        {
            var path = Folders.FullPath(file.File, method.Folder);
            var isOnPath = file.File.StartsWith(InputFiles.OnPath, StringComparison.Ordinal);
            return isOnPath || Installed.Is(path, method) || hashes.Of(path) == file.Sha256;
        }

        var changed =
            from experiment in report.Experiments
            from file in experiment.Results.MethodFiles
            let methods = experiment.Manifest.Externals.Where(method => method.Name == file.Method)
            where !methods.Any(method => IsAsItWas(file, method))
            select $"{file.Describe()} has changed, or is gone";
        Refuse(report, changed);
    }

    private static void Refuse(RunReport report, IEnumerable<string> changes)
    {
        var listed = string.Join("\n  ", changes.Distinct());
        BadInputException.ThrowUnless(
            listed == "",
            $"An archive of {report.Folder.Path} would not repeat the run. Since then:\n  {listed}\n"
                + "Restore these files, or run again and archive that."
        );
    }
}
