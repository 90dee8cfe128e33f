using System.CommandLine;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis.Claims;
using Reproduce.Commands.Options;
using Reproduce.Commands.Output;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Running.Slurm;

namespace Reproduce.Commands;

/// <summary>Validate, load, compute, write, report.</summary>
internal sealed class RunCommand : Command
{
    private readonly Option<string> output = OptionValues.Named(
        "--out",
        "DIR",
        "The results folder. By default, a new one under results/."
    );

    private readonly Option<string> note = OptionValues.Named(
        "--note",
        "TEXT",
        "A few words that tell this run from others. The page and `compare` show them."
    );

    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace an earlier run in that folder." };
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Print what is cached, what would run, and about what that would take.",
    };
    private readonly Option<bool> noCache = new("--no-cache") { Description = "Neither read nor fill the shared cache." };
    private readonly Option<string[]> refresh = new("--refresh")
    {
        HelpName = "METHOD",
        Description = "Compute this method again, and replace what the cache has of it. May be repeated.",
    };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Refuse stand-in data, and exit 1 if a claim differs or anything is refused.",
    };

    private readonly Option<bool> allowCommands = new(ExternalMethod.AllowOption)
    {
        Description = "Let a results folder that is run again start the programs that it names.",
    };

    private readonly ExecutorOptions executors;
    private readonly ManifestOptions manifests;
    private readonly DataOptions data;
    private readonly ComputeOptions compute;
    private readonly UnitOptions units;
    private readonly Terminal terminal;

    public RunCommand(Terminal terminal, CancellationToken stop)
        : base("run", "Run experiments, and write their tables, figures and verdicts.")
    {
        this.terminal = terminal;
        this.AddAll(output, note, overwrite, dryRun, noCache, refresh, strict, allowCommands);
        executors = new(this);
        manifests = new(this);
        data = new(this);
        compute = new(this);
        units = new(this);
        SetAction(parsed => Run(parsed, stop));
    }

    private int Run(ParseResult parsed, CancellationToken stop)
    {
        var started = DateTimeOffset.UtcNow;

        // Validate: the options and the manifests.
        var threads = compute.Threads(parsed);
        var files = data.Open(parsed, terminal.Log);
        var loaded = manifests.Load(parsed, files.Catalog);
        var toRefresh = MethodsNamed(parsed.GetValue(refresh) ?? [], loaded);
        if (!parsed.GetValue(allowCommands) && !parsed.GetValue(dryRun))
        {
            Rerun.RefuseCommands(loaded);
        }

        var backend = compute.Backend(parsed, terminal.Log);
        using var computation = new Computation(backend.Backend, threads);
        var named = parsed.GetValue(output);
        var folder = named is null ? OutputFolder.Timed() : new ResultsFolder(named);
        var cache = Cache(parsed, folder, backend.Backend);
        var memory = units.Memory(parsed);
        var profile = executors.Profile(parsed);
        var cluster = profile is null || parsed.GetValue(dryRun) ? null : new SlurmCluster(profile, terminal.Log);

        // Load: the graphs, and each experiment's first stage. Ctrl-C does not wait for that.
        var store = new DatasetStore(files, allowsStandIns: !parsed.GetValue(strict), terminal.Log);
        var runs = Task.Run(() => ExperimentKinds.StartAll(loaded, store), stop).WaitAsync(stop).GetAwaiter().GetResult();
        foreach (var warning in runs.SelectMany(Rerun.Warnings))
        {
            terminal.Log.Warning("{Warning}", warning);
        }

        Feasibility.CheckResultsFit(runs, cache);
        if (parsed.GetValue(dryRun))
        {
            var plan = new Runner(runs, cache, terminal) { ToRefresh = toRefresh }.Replay();
            TerminalWriter.Write(terminal.Screen, PlanLayout.Blocks(runs, plan, threads));
            return ExitCode.Success;
        }

        if (cluster is null)
        {
            CheckThisMachine(Workload.Sum(runs.ConvertAll(run => run.Workload)), threads);
        }

        // Compute and write, unless the folder already holds this very run.
        using var claimed = named is null
            ? OutputFolder.ClaimNew(folder, terminal.Log)
            : OutputFolder.Claim(folder, terminal.Log);
        folder = claimed.Folder;
        cache = Cache(parsed, folder, backend.Backend);
        var runner = new Runner(runs, cache, terminal);
        var arguments = parsed.Tokens.Select(token => token.Value);
        var record = Provenance.Describe(runs, arguments, backend.Backend, executors.Name(parsed), threads, started);
        record = record with { Note = OneLine(parsed.GetValue(note)) };
        var mustCompute = parsed.GetValue(noCache) || toRefresh.Length > 0;
        if (claimed.Begin(record, loaded, parsed.GetValue(overwrite), mustCompute) is not { } begun)
        {
            var unchanged = $"{folder.Path} already holds this very run, and was left as it is.";
            return Conclude(RunAnalysis.Open(folder), unchanged, parsed);
        }

        foreach (var method in toRefresh)
        {
            Array.ForEach([units.CacheFolder(parsed), cache.Folder, cache.FolderOfRun], one => UnitCache.Clear(one, method));
            UnitCache.ClearCalls(cache.FolderOfRun, method);
        }

        string[] workerOptions = [.. compute.ForWorker(backend), .. data.ForWorker(parsed), ExternalMethod.AllowOption];
        IExecutor executor = cluster is null
            ? new LocalExecutor(cache, backend.Backend, threads, memory) { Announce = Announce }
            : new SlurmExecutor(cluster, folder, claimed.Files, cache, workerOptions, terminal.Log);
        var report = new RunSession(claimed, begun, runner, terminal, data.IsOffline(parsed)).Complete(executor, stop);
        return Conclude(report, Outcome(report, folder), parsed);
    }

    private static string? OneLine(string? text) =>
        text is null ? null : string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();

    private static string Outcome(RunReport report, ResultsFolder folder)
    {
        if (report.Run.Status != RunRecord.Failed)
        {
            return $"Results are in {folder.Path}; open {folder.At("index.html")}";
        }

        var failed = report.Run.Experiments.Where(experiment => experiment.Error is not null).Select(one => one.Name);
        var kept = report.Folder == folder ? "" : $" The earlier run stays in {folder.Path}.";
        return $"This run failed, as {Names.Listed(failed)} did not finish.{kept} Mend the cause above, and run it again.";
    }

    /// <summary>Each name may be a label too, or several apart by commas.</summary>
    private static Method[] MethodsNamed(string[] options, Manifest[] manifests)
    {
        var all = manifests.SelectMany(manifest => manifest.AllMethods).ToList();
        var known = all.ConvertAll(method => method.KnownName);
        string Find(string text) =>
            KnownName.Find(text, known)
            ?? throw new BadInputException(
                $"--refresh {text}: this run has no such method.{Suggestion.For(text, known.Select(one => one.Name).Distinct())}"
            );
        var names = options.SelectMany(option => option.Split(',', StringSplitOptions.TrimEntries)).Select(Find).ToList();
        return [.. all.Where(method => names.Contains(method.Name))];
    }

    /// <summary>Prints the summary, and returns the exit code.</summary>
    private int Conclude(RunReport report, string lastLine, ParseResult parsed)
    {
        TerminalWriter.Write(terminal.Window, TerminalSummary.Of(report));
        terminal.Output.WriteLine($"\n{lastLine}");
        if (report.Run.Status == RunRecord.Failed)
        {
            return ExitCode.Failure;
        }

        var fallsShort = report.RefusalCount > 0 || report.Claims.Any(claim => claim.Verdict == Verdict.Differs);
        return parsed.GetValue(strict) && fallsShort ? ExitCode.Difference : ExitCode.Success;
    }

    private void Announce(string command) => terminal.Log.Debug("Starting {Command}", command);

    private void CheckThisMachine(Workload workload, int threads)
    {
        Feasibility.CheckUnitsFit(workload);
        if (Feasibility.LongRunWarning(workload, threads) is { } warning)
        {
            terminal.Log.Warning("{Warning}", warning);
        }
    }

    /// <summary>
    /// Without the shared cache, units are kept in the results folder until the run has finished, so it still resumes.
    /// </summary>
    private UnitCache Cache(ParseResult parsed, ResultsFolder folder, Backend backend)
    {
        var shared = parsed.GetValue(noCache) ? OutputFolder.ScratchOf(folder) : units.CacheFolder(parsed);
        return new UnitCache(shared, OutputFolder.ScratchOfPrograms(folder), backend);
    }
}
