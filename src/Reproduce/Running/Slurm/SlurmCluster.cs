using System.Text.RegularExpressions;
using Reproduce.Machine;
using Reproduce.Settings;

namespace Reproduce.Running.Slurm;

/// <summary>The four Slurm commands that are used. <c>sacct</c> is not among them, as it needs an accounting database.</summary>
internal sealed partial class SlurmCluster(SlurmProfile profile)
{
    /// <summary>The default of MaxArraySize, for a cluster that does not show its configuration.</summary>
    private const int UsualArraySize = 1001;

    /// <summary>Any other state, such as suspended or requeued, may still lead to results.</summary>
    private static readonly string[] Ended =
    [
        "COMPLETED",
        "CANCELLED",
        "FAILED",
        "TIMEOUT",
        "OUT_OF_MEMORY",
        "NODE_FAIL",
        "BOOT_FAIL",
        "DEADLINE",
        "PREEMPTED",
    ];

    private readonly ExternalProgram sbatch = Require("sbatch");
    private readonly ExternalProgram squeue = Require("squeue");
    private readonly ExternalProgram scancel = Require("scancel");

    public SlurmProfile Profile => profile;

    /// <summary>Indices stay below MaxArraySize, and max_array_tasks may bound their number further.</summary>
    public static int MostTasks(string configuration)
    {
        var limits = ArrayLimit().Matches(configuration).Select(limit => int.Parse(limit.Groups[1].Value));
        var most = limits.DefaultIfEmpty(UsualArraySize).Min();
        BadInputException.ThrowUnless(
            most > 0,
            "This cluster has job arrays switched off (MaxArraySize = 0). Run `reproduce run` inside one job instead, with --executor local."
        );
        return most;
    }

    public static int MostTasks() => MostTasks(ExternalProgram.Find("scontrol")?.Run(["show", "config"]).Output ?? "");

    /// <summary>Returns the job's number.</summary>
    public string Submit(IEnumerable<string> arguments)
    {
        var answer = sbatch.Run(["--parsable", .. arguments]);
        BadInputException.ThrowUnless(
            answer.Succeeded,
            $"sbatch refused the job: {answer.Errors.ReplaceLineEndings(" ")} Check the profile given with --slurm-profile."
        );
        return answer.Output.Split('\n')[^1].Split(';')[0];
    }

    /// <summary>The tasks that are still waiting or running; null if the controller did not answer.</summary>
    public List<int>? Active(string job)
    {
        var answer = squeue.Run(["--noheader", "--array", "--all", "--states=all", $"--jobs={job}", "--format=%K %T"]);
        if (!answer.Succeeded)
        {
            // The controller forgets a job MinJobAge after its end.
            return answer.Errors.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase) ? [] : null;
        }

        var active = new List<int>();
        foreach (var line in answer.Output.Split('\n'))
        {
            var words = line.Trim().Split(' ');
            if (int.TryParse(words[0], out var task) && !Ended.Contains(words[^1]))
            {
                active.Add(task);
            }
        }

        return active;
    }

    public void Cancel(string jobName) => scancel.Run([$"--name={jobName}", $"--user={Environment.UserName}"], seconds: 20);

    private static ExternalProgram Require(string name) =>
        ExternalProgram.Find(name)
        ?? throw new BadInputException(
            $"--executor slurm needs {name}, which is not on the PATH. Run on a cluster's login node (perhaps after `module load slurm`), or use --executor local."
        );

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]+)")]
    private static partial Regex ArrayLimit();
}
