using System.Text.RegularExpressions;

namespace Reproduce.Running.Slurm;

/// <summary>A task of a job array, as squeue shows it. The state is null once the controller has forgotten the task.</summary>
internal sealed partial record QueuedTask(int Index, string? State, string Reason)
{
    public const string Format = "%K %T %r";

    public const string Completed = "COMPLETED";
    public const string TimedOut = "TIMEOUT";
    public const string OutOfMemory = "OUT_OF_MEMORY";

    /// <summary>Any other state, such as suspended or requeued, may still lead to results.</summary>
    private static readonly string[] EndStates =
    [
        Completed,
        TimedOut,
        OutOfMemory,
        "CANCELLED",
        "FAILED",
        "NODE_FAIL",
        "BOOT_FAIL",
        "DEADLINE",
        "PREEMPTED",
    ];

    public bool HasEnded => State is null || EndStates.Contains(State);

    public bool IsPending => State == "PENDING";

    /// <summary>Whether it asks for what it can never get. Limits on a user's total clear as other jobs end.</summary>
    public bool CannotStart => IsPending && LastingReason().IsMatch(Reason);

    /// <summary>What to change in the profile if it cannot start.</summary>
    public string Remedy
    {
        get
        {
            bool Mentions(params string[] words) => words.Any(word => Reason.Contains(word, StringComparison.Ordinal));
            if (Mentions("Time", "WallDuration", "Minutes"))
            {
                return "Lower `time`, or name another `partition`,";
            }

            return Mentions("Account") ? "Correct `account`" : "Check `partition`, `cpus`, `memory` and `options`";
        }
    }

    /// <summary>Null for any other line, such as the heading that names a cluster.</summary>
    public static QueuedTask? Parse(string line)
    {
        var words = line.Trim().Split(' ', 3);
        return words.Length > 1 && int.TryParse(words[0], out var index)
            ? new QueuedTask(index, words[1], words.ElementAtOrDefault(2) ?? "None")
            : null;
    }

    [GeneratedRegex(
        "^(Partition(TimeLimit|NodeLimit|MinNodes|MaxNodes|Config)|BadConstraints|DependencyNeverSatisfied|MaxMemPerLimit"
            + "|Invalid(Account|QOS)|(Account|QOS)NotAllowed|QOSMin[A-Za-z]+|(QOS|Assoc)Max[A-Za-z]+Per(Job|Node)(Limit)?)$"
    )]
    private static partial Regex LastingReason();
}
