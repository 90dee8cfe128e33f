using System.Diagnostics;
using GraphDistances.LinearAlgebra;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Results;
using Reproduce.Running;
using Serilog;

namespace Reproduce.Commands.Output;

/// <summary>Fills a claimed folder. Its <c>run.json</c> says "finished" only when every other file is in place.</summary>
internal sealed class RunSession(OutputFolder output, RunRecord record, Runner runner, Terminal terminal, bool isOffline)
{
    private readonly IReadOnlyList<ExperimentRun> runs = runner.Runs;
    private readonly ILogger log = terminal.Log;

    /// <summary>The report's folder is the draft if the run failed, and so did not take an earlier one's place.</summary>
    public RunReport Complete(IExecutor executor, CancellationToken stop)
    {
        try
        {
            Announce();
            return Fill(executor, stop);
        }
        catch
        {
            MarkInterrupted();
            throw;
        }
    }

    private RunReport Fill(IExecutor executor, CancellationToken stop)
    {
        WriteManifests(output.Draft);
        Compute(executor, stop);
        if (runs.Any(run => run.Error is not null))
        {
            // Mending a program may change the results that it gave before it failed.
            if (runner.HasFailedProgram)
            {
                output.ForgetPrograms();
            }

            return Report(RunRecord.Failed);
        }

        WriteManifests(output.Folder);
        var report = Report(RunRecord.Finished);
        if (output.Draft != output.Folder)
        {
            terminal.LogFile = null;
            Replacement.Make(output.Folder, log);
        }

        output.ForgetPrograms();
        UnitCache.Remove(OutputFolder.ScratchOf(output.Folder));
        return report with { Folder = output.Folder };
    }

    /// <summary>Whatever ends a run early, its folder must not say that it is running.</summary>
    private void MarkInterrupted()
    {
        log.Debug("Interrupted");
        try
        {
            if (output.Draft.HasRun && output.Draft.ReadRunAsItIs().Status == RunRecord.Running)
            {
                output.Draft.Write(record with { Status = RunRecord.Interrupted });
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The disk is full, which the error that ended the run says.
        }
    }

    private void Announce()
    {
        terminal.LogFile = output.Files.Reserve(ResultsFolder.LogFile);
        if (record.Warning is not null)
        {
            log.Warning("{Warning}", record.Warning);
        }

        var threads = Numbers.Count(record.Threads, "thread");
        log.Information("Backend {Name} ({Description}), {Threads}", record.Backend.Name, record.Backend.Description, threads);
        foreach (var command in runs.SelectMany(run => run.Manifest.Commands).Distinct())
        {
            log.Information("The command of {Command}", command);
        }
    }

    /// <summary>Their paths start from the folder in which they will be read.</summary>
    private void WriteManifests(ResultsFolder home)
    {
        foreach (var manifest in runs.Select(run => run.Manifest))
        {
            foreach (var (name, text) in manifest.Resolved.ToFiles(Path.GetFullPath(home.At(manifest.Name))))
            {
                output.Files.Write($"{manifest.Name}/{name}", text);
            }
        }
    }

    private void Compute(IExecutor executor, CancellationToken stop)
    {
        runner.Run(executor, stop);

        // Figures take memory outside the heap, so the matrices' must go back to the system first.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var finished = runs.Where(run => run.Error is null).ToArray();
        Computation.For(finished.Length, i => ResultsFolder.Write(output.Files, finished[i].Manifest.Name, finished[i].Results));
        foreach (var run in runs.Except(finished))
        {
            log.Error("{Experiment}: {Error}", run.Manifest.Name, run.Error);
        }

        log.Information("{Computed} computed, {Cached:N0} from the cache", Numbers.Count(runner.Computed, "unit"), runner.Cached);
        foreach (var (method, count) in runner.CachedOfPrograms)
        {
            log.Information(
                "{Units} of {Method} came from the cache, without starting its program. "
                    + "If its packages have changed, add --refresh {Name}.",
                Numbers.Count(count, "unit"),
                method,
                Names.ForShell(method)
            );
        }

        var undeclared = runs.SelectMany(run => run.Manifest.UndeclaredPrograms).Distinct().ToList();
        if (undeclared.Count > 0)
        {
            log.Information(
                "The results of {Methods} serve only this run. To cache them, list the files they need in `depends-on`.",
                string.Join(", ", undeclared)
            );
        }
    }

    private RunReport Report(string status)
    {
        var ended = record with
        {
            Status = status,
            Experiments = [.. runs.Select(RecordOf)],
            UnitsComputed = runner.Computed,
            UnitsCached = runner.Cached,
        };
        var report = RunAnalysis.Of(output.Draft, ended);
        ReportFiles.Write(report, output.Files, isOffline, log);
        output.Files.Tidy();

        var seconds = Math.Round((DateTimeOffset.UtcNow - record.Started).TotalSeconds, 2);

        // On macOS, .NET does not know the peak, and gives 0.
        var peak = Process.GetCurrentProcess().PeakWorkingSet64;
        log.Information("Done in {Seconds:0.0} s{Memory}", seconds, peak > 0 ? $"; peak memory {Numbers.Bytes(peak)}" : "");
        output.Draft.Write(ended with { Seconds = seconds, PeakMemoryBytes = peak > 0 ? peak : null });
        return report;
    }

    private ExperimentRecord RecordOf(ExperimentRun run)
    {
        bool IsWritten(ResultFile file) => output.Files.Has($"{run.Manifest.Name}/{file.Name}");
        return run.Record with { Hashes = new ResultEdits(output.Draft, run.Manifest).Hashes(IsWritten) };
    }
}
