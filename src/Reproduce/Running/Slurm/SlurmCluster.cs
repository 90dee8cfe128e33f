using System.Text.RegularExpressions;
using Reproduce.Machine;

namespace Reproduce.Running.Slurm;

/// <summary>The four Slurm commands that are used. <c>sacct</c> is not among them, as it needs an accounting database.</summary>
internal sealed partial class SlurmCluster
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

    /// <summary>Indices stay below MaxArraySize, and max_array_tasks may bound their number further.</summary>
    public static int MostTasks(string configuration) =>
        ArrayLimit().Matches(configuration).Select(limit => int.Parse(limit.Groups[1].Value)).DefaultIfEmpty(UsualArraySize).Min()
            is > 0
                and var most
            ? most
            : throw new BadInputException(
                "This cluster has job arrays switched off (MaxArraySize = 0). Run `reproduce run` inside one job instead, with --executor local."
            );

    public static int MostTasks() => MostTasks(ExternalProgram.Find("scontrol")?.Run(["show", "config"]).Output ?? "");

    /// <summary>Returns the job's number.</summary>
    public string Submit(IEnumerable<string> arguments) =>
        sbatch.Run(["--parsable", .. arguments]) is var (succeeded, output, errors) && succeeded
            ? output.Split('\n')[^1].Split(';')[0]
            : throw new BadInputException(
                $"sbatch refused the job: {errors.ReplaceLineEndings(" ")} Check the profile given with --slurm-profile."
            );

    /// <summary>The tasks that are still waiting or running; null if the controller did not answer.</summary>
    public int[]? Active(string job) =>
        squeue.Run(["--noheader", "--array", "--all", "--states=all", $"--jobs={job}", "--format=%K %T"]) switch
        {
            (true, var output, _) =>
            [
                .. output
                    .Split('\n')
                    .Select(line => line.Trim().Split(' '))
                    .Where(task => int.TryParse(task[0], out _) && !Ended.Contains(task[^1]))
                    .Select(task => int.Parse(task[0])),
            ],

            // The controller forgets a job MinJobAge after its end.
            (false, _, var errors) when errors.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase) => [],
            _ => null,
        };

    public void Cancel(string jobName) => scancel.Run([$"--name={jobName}", $"--user={Environment.UserName}"], seconds: 20);

    private static ExternalProgram Require(string name) =>
        ExternalProgram.Find(name)
        ?? throw new BadInputException(
            $"--executor slurm needs {name}, which is not on the PATH. Run on a cluster's login node (perhaps after `module load slurm`), or use --executor local."
        );

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]+)")]
    private static partial Regex ArrayLimit();
}
