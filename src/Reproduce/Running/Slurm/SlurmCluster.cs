using System.Text.RegularExpressions;
using Polly;
using Polly.Retry;
using Reproduce.Machine;
using Reproduce.Manifests;
using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>The cluster does not answer, through no fault of the run. The message says what to do.</summary>
internal sealed class ClusterException(string message) : Exception(message);

/// <summary>The four Slurm commands that are used. <c>sacct</c> is not among them, as it needs an accounting database.</summary>
internal sealed partial class SlurmCluster(SlurmProfile profile, ILogger log)
{
    /// <summary>The default of MaxArraySize, for a cluster that does not show its configuration.</summary>
    private const int UsualArraySize = 1001;

    /// <summary>From one second on, doubling: about four minutes in all.</summary>
    private const int SubmissionRetries = 8;

    // A user's defaults for these commands are filters, which would hide our jobs. Those for sbatch are meant, but for one.
    private readonly ExternalProgram sbatch = Require("sbatch").With("SBATCH_WAIT", null);
    private readonly ExternalProgram squeue = Require("squeue").Without("SQUEUE_");
    private readonly ExternalProgram scancel = Require("scancel").Without("SCANCEL_");

    /// <summary>Where our jobs go: as the profile says, until sbatch has said. Null for the cluster that we are on.</summary>
    private string? cluster = profile.Clusters ?? Installation.Variable("SBATCH_CLUSTERS");

    public SlurmProfile Profile => profile;

    private string HomeConfiguration => field ??= Configuration([]);

    /// <summary>Naming a cluster needs the accounting database, so the one that we are on is not named.</summary>
    private string[] ClusterOption =>
        cluster is null || cluster == ClusterName().Match(HomeConfiguration).Groups[1].Value ? [] : [$"--clusters={cluster}"];

    /// <summary>Indices stay below MaxArraySize, and max_array_tasks may bound their number further.</summary>
    public static int MostTasks(string configuration)
    {
        var limits = ArrayLimit().Matches(configuration).Select(limit => int.Parse(limit.Groups[1].Value));
        var most = limits.DefaultIfEmpty(UsualArraySize).Min();
        BadInputException.ThrowUnless(
            most > 0,
            "This cluster has job arrays switched off (MaxArraySize = 0). "
                + "Run `reproduce run` inside one job instead, with --executor local."
        );
        return most;
    }

    public int MostTasks()
    {
        var allowed = MostTasks(ClusterOption.Length == 0 ? HomeConfiguration : Configuration(ClusterOption));
        return Math.Min(allowed, profile.MaxTasks ?? allowed);
    }

    /// <summary>Returns the job's number, or null if the user may not have so many jobs in the queue.</summary>
    public string? Submit(string jobName, IEnumerable<string> arguments, CancellationToken stop)
    {
        ValueTask BeforeRetry(OnRetryArguments<ProgramOutcome> failure)
        {
            log.Warning("sbatch failed, and is tried again: {Reason}", OneLine(failure.Outcome.Result!));
            return default;
        }

        var retry = new RetryStrategyOptions<ProgramOutcome>
        {
            ShouldHandle = new PredicateBuilder<ProgramOutcome>().HandleResult(IsTransient),
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromSeconds(1),
            MaxRetryAttempts = SubmissionRetries,
            OnRetry = BeforeRetry,
        };
        var isRetry = false;
        ProgramOutcome Attempt(CancellationToken _)
        {
            // A submission whose answer timed out may have gone through.
            if (isRetry)
            {
                Cancel(jobName);
            }

            isRetry = true;
            return sbatch.Run(["--parsable", $"--job-name={jobName}", .. arguments]);
        }

        return JobOf(new ResiliencePipelineBuilder<ProgramOutcome>().AddRetry(retry).Build().Execute(Attempt, stop));
    }

    /// <summary>The tasks that the controller still knows; null if it did not answer.</summary>
    public List<QueuedTask>? Tasks(string job)
    {
        string[] everyTask = ["--noheader", "--array", "--all", "--states=all"];
        var answer = squeue.Run([.. everyTask, .. ClusterOption, $"--jobs={job}", $"--format={QueuedTask.Format}"]);
        if (!answer.Succeeded)
        {
            // The controller forgets a job MinJobAge after its end.
            return answer.Errors.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase) ? [] : null;
        }

        return [.. answer.Output.Split('\n').Select(QueuedTask.Parse).OfType<QueuedTask>()];
    }

    /// <summary>
    /// Slurm shows one reason for a job that may go to several partitions: that of whichever it tried last. Their time
    /// limits can be looked up. Of their other limits nothing is known, so the job is given the benefit of the doubt.
    /// </summary>
    public bool MayStartInAnotherPartition(string job, string reason)
    {
        var answer = squeue.Run(["--noheader", "--all", .. ClusterOption, $"--jobs={job}", "--format=%P %l"]);
        if (answer.Output.Split('\n')[^1].Split(' ') is not [var partitions, var time] || !partitions.Contains(','))
        {
            return false;
        }

        if (reason != "PartitionTimeLimit")
        {
            return !reason.StartsWith("Dependency", StringComparison.Ordinal);
        }

        var sinfo = ExternalProgram.Find("sinfo")?.Without("SINFO_");
        var limits = sinfo?.Run(["--noheader", .. ClusterOption, $"--partition={partitions}", "--format=%l"]).Output ?? "";
        var lines = limits.Split('\n').Where(line => !line.StartsWith("CLUSTER", StringComparison.Ordinal));
        return lines.Any(limit => Seconds(limit) >= Seconds(time));
    }

    public void Cancel(string jobName) =>
        scancel.Run([.. ClusterOption, $"--name={jobName}", $"--user={Environment.UserName}"], seconds: 20);

    /// <summary>Of [[days-]hours:]minutes:seconds. Anything else, such as "infinite", is no limit.</summary>
    private static double Seconds(string time)
    {
        int[] units = [1, 60, 3600, 86_400];
        var parts = time.Trim().Split('-', ':').Reverse().ToList();
        return parts.TrueForAll(part => int.TryParse(part, out _))
            ? parts.Zip(units, (part, unit) => double.Parse(part) * unit).Sum()
            : double.PositiveInfinity;
    }

    private static string Configuration(string[] options) =>
        ExternalProgram.Find("scontrol")?.Run([.. options, "show", "config"]).Output ?? "";

    private static bool IsTransient(ProgramOutcome answer) =>
        !answer.Succeeded && (answer.HasTimedOut || BusyController().IsMatch(answer.Errors));

    private static string OneLine(ProgramOutcome answer) => answer.Errors.ReplaceLineEndings(" ").TrimEnd('.');

    private static ExternalProgram Require(string name) =>
        ExternalProgram.Find(name)
        ?? throw new BadInputException(
            $"--executor slurm needs {name}, which is not on the PATH. "
                + "Run on a cluster's login node (perhaps after `module load slurm`), or use --executor local."
        );

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]+)")]
    private static partial Regex ArrayLimit();

    [GeneratedRegex(@"^ClusterName\s*=\s*(\S+)", RegexOptions.Multiline)]
    private static partial Regex ClusterName();

    [GeneratedRegex("timed out|unable to contact|temporarily|zero bytes|standby mode", RegexOptions.IgnoreCase)]
    private static partial Regex BusyController();

    /// <summary>Sites' wrappers print lines of their own around it.</summary>
    [GeneratedRegex(@"^([0-9]+)(?:;(\S+))?\s*$", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex JobLine();

    private string? JobOf(ProgramOutcome answer)
    {
        if (IsTransient(answer))
        {
            throw new ClusterException($"sbatch failed {SubmissionRetries + 1} times: {OneLine(answer)}.");
        }

        if (!answer.Succeeded && answer.Errors.Contains("MaxSubmitJob", StringComparison.Ordinal))
        {
            return null;
        }

        BadInputException.ThrowUnless(
            answer.Succeeded,
            $"sbatch refused the job: {OneLine(answer)}. Check the profile given with --slurm-profile."
        );
        var line = JobLine().Match(answer.Output);
        BadInputException.ThrowUnless(
            line.Success,
            $"sbatch gave no job's number, but '{answer.Output}'. Check the `options` of the profile given with --slurm-profile."
        );
        cluster = line.Groups[2].Success ? line.Groups[2].Value : cluster;
        return line.Groups[1].Value;
    }
}
