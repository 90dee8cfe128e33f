using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Recording;

/// <summary>Fills a claimed folder. Its <c>run.json</c> says "finished" only when every other file is in place.</summary>
internal sealed class RunSession(
    OutputFolder output,
    Draft draft,
    RunRecord record,
    IReadOnlyList<ExperimentRun> runs,
    Runner runner,
    Terminal terminal
)
{
    public required bool IsOffline { get; init; }

    /// <summary>The report's folder is the draft's if the run failed, and so did not take an earlier one's place.</summary>
    public RunReport Complete(IExecutor executor, CancellationToken stop)
    {
        Announce();
        WriteManifests(draft.Folder);
        Compute(executor, stop);

        var isFinished = runs.All(run => run.Error is null);
        var replaces = isFinished && draft.Folder != output.Folder;
        if (replaces)
        {
            WriteManifests(output.Folder);
        }

        var report = Report(isFinished ? RunRecord.Finished : RunRecord.Failed);
        if (replaces)
        {
            terminal.CloseLogFile();
            Replacement.Make(output.Folder, terminal.Log);
            report = report with { Folder = output.Folder };
        }

        if (isFinished)
        {
            output.RemoveScratch();
        }

        return report;
    }

    private void Announce()
    {
        terminal.AlsoLogTo(draft.Files.Reserve(ResultsFolder.LogFile));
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
        foreach (var command in ExternalCommands.Of(runs.Select(run => run.Manifest)))
        {
            terminal.Log.Information("The command of {Command}", command);
        }
    }

    /// <summary>Their paths start from the folder in which they will be read.</summary>
    private void WriteManifests(ResultsFolder home)
    {
        foreach (var manifest in runs.Select(run => run.Manifest))
        {
            foreach (var (name, text) in manifest.Resolved.ToFiles(Path.GetFullPath(home.At(manifest.Name))))
            {
                draft.Files.Write($"{manifest.Name}/{name}", text);
            }
        }
    }

    private void Compute(IExecutor executor, CancellationToken stop)
    {
        try
        {
            runner.Run(executor, stop);
        }
        catch (OperationCanceledException)
        {
            terminal.Log.Debug("Interrupted");
            draft.Folder.Write(record with { Status = RunRecord.Interrupted });
            throw;
        }

        foreach (var run in runs)
        {
            if (run.Error is null)
            {
                ResultsFolder.Write(draft.Files, run.Manifest.Name, run.Results);
            }
            else
            {
                terminal.Log.Error("{Experiment}: {Error}", run.Manifest.Name, run.Error);
            }
        }

        terminal.Log.Information(
            "{Computed} computed, {Cached} from the cache",
            Numbers.Count(runner.Computed, "unit"),
            runner.Cached.ToString("N0")
        );
    }

    private RunReport Report(string status)
    {
        var ended = record with
        {
            Status = status,
            Experiments = [.. runs.Select(run => run.Record)],
            UnitsComputed = runner.Computed,
            UnitsCached = runner.Cached,
        };
        var report = RunAnalysis.Of(draft.Folder, ended);
        ReportFiles.Write(report, draft.Files, IsOffline, terminal.Log);
        draft.Files.Tidy();

        var seconds = Math.Round((DateTimeOffset.UtcNow - record.Started).TotalSeconds, 2);
        var memory = PeakMemory.Bytes();
        terminal.Log.Information("Done in {Seconds:0.0} s; peak memory {Memory}", seconds, Numbers.Bytes(memory));
        draft.Folder.Write(ended with { Seconds = seconds, PeakMemoryBytes = memory });
        return report;
    }
}
