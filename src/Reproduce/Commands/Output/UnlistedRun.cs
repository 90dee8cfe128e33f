using System.Text.RegularExpressions;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Commands.Output;

/// <summary>A run without a list of its files. Its files are then those that its own record accounts for.</summary>
internal static partial class UnlistedRun
{
    /// <summary>The folder's generated files, with a list made for them if it has a run and none.</summary>
    public static GeneratedFiles GeneratedFilesOf(ResultsFolder folder, ILogger log)
    {
        var files = folder.OpenGeneratedFiles(log);
        if (!files.HasList && folder.HasRun)
        {
            var run = folder.ReadRun();
            var names = run.Experiments.SelectMany(ResultsOf).Union(DrawnFrom(folder, run));
            string[] logs = [ResultsFolder.LogFile, .. JobFiles(folder)];
            files.Adopt([.. Upgrade.FilesWritten(run, folder, names)], logs);
        }

        return files;
    }

    private static IEnumerable<string> ResultsOf(ExperimentRecord experiment)
    {
        var results = ResultFiles.All.Where(file => !file.IsReadBack || experiment.Has(file) || experiment.Hashes.Count == 0);
        return results.Select(file => file.Name).Append(ResultsFolder.ManifestFile).Select(file => $"{experiment.Name}/{file}");
    }

    /// <summary>An experiment that no longer opens has no known tables or figures, so those are left.</summary>
    private static IEnumerable<string> DrawnFrom(ResultsFolder folder, RunRecord run)
    {
        bool Opens(ExperimentRecord experiment)
        {
            try
            {
                return RunAnalysis.Of(folder, run with { Experiments = [experiment] }).Experiments.Count > 0;
            }
            catch (BadInputException)
            {
                return false;
            }
        }

        var report = RunAnalysis.Of(folder, run with { Experiments = [.. run.Experiments.Where(Opens)] });
        return ReportFiles.NamesOf(report.WithFiguresFitted());
    }

    private static IEnumerable<string> JobFiles(ResultsFolder folder)
    {
        var jobs = folder.At("slurm");
        var paths = Directory.Exists(jobs) ? Directory.GetFiles(jobs, "*", SearchOption.AllDirectories) : [];
        var names = paths.Select(path => Path.GetRelativePath(folder.Path, path).Replace('\\', '/'));
        return names.Where(name => JobFile().IsMatch(name));
    }

    [GeneratedRegex(@"^slurm/array-[0-9]+/(job\.sh|task-[0-9]+\.(units|log|ended))\z")]
    private static partial Regex JobFile();
}
