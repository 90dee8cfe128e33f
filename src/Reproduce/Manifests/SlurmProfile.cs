using System.Text.RegularExpressions;

namespace Reproduce.Manifests;

/// <summary>What to ask of a cluster. The time and the memory are as sbatch takes them.</summary>
internal sealed partial record SlurmProfile(
    string? Partition,
    string? Account,
    string Time,
    string? Memory,
    int Cpus,
    string[] Options,
    double TaskSeconds,
    int Retries,
    int? MaxTasks
)
{
    /// <summary>The work that a task should get, in seconds of one core.</summary>
    public double TaskEffort => TaskSeconds * Cpus;

    /// <summary>The clusters that the options name with -M or --clusters, in any of the spellings that sbatch takes.</summary>
    public string? Clusters =>
        ClustersOption().Match(string.Join(' ', Options)) is { Success: true } found ? found.Groups[1].Value : null;

    /// <summary>For sbatch.</summary>
    public IEnumerable<string> Arguments(double neededBytes)
    {
        // Slurm refuses --mem together with its other ways of asking for memory.
        var asksForMemory = Options.Any(option => option.StartsWith("--mem", StringComparison.Ordinal));
        var estimate = asksForMemory ? null : $"{Math.Ceiling(neededBytes / (1 << 20))}M";
        (string Name, string? Value)[] own =
        [
            ("partition", Partition),
            ("account", Account),
            ("time", Time),
            ("mem", Memory ?? estimate),
            ("cpus-per-task", $"{Cpus}"),
        ];
        return own.Where(option => option.Value is not null).Select(option => $"--{option.Name}={option.Value}").Concat(Options);
    }

    [GeneratedRegex(@"(?:^| )(?:-M ?|--clusters?[= ])(\S+)")]
    private static partial Regex ClustersOption();
}
