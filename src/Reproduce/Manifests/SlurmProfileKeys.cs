using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>The small YAML file that <c>--slurm-profile</c> names.</summary>
internal static class SlurmProfileKeys
{
    private static readonly Key<string?> Partition = Key.Optional(
        "partition",
        Types.Text,
        "The partition; by default the cluster's."
    );

    private static readonly Key<string?> Account = Key.Optional("account", Types.Text, "The account to charge.");

    private static readonly Key<string> Time = Key.WithDefault(
        "time",
        "'60'",
        Types.Text,
        "Each task's time limit, as sbatch --time takes it."
    );

    private static readonly Key<string?> Memory = Key.Optional(
        "memory",
        Types.Text,
        "Each task's memory, as sbatch --mem takes it; by default, what its largest units need."
    );

    private static readonly Key<int> Cpus = Key.WithDefault("cpus", "1", Types.Whole(1, 4096), "Each task's cores.");

    private static readonly Key<string[]> Options = Key.WithDefault(
        "options",
        "[]",
        Types.ListOf(Types.Text, 0),
        "More arguments for sbatch, such as --qos=short."
    );

    private static readonly Key<double> TaskSeconds = Key.WithDefault(
        "task-seconds",
        "60",
        Types.Positive,
        "Units are batched until a task has about this much work."
    );

    private static readonly Key<int> Retries = Key.WithDefault(
        "retries",
        "2",
        Types.Whole(0, 20),
        "How often the units of a killed or timed-out task are sent again."
    );

    private static readonly Key<int?> MaxTasks = Key.OptionalValue(
        "max-tasks",
        Types.Whole(1),
        "The most tasks in the queue at once, for a limit such as MaxSubmitJobs."
    );

    public static Key[] All { get; } = [Partition, Account, Time, Memory, Cpus, Options, TaskSeconds, Retries, MaxTasks];

    /// <summary>With no file, or an empty one, all is by default.</summary>
    public static SlurmProfile Load(string? path)
    {
        var problems = new Problems();
        var given = path is null ? null : YamlReader.ReadFile(path, problems);
        if (given is null or Scalar { IsEmpty: true })
        {
            given = new Mapping(new SourceLocation("the Slurm profile"), []);
        }

        var fields = Types.FieldsOf(All).Load(given, problems);
        return new SlurmProfile(
            fields.Get(Partition),
            fields.Get(Account),
            fields.Get(Time),
            fields.Get(Memory),
            fields.Get(Cpus),
            fields.Get(Options),
            fields.Get(TaskSeconds),
            fields.Get(Retries),
            fields.Get(MaxTasks)
        );
    }
}
