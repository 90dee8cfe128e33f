using System.Runtime.InteropServices;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Commands.Output;

/// <summary>What <c>run.json</c> says of how a run was made. It names no host.</summary>
internal static class Provenance
{
    public static RunRecord Describe(
        IReadOnlyList<ExperimentRun> runs,
        IEnumerable<string> arguments,
        Backend backend,
        string executor,
        int threads,
        DateTimeOffset started
    )
    {
        var seeds = runs.Select(run => run.Manifest.Common.Seed).Distinct().ToList();
        var system = $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}";
        ExperimentRecord[] experiments = [.. runs.Select(run => run.Record)];
        var version = backend.Version == "" ? null : backend.Version;
        return new RunRecord(
            RunRecord.CurrentFormat,
            RunRecord.Running,
            Command: Names.CommandLine(["reproduce", .. arguments]),
            Seed: seeds.Count == 1 ? seeds[0] : null,
            Commit(),
            new VersionsRecord(Installation.Version, RuntimeInformation.FrameworkDescription, UnitCache.Code),
            new MachineRecord(system, Processor(), Environment.ProcessorCount, Limits.Memory),
            new BackendRecord(backend.Name, backend.Description) { Version = version },
            executor,
            threads,
            RunChanges.Fingerprint(runs.Select(run => run.Manifest), experiments),
            started,
            experiments
        )
        {
            Warning = StandInWarning(runs),
        };
    }

    private static string? StandInWarning(IReadOnlyList<ExperimentRun> runs)
    {
        var standIns = runs.SelectMany(run => run.Datasets).Where(dataset => dataset.StandsInFor is not null);
        var count = standIns.DistinctBy(dataset => dataset.Name).Count();
        return count == 0
            ? null
            : $"Synthetic stand-ins replace {count} of the paper's graphs, so these are not the paper's results. {StandIn.Remedy}";
    }

    private static string? Commit()
    {
        if (Installation.Checkout is not { } checkout || !Path.Exists(Path.Combine(checkout, ".git")))
        {
            return Installation.Commit;
        }

        var answer = ExternalProgram
            .Find("git")
            ?.Run(["describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"], checkout);
        return answer is { Succeeded: true } ? answer.Output : null;
    }

    private static string Processor()
    {
        var lines = File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [];
        var model = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        return model?.Split(':')[^1].Trim()
            ?? Installation.Variable("PROCESSOR_IDENTIFIER")
            ?? $"{RuntimeInformation.ProcessArchitecture}";
    }
}
