using Reproduce.Display;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Stages;

namespace Reproduce.Recording;

/// <summary>Fills a claimed folder. Its <c>run.json</c> says "finished" only when every other file is in place.</summary>
internal sealed class RunSession(
    OutputFolder output,
    OwnFiles files,
    RunRecord record,
    IReadOnlyList<ExperimentRun> runs,
    Runner runner,
    Terminal terminal
)
{
    private readonly ResultsFolder folder = output.Folder;

    public RunReport Complete(IExecutor executor, CancellationToken stop)
    {
        terminal.AlsoLogTo(files.Reserve(ResultsFolder.LogFile));
        if (record.Warning is not null)
        {
            terminal.Log.Warning("{Warning}", record.Warning);
        }

        terminal.Log.Information(
            "Backend {Name} ({Description}), {Threads}",
            record.Backend.Name,
            record.Backend.Description,
            Numbers.Count(record.Threads, "thread")
        );
        foreach (var run in runs)
        {
            files.Write(
                $"{run.Manifest.Name}/{ResultsFolder.ManifestFile}",
                run.Manifest.Resolved.ToFile(Path.GetFullPath(folder.At(run.Manifest.Name)))
            );
        }

        try
        {
            runner.Run(executor, stop);
        }
        catch (OperationCanceledException)
        {
            terminal.Log.Debug("Interrupted");
            folder.Write(record with { Status = RunRecord.Interrupted });
            throw;
        }

        foreach (var run in runs)
        {
            if (run.Error is null)
            {
                ResultsFolder.Write(files, run.Manifest.Name, run.Results);
            }
            else
            {
                terminal.Log.Error("{Experiment}: {Error}", run.Manifest.Name, run.Error);
            }
        }

        return Report();
    }

    private RunReport Report()
    {
        terminal.Log.Information(
            "{Computed} computed, {Cached} from the cache",
            Numbers.Count(runner.Computed, "unit"),
            runner.Cached.ToString("N0")
        );
        var ended = record with
        {
            Status = runs.All(run => run.Error is null) ? RunRecord.Finished : RunRecord.Failed,
            Experiments = [.. runs.Select(run => run.Record)],
            UnitsComputed = runner.Computed,
            UnitsCached = runner.Cached,
        };
        var report = RunReport.Of(folder, ended);
        ReportFiles.Write(report, files, terminal.Log);
        files.Tidy();

        using var process = System.Diagnostics.Process.GetCurrentProcess();
        var seconds = Math.Round((DateTimeOffset.UtcNow - record.Started).TotalSeconds, 2);
        terminal.Log.Information(
            "Done in {Seconds:0.0} s; peak memory {Memory}",
            seconds,
            Numbers.Bytes(process.PeakWorkingSet64)
        );
        if (report.Run.Status == RunRecord.Finished)
        {
            output.RemoveScratch();
        }

        folder.Write(report.Run with { Seconds = seconds, PeakMemoryBytes = process.PeakWorkingSet64 });
        return report;
    }
}
