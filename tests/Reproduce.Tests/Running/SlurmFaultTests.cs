using Reproduce.Manifests;
using Reproduce.Running.Slurm;

namespace Reproduce.Tests.Running;

/// <summary>What busy clusters do, and a test cluster does not.</summary>
public class SlurmFaultTests : MockCluster
{
    [SlowFact]
    public void A_submission_that_times_out_is_cancelled_and_sent_again_and_followed_on_the_cluster_that_took_it()
    {
        Mock(
            "sbatch",
            $"""
            [ $count = 1 ] && echo 'sbatch: error: Socket timed out on send/recv operation' >&2 && exit 1
            {RunTasks}echo 'Welcome to the site'; echo '7;there'; echo 'Have a nice day'
            """
        );
        Mock("squeue", "echo 'CLUSTER: there'; [ $count = 2 ] || echo '0 PENDING ReqNodeNotAvail, Reserved for maintenance'");
        RunTiny().Expect(0, "tried again", "Job 7 is pending: ReqNodeNotAvail, Reserved for maintenance", "1 unit computed");
        var commands = Calls("s").Select(call => call.Split(' ')[0]).Where(command => command != "scontrol");
        Assert.Equal(["scancel", "sbatch", "scancel", "sbatch"], commands.Take(4));
        Assert.All([.. Calls("squeue"), Calls("scancel")[^1]], call => Assert.Contains("--clusters=there", call));
        Assert.All(Calls("squeue"), call => Assert.Contains("--jobs=7 ", call));
    }

    [SlowFact]
    public void Arrays_keep_to_max_tasks_and_shrink_until_the_queue_takes_them()
    {
        Mock(
            "sbatch",
            $"""
            case "$*" in *--array=0-[1-9]*) echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1 ;; esac
            {RunTasks}echo '7;here'
            """
        );
        var manifest = Write("e.yaml", Tiny.Replace("[ct]", "[ct, sp, hops, resistance, commute-cost]"));
        Finish(Submit("task-seconds: 1e-9\nmax-tasks: 3", [manifest])).Expect(0, "3 tasks are more", "5 units in 1 task");
        Assert.DoesNotContain("--clusters", Calls("squeue")[0]);
    }

    [SlowFact]
    public void A_task_waits_for_files_that_its_node_does_not_see_yet()
    {
        Mock(
            "sbatch",
            $"""
            mv out/slurm/array-1/task-0.units hidden.units
            mv out/e/manifest.yaml hidden.yaml
            (
              sleep 1; mv hidden.units out/slurm/array-1/task-0.units
              until grep -qs Waiting out/slurm/array-1/task-0.log; do sleep 0.1; done; mv hidden.yaml out/e/manifest.yaml
            ) &
            {RunTasks}echo 7
            """
        );
        RunTiny("retries: 0").Expect(0, "1 unit computed");
    }

    [SlowFact]
    public void A_completed_tasks_results_are_waited_for_and_not_computed_again()
    {
        Mock("sbatch", $"{RunTasks}mv cache hidden; mv out/slurm/array-1/task-0.ended hidden.ended; echo 7");
        Mock("squeue", "(sleep 0.5; mv hidden cache) >/dev/null 2>&1 &\necho '0 COMPLETED None'");
        RunTiny("retries: 0").Expect(0, "1 unit computed");
    }

    [SlowFact]
    public void A_task_that_runs_out_of_time_is_sent_again_as_long_as_it_gets_something_done()
    {
        // The first task does one unit of its list, and the second none.
        const string List = "out/slurm/array-1/task-0";
        Mock(
            "sbatch",
            $"""
            echo 7; [ $count = 1 ] || exit 0
            grep -m1 . {List}.units >one; mv one {List}.units
            {RunTasks}mv {List}.ended .
            """
        );
        Mock("squeue", "echo '0 TIMEOUT TimeLimit'");
        Finish(Submit("retries: 0", [Write("e.yaml", Tiny.Replace("[ct]", "[ct, sp]"))])).Expect(3, "raise `time`", "1 time.");
        Assert.Equal(2, Calls("sbatch").Length);
    }

    [Theory]
    [InlineData("PartitionTimeLimit", true)]
    [InlineData("QOSMaxWallDurationPerJobLimit", true)]
    [InlineData("AssocMaxMemPerNode", true)]
    [InlineData("QOSMinGRES", true)]
    [InlineData("DependencyNeverSatisfied", true)]
    [InlineData("Dependency", false)]
    [InlineData("Priority", false)]
    [InlineData("PartitionDown", false)]
    [InlineData("QOSMaxCpuPerUserLimit", false)]
    [InlineData("AssocGrpCpuLimit", false)]
    [InlineData("JobHeldAdmin", false)]
    public void Only_a_reason_that_cannot_clear_stops_the_wait(string reason, bool stops) =>
        Assert.Equal(stops, QueuedTask.Parse($"0 PENDING {reason}")!.CannotStart);

    [Theory]
    [InlineData("[--qos=a, --clusters=there]", "there")]
    [InlineData("[-M, there]", "there")]
    [InlineData("[-Mthere]", "there")]
    [InlineData("[--cluster-constraint=fast]", null)]
    public void The_profile_says_where_a_killed_runs_jobs_are(string options, string? clusters) =>
        Assert.Equal(clusters, SlurmProfileKeys.Load(Write("profile.yaml", $"options: {options}")).Clusters);
}
