using System.Diagnostics;

namespace Reproduce.Tests.Running;

/// <summary>
/// Slurm's commands as shell scripts. sbatch runs the tasks at once, each with the memory that a cgroup of --mem would
/// leave it, and every call is noted in the file "calls".
/// </summary>
public abstract class MockCluster : Sandbox
{
    protected const string RunTasks = """
        for word; do
          case $word in --array=0-*) last=${word#*0-} ;; --mem=*M) size=${word#*=} ;; esac
          script=$word
        done
        export DOTNET_GCTotalPhysicalMemory=$(printf %x $((${size%M} << 20))) DOTNET_GCHeapHardLimitPercent=4B
        for task in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$task sh "$script"; done

        """;

    protected MockCluster()
    {
        Mock("sbatch", RunTasks + "echo 7");
        Mock("squeue", "");
        Mock("scancel", "");
        Mock("scontrol", "echo 'ClusterName = here'");
    }

    protected string[] Calls(string command) => [.. File.ReadLines(At("calls")).Where(call => call.StartsWith(command))];

    /// <summary>In the script, $count is the number of this call of the command, from 1.</summary>
    protected void Mock(string command, string script) =>
        WriteScript($"bin/{command}", $"echo \"{command} $*\" >>calls\ncount=$(grep -c ^{command} calls)\n{script}");

    protected Process Submit(string profile, string[] manifests, params (string, string?)[] environment) =>
        Start(
            RunArguments("out", [.. manifests, "--executor", "slurm", "--slurm-profile", Write("profile.yaml", profile)]),
            [PathWith(At("bin"), "sh", "grep", "seq", "sleep", "ls", "mv", "env"), .. environment]
        );

    protected Outcome RunTiny(string profile = "", params (string, string?)[] environment) =>
        Finish(Submit(profile, [Write("e.yaml", Tiny)], environment));
}
