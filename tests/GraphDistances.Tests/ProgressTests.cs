using GraphDistances.Distances;
using GraphDistances.Distances.Solvers;
using GraphDistances.Tests.Distances.Sparse;

namespace GraphDistances.Tests;

public class ProgressTests
{
    [Fact]
    public void The_time_left_follows_the_pace_also_between_reports()
    {
        var clock = new HandClock();
        using var step = new ProgressStep("working", 100, clock);
        clock.Seconds = 5;
        Assert.Null(step.Estimate());
        step.Advance(25);
        Assert.Equal((0.25, TimeSpan.FromSeconds(15)), step.Estimate());
        clock.Seconds = 10;
        Assert.Equal((0.5, TimeSpan.FromSeconds(10)), step.Estimate());
        clock.Seconds = 21;
        Assert.Null(step.Estimate());
    }

    [Fact]
    public void Only_the_outermost_open_step_is_shown()
    {
        using var watcher = new Progress();
        using (var outer = Progress.Begin("outer", 1))
        {
            Progress.Begin("inner", 1).Dispose();
            Assert.Same(outer, watcher.Step);
        }

        Assert.Null(watcher.Step);
    }

    /// <summary>Otherwise the time left would be wrong all along.</summary>
    [Theory]
    [InlineData("dense inverse", "inverting")]
    [InlineData("dense inverse", "inverting", "managed-512")]
    [InlineData("dense product", "multiplying")]
    [InlineData("dense product", "multiplying", "managed-512")]
    [InlineData("sparse", "inverting")]
    [InlineData("hitting", "summing")]
    [InlineData("pairs", "solving")]
    public void A_step_reports_about_the_work_that_it_announced(string way, string name, string backend = "managed")
    {
        using var computation = Samples.Use(backend, threads: 2);
        var dense = Samples.RandomGraph(400, 1);
        Action compute = way switch
        {
            "dense inverse" => () => new FreeEnergy(1).Compute(dense),
            "dense product" => () => new RandomizedShortestPath(1).Compute(dense),
            "sparse" => () => new FreeEnergy(1).Compute(SparseGraphs.Unweighted(SparseGraphs.Lattice(30))),
            "hitting" => () => HittingWalks.Resistances(Samples.RandomGraph(150, 1)),
            _ => () => new PResistance(1.5).Compute(Samples.RandomGraph(20, 1)),
        };
        using var watcher = new Progress();
        compute();
        Assert.StartsWith(name, watcher.Latest!.Name);
        Assert.InRange(watcher.Latest.ShareReported, 0.9, 1.1);
    }

    [Theory]
    [InlineData("managed-512")]
    public void The_reported_work_does_not_depend_on_the_vector_width(string wide)
    {
        static double ShareReportedBy(string backend)
        {
            using var computation = Samples.Use(backend);
            using var watcher = new Progress();
            new FreeEnergy(1).Compute(Samples.RandomGraph(100, 1));
            return watcher.Latest!.ShareReported;
        }

        Assert.Equal(ShareReportedBy("managed"), ShareReportedBy(wide));
    }

    private sealed class HandClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
