using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Running.Slurm;

/// <summary>What to ask of a cluster, from a small YAML file.</summary>
internal sealed record SlurmProfile(YamlValue Values)
{
    public static Key[] Keys { get; } =
    [
        new("partition", Shape.Text, "The partition; by default the cluster's."),
        new("account", Shape.Text, "The account to charge."),
        new("time", Shape.Text, "Each task's time limit, as sbatch --time takes it.", "'60'"),
        new("memory", Shape.Text, "Each task's memory, as sbatch --mem takes it; by default, what its largest units need."),
        new("cpus", Shape.Whole(1, 4096), "Each task's cores.", "1"),
        new("options", Shape.ListOf(Shape.Text, 0), "More arguments for sbatch, such as --qos=short.", "[]"),
        new("task-seconds", Shape.Positive, "Units are batched until a task has about this much work.", "60"),
        new("retries", Shape.Whole(0, 20), "How often the units of a killed or timed-out task are sent again.", "2"),
    ];

    public int Cpus => Values["cpus"].Integer;

    public int Retries => Values["retries"].Integer;

    public double TaskEffort => Values["task-seconds"].Number * Cpus;

    public static SlurmProfile Load(string? path)
    {
        var problems = new Problems();
        var given = path is null ? null : YamlReader.ReadFile(path, problems);
        var values = Key.Fields(Keys)
            .Check(given is null or Scalar { IsEmpty: true } ? new Mapping(new("the Slurm profile"), []) : given, problems);
        problems.ThrowIfAny();
        return new(values);
    }

    public IEnumerable<string> Arguments(double neededBytes)
    {
        string? Option(string name, string key) => Values.Find(key) is { } value ? $"--{name}={value.Text}" : null;

        // Slurm refuses --mem together with its other ways of asking for memory.
        var estimate = Values["options"].Texts.Any(option => option.StartsWith("--mem", StringComparison.Ordinal))
            ? null
            : $"--mem={Math.Ceiling(neededBytes / (1 << 20))}M";
        string?[] own =
        [
            Option("partition", "partition"),
            Option("account", "account"),
            Option("time", "time"),
            Option("mem", "memory") ?? estimate,
            $"--cpus-per-task={Cpus}",
        ];
        return own.OfType<string>().Concat(Values["options"].Texts);
    }
}
