using System.Text.RegularExpressions;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Commands.Output;

/// <summary>A run without a list of its files. Its files are then those that its own record accounts for.</summary>
internal static partial class UnlistedRun
{
    private static readonly string[] OfTheRun = ["claims.csv", "index.html", "paper.tex", "paper.pdf", "macros.tex"];

    /// <summary>The folder's generated files, with a list made for them if it has a run and none.</summary>
    public static GeneratedFiles GeneratedFilesOf(ResultsFolder folder, ILogger log)
    {
        var files = folder.OpenGeneratedFiles(log);
        if (!files.HasList && folder.HasRun)
        {
            var run = folder.ReadRun();
            var ofExperiments = run.Experiments.SelectMany(one => FilesOf(one, folder, run).Select(file => $"{one.Name}/{file}"));
            string[] logs = [ResultsFolder.LogFile, .. JobFiles(folder)];
            files.Adopt([.. Upgrade.FilesWritten(run, folder, OfTheRun.Concat(ofExperiments))], logs);
        }

        return files;
    }

    private static string[] FilesOf(ExperimentRecord experiment, ResultsFolder folder, RunRecord run)
    {
        var results = ResultFiles.All.Where(file => !file.IsReadBack || experiment.Has(file) || experiment.Hashes.Count == 0);
        var exhibits = ExhibitsOf(folder, run with { Experiments = [experiment] });
        return [ResultsFolder.ManifestFile, "summary.csv", .. results.Select(file => file.Name), .. exhibits.SelectMany(FilesOf)];
    }

    private static IEnumerable<string> FilesOf(Exhibit exhibit)
    {
        if (exhibit is not Table table)
        {
            return [$"{exhibit.Name}.png", $"{exhibit.Name}.svg", $"{exhibit.Name}.pdf"];
        }

        IEnumerable<string> Under(string name) => CsvWriter.Files(table, name).Select(file => $"{file.Name}.csv");
        return table.Names.SelectMany(name => Under(name).Append($"{name}.tex"));
    }

    /// <summary>None for an experiment that no longer opens, whose files are then left.</summary>
    private static Exhibit[] ExhibitsOf(ResultsFolder folder, RunRecord run)
    {
        try
        {
            return [.. RunAnalysis.Of(folder, run).Experiments.SelectMany(experiment => experiment.WithFiguresFitted().Exhibits)];
        }
        catch (BadInputException)
        {
            return [];
        }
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
