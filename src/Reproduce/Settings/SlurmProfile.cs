namespace Reproduce.Settings;

/// <summary>What to ask of a cluster. The time and the memory are as sbatch takes them.</summary>
internal sealed record SlurmProfile(
    string? Partition,
    string? Account,
    string Time,
    string? Memory,
    int Cpus,
    string[] Options,
    double TaskSeconds,
    int Retries
)
{
    /// <summary>The work that a task should get, in seconds of one core.</summary>
    public double TaskEffort => TaskSeconds * Cpus;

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
}
