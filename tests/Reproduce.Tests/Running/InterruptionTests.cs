using GraphDistances;

namespace Reproduce.Tests.Running;

public class InterruptionTests : Sandbox
{
    private const int Kills = 20;

    private static readonly string Long = Small
        .Replace("[0.01, 0.1, 1]", "{ log: [1e-3, 10], points: 400 }")
        .Replace("restarts: 3", "restarts: 40");

    private static readonly string Endless = Small
        .Replace("restarts: 3", "restarts: 100000")
        .Replace("repeats: 6", "repeats: 10000");

    [SlowFact]
    public void A_run_killed_at_random_moments_resumes_to_the_same_bytes()
    {
        var (manifest, random) = (Write("e.yaml", Long), new SeededRandom(1));
        Run("alone", manifest, "--no-cache").Expect(0);
        for (var kill = 0; kill < Kills; kill++)
        {
            // Most moments are set by progress, not by the clock, so that they fall inside the work on a machine of any speed.
            var (goal, wait) = (CacheEntries().Length + random.Next(20), random.Next(kill % 5 == 0 ? 600 : 10));
            var process = Start(RunArguments("killed", manifest, "--threads", "1"));
            WaitUntil(() => kill % 5 == 0 || CacheEntries().Length > goal || process.HasExited);
            Thread.Sleep(wait);
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            if (kill == 1)
            {
                Tool("report", At("killed")).Expect(2, "unfinished");
            }
        }

        Run("killed", manifest).Expect(0);
        Assert.Equal(Read("alone/e/trials.csv"), Read("killed/e/trials.csv"));
        Assert.Empty(Directory.GetFiles(At("killed"), ".*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_test_that_ends_early_leaves_no_process()
    {
        var test = new InterruptionTests();
        var endless = test.Start(test.RunArguments("out", test.Write("e.yaml", Endless)));
        using var watched = System.Diagnostics.Process.GetProcessById(endless.Id);
        test.Dispose();
        Assert.True(watched.HasExited);
    }

    [Fact]
    public void A_signal_stops_even_a_long_unit_and_says_how_to_go_on()
    {
        var process = Start(RunArguments("out", Write("e.yaml", Endless)));
        WaitUntil(() => File.Exists(At("out/e/manifest.yaml")));

        // The same handler serves Ctrl-C, which a process started in the background of a script ignores.
        Signal(process, "TERM");
        Finish(process).Expect(130, "the same command");
        Assert.Equal("interrupted", (string?)RunJson("out")["status"]);
    }
}
