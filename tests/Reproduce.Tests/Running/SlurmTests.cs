using GraphDistances;
using Reproduce.Machine;
using Reproduce.Running.Slurm;
using Reproduce.Tests.Methods;

namespace Reproduce.Tests.Running;

/// <summary>
/// Those that need a cluster run only under <c>tests/with-local-slurm</c>, never against whatever one the machine
/// belongs to.
/// </summary>
public class SlurmTests : Sandbox
{
    [Fact]
    public void Without_sbatch_the_error_says_so() =>
        Finish(Start(RunArguments("out", Write("e.yaml", Small), "--executor", "slurm"), ("PATH", "")))
            .Expect(2, "needs sbatch", "--executor local");

    [Fact]
    public void An_array_respects_both_of_the_clusters_limits()
    {
        Assert.Equal(7, SlurmCluster.MostTasks("MaxArraySize            = 7\nMaxJobCount = 3"));
        Assert.Equal(5, SlurmCluster.MostTasks("MaxArraySize = 7\nSchedulerParameters = defer,max_array_tasks=5"));
        Assert.Throws<BadInputException>(() => SlurmCluster.MostTasks("MaxArraySize = 0"));
        var units = Enumerable.Range(0, 100).Select(_ => CacheTests.Unit(10)).ToArray();
        Assert.Equal(
            [25, 25, 25, 25],
            Batches.Of(units, 24.9 * units[0].Effort, most: 1001).Select(batch => batch.Length)
        );
        Assert.Equal(units, Batches.Of(units, 1e-30, most: 7).SelectMany(batch => batch));
        Assert.Equal(7, Batches.Of(units, 1e-30, most: 7).Count);
    }

    [Fact]
    public void Two_stages_give_the_same_bytes_as_here_though_a_task_is_cancelled()
    {
        var process = Submit("task-seconds: 1e-9\ntime: '5'\npartition: main\noptions: [--hold, --comment=a b]");
        WaitUntil(() => Queue().Length == 4);
        Assert.True(Slurm("scancel", $"{Queue()[0].Split('_')[0]}_3").Succeeded);

        // Every job starts held, so that the cancellation cannot come too late.
        WaitUntil(() =>
        {
            Queue().Select(task => task.Split('_')[0]).Distinct().ToList().ForEach(job => Slurm("scontrol", "release", job));
            return process.WaitForExit(200);
        });
        Finish(process).Expect(0, "5 units in 4 tasks", "_3 ended with 1 unit left", "8 units computed");
        Run("local", At("e.yaml"), "--no-cache").Expect(0);
        Assert.Equal(Read("local/e/trials.csv"), Read("out/e/trials.csv"));
        Assert.Contains("done", Read("out/slurm/array-1/task-0.log"));
    }

    [Fact]
    public void A_program_that_computes_hops_is_hops_on_the_cluster_too()
    {
        RequireCluster();
        OwnHops.WriteTo(Write);
        Finish(Start(RunArguments("out", At(OwnHops.Folder), "--executor", "slurm"))).Expect(0, "4 units computed");
        OwnHops.AssertSameTrials(At("out"));
        Assert.Contains("Starting sh 'the hops.sh'", Read("out/slurm/array-1/task-0.log"));
    }

    [Fact]
    public void A_killed_run_of_an_undeclared_program_resumes_without_repeating_a_finished_call()
    {
        RequireCluster();
        KilledProgram.WriteTo(Write);
        var arguments = RunArguments("out", At("e.yaml"), "--executor", "slurm");
        var process = Start(arguments);
        WaitUntil(() => File.Exists(At("waiting")));
        process.Kill();
        process.WaitForExit();
        Finish(Start(arguments)).Expect(0, "2 units computed, 1 from");
        KilledProgram.AssertNoCallRepeated(Read("finished"));
        Assert.Empty(CacheEntries());
    }

    [Fact]
    public void Tasks_plan_a_repeats_hidden_edges_and_a_given_split_as_the_run_does()
    {
        RequireCluster();
        Write("m/g.csv", "a,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\nb,e\nx,y");
        Write("m/n.csv", "node,class,set\na,0,train\nb,0,val\nc,0,test\nd,1,test\ne,1,val\nf,1,train\nx,0,test\ny,1,");
        Write("m/links.yaml", """
            kind: link-prediction
            methods: { fe: [1, 9], jaccard: }
            datasets: [g.csv]
            held-out: 0.3
            repeats: 2
            """);
        Write("m/given.yaml", """
            kind: classification
            splits: given
            methods: { fe: { values: 1, classifier: svm, c: [1, 9] } }
            datasets: [{ file: g.csv, labels: n.csv, split: n.csv, all-components: true }]
            """);
        Finish(Start(RunArguments("out", At("m"), "--executor", "slurm"))).Expect(0, "12 units computed");
        Run("local", At("m"), "--no-cache").Expect(0);
        string[] files = ["links/trials.csv", "links/pairs.csv", "given/trials.csv", "given/nodes.csv"];
        Assert.All(files, file => Assert.Equal(Read($"local/{file}"), Read($"out/{file}")));
    }

    [Fact]
    public void A_task_that_keeps_dying_is_given_up_and_its_log_named() =>
        Finish(Submit("retries: 1\noptions: [--export=DOTNET_GCHeapHardLimit=1]")).Expect(3, "2 times", "array-2/task-0.log");

    [Fact]
    public void A_signal_cancels_our_jobs_and_a_users_filters_hide_none_of_them()
    {
        (string, string?)[] filters =
        [
            ("SQUEUE_PARTITION", "short"),
            ("SQUEUE_ACCOUNT", "other"),
            ("SCANCEL_PARTITION", "short"),
            ("SBATCH_WAIT", "1"),
        ];
        var process = Submit("options: [--hold]", filters);
        WaitUntil(() => File.Exists(At("out/run.log")) && Read("out/run.log").Contains("is pending: JobHeldUser"));
        Assert.Single(Queue());
        Signal(process, "TERM");
        Assert.DoesNotContain("ended with", Finish(process).Expect(130).Errors);
        Assert.Empty(Queue());
    }

    [Theory]
    [InlineData("short")]
    [InlineData("short,brief")]
    public void A_job_over_the_partitions_time_limit_is_cancelled_with_the_remedy(string partitions)
    {
        Finish(Submit($"partition: {partitions}")).Expect(2, "can never start", "PartitionTimeLimit", "Lower `time`");
        Assert.Empty(Queue());
    }

    [Fact]
    public void A_job_that_fits_one_of_its_partitions_waits_for_that_one()
    {
        RequireCluster();
        var blocker = Slurm("sbatch", "--parsable", "--cpus-per-task=2", "--output=/dev/null", "--wrap=sleep 600").Output;
        try
        {
            var profile = Write("profile.yaml", "partition: main,short");
            var run = Start(RunArguments("out", Write("e.yaml", Tiny), "--executor", "slurm", "--slurm-profile", profile));
            WaitUntil(() => File.Exists(At("out/run.log")) && Read("out/run.log").Contains("pending: PartitionTimeLimit"));

            // A job that can never start is cancelled after two seconds.
            Assert.False(run.WaitForExit(TimeSpan.FromSeconds(4)));
            Slurm("scancel", blocker);
            Finish(run).Expect(0, "1 unit computed");
        }
        finally
        {
            Slurm("scancel", blocker);
        }
    }

    [Fact]
    public void A_refused_job_points_at_the_profile() =>
        Finish(Submit("partition: absent")).Expect(2, "sbatch refused", "--slurm-profile");

    private static void RequireCluster() =>
        Assert.SkipWhen(
            Environment.GetEnvironmentVariable("IN_SLURM_NAMESPACE") is null,
            "No test cluster; run under tests/with-local-slurm."
        );

    private static ProgramOutcome Slurm(string program, params string[] arguments) =>
        new ExternalProgram(Program(program)).Run(arguments);

    private static string[] Queue() =>
        Slurm("squeue", "--noheader", "--array", "--format=%i").Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private System.Diagnostics.Process Submit(string profile, params (string, string?)[] environment)
    {
        RequireCluster();
        return Start(
            RunArguments("out", Write("e.yaml", Small), "--executor", "slurm", "--slurm-profile", Write("profile.yaml", profile)),
            environment
        );
    }
}
