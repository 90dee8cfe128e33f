using System.CommandLine;
using GraphDistances.LinearAlgebra;
using Reproduce.Claims;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Documents.Writers;
using Reproduce.Kinds;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Recording;
using Reproduce.Reports;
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

    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace an earlier run in that folder." };
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print what is cached and what would run." };
    private readonly Option<bool> noCache = new("--no-cache") { Description = "Neither read nor fill the shared cache." };
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Refuse stand-in data, and exit 1 if a claim differs.",
    };

    private readonly Option<string> executor = OptionValues.Named(
        "--executor",
        "local|slurm",
        "Where units are computed. By default, here."
    );

    private readonly Option<string> slurmProfile = OptionValues.Named(
        "--slurm-profile",
        "FILE",
        "The partition, account and limits to ask of Slurm."
    );

    private readonly ManifestOptions manifests;
    private readonly DataOptions data;
    private readonly ComputeOptions compute;
    private readonly UnitOptions units;
    private readonly Terminal terminal;

    public RunCommand(Terminal terminal, CancellationToken stop)
        : base("run", "Run experiments, and write their tables, figures and verdicts.")
    {
        this.terminal = terminal;
        this.AddAll(output, overwrite, dryRun, noCache, strict, executor, slurmProfile);
        manifests = new(this);
        data = new(this);
        compute = new(this);
        units = new(this);
        SetAction(parsed => Run(parsed, stop));
    }

    private int Run(ParseResult parsed, CancellationToken stop)
    {
        var started = DateTimeOffset.UtcNow;
        var log = terminal.Log;
        var threads = compute.Threads(parsed);
        var files = data.Open(parsed, log);
        var loaded = manifests.Load(parsed, files.Catalog);
        var (backend, backendOptions) = compute.Backend(parsed, log);
        using var computation = new Computation(backend, threads);

        // Without the shared cache, units are kept in the results folder until the run has finished, so it still resumes.
        var folder = parsed.GetValue(output) is { } named ? new ResultsFolder(named) : OutputFolder.Fresh();
        var cache = new UnitCache(parsed.GetValue(noCache) ? OutputFolder.ScratchOf(folder) : units.CacheFolder(parsed), backend);
        var usesSlurm = parsed.Checked(executor, Types.Choice("executor", "local", "slurm"), "local") == "slurm";
        BadInputException.ThrowUnless(
            usesSlurm || parsed.GetValue(slurmProfile) is null,
            "--slurm-profile has no effect without --executor slurm. Add that."
        );
        var profile = SlurmProfileKeys.Load(parsed.GetValue(slurmProfile));
        var cluster = usesSlurm && !parsed.GetValue(dryRun) ? new SlurmCluster() : null;

        var store = new DatasetStore(files, allowsStandIns: !parsed.GetValue(strict), log);
        var runs = Task.Run(() => ExperimentKinds.StartAll(loaded, store), stop).WaitAsync(stop).GetAwaiter().GetResult();
        var runner = new Runner(runs, cache, terminal);
        if (parsed.GetValue(dryRun))
        {
            TerminalWriter.Write(terminal.Screen, PlanLayout.Blocks(runner));
            return ExitCode.Success;
        }

        IExecutor chosen = cluster is null
            ? new LocalExecutor(cache, backend, threads, units.Memory(parsed))
            : new SlurmExecutor(cluster, profile, folder, cache, [.. backendOptions, .. data.ForWorker(parsed)], log);
        if (cluster is null)
        {
            Schedule.CheckFits(runs.SelectMany(run => run.Stage?.Units ?? []));
        }

        using var claimed = new OutputFolder(folder);
        var record = Provenance.Describe(
            runs,
            parsed.Tokens.Select(token => token.Value),
            backend,
            chosen.Name,
            threads,
            started
        );
        var isNew = claimed.Prepare(record, parsed.GetValue(overwrite), mustCompute: parsed.GetValue(noCache));
        var report = isNew
            ? new RunSession(claimed, record, runs, runner, terminal).Complete(chosen, stop)
            : RunReport.Open(folder);

        TerminalWriter.Write(terminal.Screen, ReportLayout.Summary(report));
        terminal.Output.WriteLine(
            isNew
                ? $"\nResults are in {folder.Path}; open {folder.At("index.html")}"
                : $"\n{folder.Path} already holds this very run, and was left as it is."
        );
        return report.Run.Status == RunRecord.Failed ? ExitCode.Failure
            : parsed.GetValue(strict) && report.Claims.Any(claim => claim.Verdict == Verdict.Differs) ? ExitCode.Difference
            : ExitCode.Success;
    }
}
