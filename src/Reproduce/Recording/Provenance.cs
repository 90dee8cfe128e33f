using System.Runtime.InteropServices;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Stages;

namespace Reproduce.Recording;

/// <summary>What <c>run.json</c> says of how a run was made. It names no host, and no path that the user did not type.</summary>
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
        var standIns = runs.SelectMany(run => run.Datasets)
            .Where(dataset => dataset.StandsInFor is not null)
            .DistinctBy(dataset => dataset.Name)
            .Count();
        return new(
            RunRecord.CurrentFormat,
            RunRecord.Running,
            string.Join(' ', arguments.Select(Names.ForShell).Prepend("reproduce")),
            runs.Select(run => run.Manifest.Common.Seed).Distinct().ToArray() is [var seed] ? seed : null,
            Commit(),
            new(Installation.Version, RuntimeInformation.FrameworkDescription, UnitCache.Code),
            new(
                $"{RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}",
                Processor(),
                Environment.ProcessorCount,
                Limits.Memory
            ),
            new(backend.Name, backend.Description),
            executor,
            threads,
            Names.Hash(
                string.Join(
                    '\n',
                    runs.Select(run =>
                        $"{run.Manifest.Name} {run.Manifest.Resolved.Line} {string.Join(' ', run.Datasets.Select(dataset => dataset.GraphSha256))}"
                    )
                )
            ),
            started,
            [.. runs.Select(run => run.Record)]
        )
        {
            Warning =
                standIns == 0
                    ? null
                    : $"Synthetic stand-ins replace {standIns} of the paper's graphs, so these are not the paper's results. {StandIn.Remedy}",
        };
    }

    private static string? Commit() =>
        Installation.Checkout is { } checkout
        && Path.Exists(Path.Combine(checkout, ".git"))
        && ExternalProgram.Find("git")?.Run(["describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"], checkout)
            is (true, var commit, _)
            ? commit
            : null;

    private static string Processor() =>
        (
            File.Exists("/proc/cpuinfo")
                ? File.ReadLines("/proc/cpuinfo")
                    .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                    ?.Split(':')[^1]
                    .Trim()
                : null
        )
        ?? Installation.Variable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
