using GraphDistances.Graphs;
using Reproduce.Commands.Output;
using Reproduce.Experiments;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Tests.Running;

public class CacheTests : Sandbox
{
    internal static WorkUnit Unit(int nodes) =>
        new(
            new("path", "path", null, new(new Graph(nodes, Enumerable.Range(1, nodes - 1).Select(i => new Edge(i - 1, i)))), ""),
            new(MethodRegistry.Get("ct"), null),
            new DistancesTask(_ => new Measurements()),
            new UnitOrigin("e", Seed: 1, new StageName("evaluation")),
            protocol: ""
        );

    [Fact]
    public void Only_new_units_are_computed()
    {
        var manifest = Write("e.yaml", Small);
        Run("plan", manifest, "--dry-run").Expect(0, "5 units would run");
        Assert.False(Directory.Exists(At("plan")));
        Run("first", manifest).Expect(0, "8 units computed, 0 from the cache");
        Run("plan", manifest, "--dry-run").Expect(0, "Everything is cached");
        Run("second", manifest, "--set", "title=Other", "--set", "test=paired").Expect(0, "0 units computed, 8 from the cache");
        Assert.Equal(Read("first/e/trials.csv"), Read("second/e/trials.csv"));

        Run("plan", manifest, "--dry-run", "--set", "methods.sp=").Expect(0, "1 unit would run");
        Run(
                "plan",
                Write("e.yaml", Small.Replace("datasets:", "datasets:\n  - { edges: [[a, b], [b, c]], labels: { a: x, c: y } }")),
                "--dry-run"
            )
            .Expect(0, "3 units would run");
        Assert.All(["seed=2", "restarts=4", "tune-on.block-model.inside=0.5"], change =>
            Run("plan", manifest, "--dry-run", "--set", change).Expect(0, "5 units would run")
        );
        Tool("cache", "--cache-dir", At("cache")).Expect(0, "8 units");
        var mine = Write("cache/units/mine.unit", "");
        Write("cache/units/draft.partial", "");
        Tool("cache", "clear", "--cache-dir", At("cache")).Expect(0, "removed 8 units");
        Assert.Equal([mine], CacheEntries());
    }

    [Theory]
    [InlineData("clustering", "restarts=3 starts=partition choose-start-by=modularity clip-eigenvalues=true clusters=3")]
    [InlineData("clustering", "clusterer=ward clusterer=k-medoids")]
    [InlineData("classification\nclassifier: svm", "dimensions=2 c=10 classifier=sum-of-similarities metrics=[macro-f1]")]
    public void Each_setting_of_a_learner_is_computed_anew(string kind, string changes)
    {
        const string Graph = "{ block-model: { sizes: [10, 10], inside: 0.6, between: 0.3 } }";
        Run("out", Write("e.yaml", $"kind: {kind}\nmethods: [ct]\ndatasets: [{Graph}]\nrepeats: 2")).Expect(0);
        Run("plan", At("e.yaml"), "--dry-run").Expect(0, "Everything is cached");
        Assert.All(changes.Split(' '), change =>
            Run("plan", At("e.yaml"), "--dry-run", "--set", change).Expect(0, "1 unit would run")
        );
    }

    [Fact]
    public void A_key_has_every_field_of_a_learner_wherever_it_is_declared()
    {
        Learner[] learners =
        [
            new Derived([1, 2], 0.1),
            new Derived([1, 3], 0.1),
            new Derived([1, 2], Math.BitIncrement(0.1)),
            new Derived([1, 2], 0.1) { Hidden = "x" },
            new Learner([1, 2]),
        ];
        Assert.Distinct(learners.Select(CacheKey.Of));
        Assert.Equal(CacheKey.Of(learners[0]), CacheKey.Of(new Derived([1, 2], 0.1)));
    }

    [Fact]
    public void Damaged_entries_are_computed_again()
    {
        Run("first", Write("e.yaml", Small)).Expect(0);
        var entries = CacheEntries();
        File.WriteAllBytes(entries[0], []);
        File.WriteAllBytes(entries[1], File.ReadAllBytes(entries[1])[..^8]);
        File.WriteAllBytes(entries[2], [.. File.ReadAllBytes(entries[2])[..^1], 1]);
        File.Copy(entries[4], entries[3], overwrite: true);
        Run("second", At("e.yaml")).Expect(0, "4 units computed");
        Assert.Equal(Read("first/e/trials.csv"), Read("second/e/trials.csv"));
    }

    [Fact]
    public async Task Two_runs_share_a_cache_but_not_a_folder()
    {
        var manifest = Write("e.yaml", Small);
        await Task.WhenAll(Task.Run(() => Run("a", manifest).Expect(0)), Task.Run(() => Run("b", manifest).Expect(0)));
        Assert.Equal(Read("a/e/trials.csv"), Read("b/e/trials.csv"));
        using var taken = OutputFolder.Claim(new(At("c")), Serilog.Core.Logger.None);
        Run("c", manifest).Expect(2, "another run is writing");
    }

    [SlowFact]
    public void A_failing_unit_is_named_and_the_other_experiments_finish_but_replace_no_earlier_run()
    {
        // The weak edge sends RSP the slower way, which needs more memory than this heap has.
        Write("path.csv", string.Join('\n', Enumerable.Range(1, 1999).Select(i => $"{i},{i + 1},{(i == 1000 ? 1e-20 : 1)}")));
        var bad = Write("bad.yaml", "kind: degree-limit\nmethods: { rsp: 1e-20 }\ndatasets: [path.csv]");
        Run("out", Write("good.yaml", Tiny)).Expect(0);
        var before = Files("out");
        var run = Start(
            RunArguments("out", bad, At("good.yaml"), "--threads", "1", "--overwrite"),
            ("DOTNET_GCHeapHardLimit", "0x9000000")
        );
        Finish(run).Expect(3, "RSP, β = 1e-20 on path failed", "the memory ran out", "This run failed", "The earlier run stays");
        Assert.Equal(before, Files("out").Where(file => !file.Key.StartsWith(".new-run/")));
        Assert.Equal("failed", (string?)RunJson("out/.new-run")["status"]);
        Assert.Contains("   at GraphDistances.", Read("out/.new-run/run.log"));
        Assert.Contains("bad did not finish", Read("out/.new-run/index.html"));
        Assert.True(File.Exists(At("out/.new-run/good/nmi-scores.tex")));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_stops_the_run_which_then_resumes()
    {
        Write("cache/units", "in the way");
        Run("out", Write("e.yaml", Small)).Expect(3, "free space");
        Tool("report", At("out")).Expect(2, "unfinished");
        File.Delete(At("cache/units"));
        Run("out", At("e.yaml")).Expect(0);
    }

    [Fact]
    public void Units_run_side_by_side_only_if_they_fit_in_memory()
    {
        var units = UnitGroup.Of([Unit(100), Unit(100), Unit(100), Unit(200)]);
        var schedule = new Schedule(units, threads: 7, memory: 2.5 * units[0].Memory);
        Assert.Equal([(units[0], 1), (units[1], 1), null], new[] { schedule.TryTake(), schedule.TryTake(), schedule.TryTake() });
        schedule.Release(units[0], 1);
        Assert.Equal([(units[2], 1), null], new[] { schedule.TryTake(), schedule.TryTake() });
        schedule.Release(units[1], 1);
        schedule.Release(units[2], 1);
        Assert.Equal((units[3], 7), schedule.TryTake());
    }

    [Fact]
    public void Long_units_run_side_by_side_until_the_last_few()
    {
        var units = Enumerable.Repeat(new UnitGroup([Unit(11_000)]), 6).ToArray();
        var schedule = new Schedule(units, threads: 2, memory: 10 * units[0].Memory);
        var shares = Array.ConvertAll(units, unit =>
        {
            var share = schedule.TryTake()!.Value.Threads;
            schedule.Release(unit, share);
            return share;
        });
        Assert.Equal([1, 1], shares[..2]);
        Assert.Equal([2, 2, 2], shares[3..]);
    }

    [Fact]
    public void A_sparse_graph_is_planned_with_little_more_than_one_matrix()
    {
        var graph = Unit(10_000).Dataset.Outline;
        Assert.InRange(MethodRegistry.Get("fe").Bytes(graph) / 8e8, 1, 1.4);
        Assert.Equal(3, MethodRegistry.Get("sigmoid-ct").Bytes(graph) / 8e8);
        Assert.Equal(3, MethodRegistry.Get("communicability").Bytes(graph) / 8e8);
    }

    private record Learner(int[] Sizes)
    {
        public string? Hidden { private get; init; }
    }

    private sealed record Derived(int[] Sizes, double Weight) : Learner(Sizes);
}
