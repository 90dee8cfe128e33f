using Reproduce.Running;

namespace Reproduce.Tests.Running;

/// <summary>What cannot fit is refused before it starts, and what will take long says so.</summary>
public class LimitTests : Sandbox
{
    private static readonly (string, string?) TwoGigabytes = ("DOTNET_GCHeapHardLimit", "0x80000000");

    [Fact]
    public void Seeds_beyond_the_largest_are_refused_with_their_line() =>
        Run("out", Checkout.TestData("hard/seed-overflow.yaml")).Expect(2, "seed-overflow.yaml:3:7", "would end at 2147483649");

    [Fact]
    public void Results_that_would_not_fit_are_refused_before_any_is_stored()
    {
        Finish(Start(RunArguments("out", Checkout.TestData("hard/nn-memory.yaml")), TwoGigabytes)).Expect(2, "2.4 GB of results");
        Assert.Empty(CacheEntries());
        Assert.False(Directory.Exists(At("out")));
    }

    [Theory]
    [InlineData("block-model: { sizes: [4500, 4500], inside: 0.9, between: 0.9 }", "About 36,445,950 edges")]
    [InlineData("geometric: { nodes: 9000, radius: 2 }", "Over 13,4")]
    [InlineData(
        "lfr: { nodes: 9000, average-degree: 4000, max-degree: 4400, mixing: 0.5, min-community: 4000, max-community: 5000 }",
        "About 18,000,000 edges"
    )]
    public void A_generator_with_too_many_edges_is_refused(string generator, string cause)
    {
        var manifest = Write("m.yaml", $"kind: degree-limit\nmethods: [sp]\ndatasets: [{{ name: x, {generator} }}]");
        Finish(Start(RunArguments("out", manifest), TwoGigabytes)).Expect(2, "m.yaml:3:", cause, "too many");
    }

    /// <summary>Its thousand graphs would take 4 GB. Running it all takes minutes, and planning loads what a run would.</summary>
    [SlowFact]
    public void A_sweep_loads_only_the_graphs_of_its_first_seeds() =>
        Finish(Start(RunArguments("out", Checkout.TestData("hard/sweep-memory.yaml"), "--dry-run"), TwoGigabytes))
            .Expect(0, "49 units would run");

    [SlowFact]
    public void A_sweep_in_several_waves_judges_every_seed()
    {
        // So many repeats that a wave has room for only two seeds.
        const string Inner = """
            kind: clustering
            methods: { sp: , ct: , hops: , resistance: , commute-cost: , fe: 1, rsp: 1 }
            metrics: [nmi, ari]
            repeats: 10000
            restarts: 1
            datasets: [{ name: pair, edges: [[1, 2]], labels: { 1: a, 2: b } }]
            claims: [{ name: c, rule: mean, published: { sp: [100, 0] } }]
            """;
        Write("inner.yaml", Inner);
        var manifest = Write("m.yaml", "kind: seed-sweep\nmanifests: [inner.yaml]\nseeds: 3");
        Run("out", manifest).Expect(0, "stage 2: 7 of 7", "21 units computed", "1 of 1 checked claim hold under all of 3 seeds");
    }

    [Fact]
    public void The_plan_has_the_methods_that_wait_for_the_tuning_of_others() =>
        Assert.Matches(@"evaluation +rsp, fe, ct +1 +3 +\? +\?", Run("out", Write("e.yaml", Small), "--dry-run").Expect(0).Output);

    [Fact]
    public void A_run_of_days_says_so()
    {
        const string Long = """
            kind: clustering
            methods: { p-resistance: { linear: [1.1, 1.9], points: 500 } }
            tune-on: x
            datasets: [{ name: x, block-model: { sizes: [1000, 1000], inside: 0.02, between: 0.01 } }]
            """;
        var manifest = Write("m.yaml", Long);
        Run("out", manifest, "--dry-run", "--threads", "2").Expect(0, "Time", "Memory", " days");
        var process = Start(RunArguments("out", manifest, "--threads", "2"));
        var lines = Enumerable.Range(0, 2).Select(_ => process.StandardError.ReadLine()).ToList();
        process.Kill();
        process.WaitForExit();
        Assert.Matches("this run takes about [0-9.]+ days on 2 threads", lines[1]);
        Assert.Null(Feasibility.LongRunWarning(new Workload(Seconds: 3600, "", 0, 0, 0), threads: 1));
    }
}
