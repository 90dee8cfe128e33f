using GraphDistances;
using Reproduce.Results;

namespace Reproduce.Tests.Results;

/// <summary>An earlier run stays whole until the one that replaces it is.</summary>
public class ReplacementTests : Sandbox
{
    private const int Kills = 20;

    private static readonly string[] UsersFiles = ["notes.txt", "both/analysis.ipynb", "old/graph.csv", "slurm/mine.sh"];

    [SlowFact]
    public void An_overwrite_killed_at_random_moments_leaves_one_run_whole_and_the_users_files()
    {
        var both = Write("both.yaml", Tiny);
        string[][] versions = [[both, Write("old.yaml", Tiny), "--seed", "1"], [both, Write("new.yaml", Tiny), "--seed", "2"]];
        foreach (var (version, arguments) in versions.Index())
        {
            Run($"clean-{version}", arguments).Expect(0);
        }

        Run("out", versions[0]).Expect(0);
        Array.ForEach(UsersFiles, file => Write($"out/{file}", "mine"));
        var random = new SeededRandom(1);
        var held = 0;
        for (var kill = 0; kill < Kills * RandomSearch.Effort; kill++)
        {
            KillOverwrite(versions[1 - held], kill % 4, random);

            // Until files are swapped, the folder is whole to any program. From then on, a command completes the swap.
            if ((string?)RunJson("out")["status"] == "replacing")
            {
                Tool("compare", At("out"), At($"clean-{1 - held}")).Expect(0);
            }

            Assert.Equal("finished", (string?)RunJson("out")["status"]);
            held = (int)RunJson("out")["seed"]! - 1;
            AssertHolds($"clean-{held}");
        }

        Run("out", [.. versions[1], "--overwrite"]).Expect(0);
        AssertHolds("clean-1");
        Assert.Empty(Directory.GetFileSystemEntries(At("out"), ".*", SearchOption.AllDirectories));
    }

    /// <summary>Random kills seldom meet the swap itself, so each of its states is made by hand.</summary>
    [Fact]
    public void A_swap_that_was_cut_short_anywhere_is_completed()
    {
        Run("clean", Write("both.yaml", Tiny), Write("new.yaml", Tiny), "--seed", "2").Expect(0);
        Run("old", At("both.yaml"), Write("old.yaml", Tiny)).Expect(0);
        var arriving = Files("clean").Keys.Except(["run.json", "own-files.txt"]).Append("own-files.txt").ToArray();
        for (var moved = 0; moved <= arriving.Length; moved++)
        {
            Copy(At("old"), "out");
            Copy(At("clean"), "out/.new-run");
            Array.ForEach(UsersFiles, file => Write($"out/{file}", "mine"));
            Write("out/run.json", Read("clean/run.json").Replace("\"finished\"", "\"replacing\""));
            foreach (var file in moved > 0 ? Files("old").Keys.Where(file => file.StartsWith("old/")) : [])
            {
                File.Delete(At($"out/{file}"));
            }

            foreach (var file in arriving[..moved])
            {
                Write($"out/{file}", Read($"clean/{file}"));
                if (file != "own-files.txt")
                {
                    File.Delete(At($"out/.new-run/{file}"));
                }
            }

            Assert.Equal("finished", new ResultsFolder(At("out")).ReadRun().Status);
            Assert.Equal(Files("clean"), Files("out").Where(file => !UsersFiles.Contains(file.Key)));
            Directory.Delete(At("out"), recursive: true);
        }
    }

    [SlowFact]
    public void The_earlier_run_opens_while_the_new_one_computes_and_stays_if_that_is_stopped()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        var trials = Read("out/e/trials.csv");
        var process = Start(RunArguments("out", At("e.yaml"), "--overwrite", "--set", "restarts=100000", "--set", "repeats=10000"));
        WaitUntil(() => File.Exists(At("out/.new-run/e/manifest.yaml")));
        Tool("report", At("out")).Expect(0);
        Signal(process, "TERM");
        Finish(process).Expect(130);
        Run("out", At("e.yaml")).Expect(0, "left as it is");
        Assert.Equal(trials, Read("out/e/trials.csv"));
    }

    [Fact]
    public void A_replaced_folder_can_be_run_again()
    {
        Write("graph.csv", "a,b\nb,c");
        Run("out", Write("e.yaml", Tiny)).Expect(0);
        Run("out", Write("e.yaml", "kind: degree-limit\nmethods: [sp]\ndatasets: [graph.csv]"), "--overwrite").Expect(0);
        Run("out", At("out")).Expect(0, "left as it is");
    }

    private void KillOverwrite(string[] arguments, int phase, SeededRandom random)
    {
        // The moments are set by progress, so that they fall in every phase on a machine of any speed.
        var started = DateTime.UtcNow;
        var (sign, milliseconds) = phase switch
        {
            0 => (".lock", 150),
            1 => (".new-run/both/trials.csv", 150),
            2 => (".new-run/index.html", 40),
            _ => ("run.json", 3),
        };
        var process = Start(RunArguments("out", [.. arguments, "--overwrite"]), ("PATH", ""));
        while (File.GetLastWriteTimeUtc(At($"out/{sign}")) < started && !process.HasExited)
        {
            Thread.Sleep(1);
        }

        Thread.Sleep(random.Next(milliseconds));
        process.Kill();
        process.WaitForExit();
        File.Delete(At("out/.lock"));
    }

    private void AssertHolds(string clean)
    {
        // The others have times and the command in them.
        static bool IsFixed(string file) =>
            (file.Contains('/') && !file.Contains("/times.")) || file is "claims.csv" or "macros.tex";
        var found = Files("out").Where(file => !file.Key.StartsWith('.') && !UsersFiles.Contains(file.Key)).ToList();
        Assert.Equal(Files(clean).Keys, found.Select(file => file.Key));
        Assert.Equal(Files(clean).Where(file => IsFixed(file.Key)), found.Where(file => IsFixed(file.Key)));
        Assert.Contains($"--seed {RunJson("out")["seed"]}", Read("out/index.html"));
        Assert.All(UsersFiles, file => Assert.Equal("mine", Read($"out/{file}")));
    }
}
