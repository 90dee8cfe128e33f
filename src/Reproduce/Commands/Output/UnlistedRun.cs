using System.Text.RegularExpressions;
using Reproduce.Experiments;
using Reproduce.Reports;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Commands.Output;

/// <summary>Releases before 1.3 kept no list of their files. Theirs are those that the run's own record accounts for.</summary>
internal static partial class UnlistedRun
{
    private static readonly string[] OfTheRun = ["claims.csv", "index.html", "paper.tex", "paper.pdf", "macros.tex"];

    private static readonly string[] OfAnExperiment =
    [
        ResultsFolder.ManifestFile,
        ResultsFolder.TrialsFile,
        ResultsFolder.GraphsFile,
        "summary.csv",
    ];

    /// <summary>The folder's generated files, with a list made for them if it has a run and none.</summary>
    public static GeneratedFiles GeneratedFilesOf(ResultsFolder folder, ILogger log)
    {
        var files = folder.OpenGeneratedFiles(log);
        if (!files.HasList && folder.HasRun)
        {
            var run = folder.ReadRun();
            var ofExperiments = run.Experiments.SelectMany(one => FilesOf(one).Select(file => $"{one.Name}/{file}"));
            string[] logs = [ResultsFolder.LogFile, .. JobFiles(folder)];
            files.Adopt([.. OfTheRun, .. ofExperiments, .. Exhibits(folder, run)], logs);
        }

        return files;
    }

    /// <summary>A later release's folder has no list only if that was deleted.</summary>
    private static string[] FilesOf(ExperimentRecord experiment)
    {
        string[] times = experiment.HasTimes() ? [ResultsFolder.TimesFile] : [];
        string[] later = [ResultsFolder.PartitionsFile, "nodes.csv", "pairs.csv", .. times];
        return experiment.Hashes is null ? OfAnExperiment : [.. OfAnExperiment, .. later];
    }

    private static List<string> Exhibits(ResultsFolder folder, RunRecord run)
    {
        // Today's report has exhibits that the run's had not, and a file under such a name is the user's.
        var paper = File.Exists(folder.At("paper.tex")) ? File.ReadAllText(folder.At("paper.tex")) : null;
        var isRecent = paper?.Contains(PaperSource.ListOfFiles, StringComparison.Ordinal) == true;
        var names = new List<string>();
        foreach (var record in run.Experiments)
        {
            bool WasShown(Exhibit exhibit) =>
                paper?.Contains($"{{{record.Name}/{exhibit.Name}.", StringComparison.Ordinal) ?? true;
            foreach (var exhibit in ExhibitsOf(folder, run with { Experiments = [record] }).Where(WasShown))
            {
                names.AddRange(FilesOf(exhibit, isRecent).Select(file => $"{record.Name}/{file}"));
            }
        }

        return names;
    }

    /// <summary>Version 1.9 gave each more files.</summary>
    private static IEnumerable<string> FilesOf(Exhibit exhibit, bool isRecent)
    {
        if (exhibit is not Table table)
        {
            string[] extensions = isRecent ? ["png", "svg", "pdf"] : ["png", "svg"];
            return extensions.Select(extension => $"{exhibit.Name}.{extension}");
        }

        IEnumerable<string> Under(string name) => CsvWriter.Files(table, name).Select(file => $"{file.Name}.csv");
        return isRecent
            ? table.Names.SelectMany(name => Under(name).Append($"{name}.tex"))
            : [$"{table.Name}.tex", $"{table.Name}.csv"];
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
