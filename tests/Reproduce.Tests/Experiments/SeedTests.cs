using System.Text.Json.Nodes;
using GraphDistances;
using GraphDistances.Generators;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Tests.Experiments;

/// <summary>
/// A small paper is made under one seed, and then reproduced under others. Its grid is so fine that luck tunes it.
/// </summary>
public class SeedTests : Sandbox
{
    private const string Experiment = """
        kind: clustering
        methods: { fe: [0.2, 0.25, 0.3, 0.35, 0.4], sp: }
        tune-on: { file: practice.txt, labels: classes.txt }
        datasets: [{ file: blocks.txt, labels: classes.txt }]
        starts: nodes
        restarts: 3
        repeats: 20

        """;

    public SeedTests()
    {
        foreach (var name in new[] { "practice", "blocks" })
        {
            var graph = new BlockModel([20, 20, 20], 0.45, 0.08).Generate(SeededRandom.For(1, name, "graph"));
            Write($"{name}.txt", string.Concat(graph.Edges.Select(edge => $"n{edge.From} n{edge.To}\n")));
        }

        Write("classes.txt", string.Concat(Enumerable.Range(0, 60).Select(node => $"n{node} c{node / 20}\n")));
    }

    [Fact]
    public void Other_seeds_pass_though_tuning_picks_other_values()
    {
        var manifest = Publish();
        var parted = 0;
        foreach (var seed in new[] { "2", "3", "4", "5" })
        {
            var run = Run(seed, manifest, "--seed", seed, "--strict").Expect(0, "reproduced");
            var comparison = Tool("compare", At("paper"), At(seed)).Expect(0, "No real difference");
            if (Score(seed).Parameter != Score("paper").Parameter)
            {
                parted++;
                run.Expect(0, "For FE, tuning chose", Numbers.Spread(Score(seed).ShownMean, Score(seed).ShownDeviation));
                comparison.Expect(0, "Not comparable: 1 score", "which both runs have, were tested");

                // The published value gives what it would have given if tuning had chosen it.
                Run("fixed", manifest, "--seed", seed, "--set", $"methods.fe={Score("paper").Parameter}", "--overwrite")
                    .Expect(0);
                Assert.Equal(Score("fixed").Values, Score(seed, Trial.Published).Values);
            }
        }

        Assert.True(parted > 0);
    }

    [Fact]
    public void A_corrupted_distance_differs_and_is_real_also_when_another_seed_tunes_it_elsewhere()
    {
        var manifest = Publish();
        using var corrupted = new Computation(new SkewedBackend((row, column) => row % 2 == column % 2 ? 50 : 1), 1);
        var parted = 0;
        foreach (var seed in new[] { "1", "2", "3" })
        {
            Run(seed, manifest, "--seed", seed, "--strict").Expect(1);
            Assert.Matches("Means, fe.*,differs\n", Read($"{seed}/claims.csv"));
            var real = Compare("paper", seed, 1)["cells"]!.AsArray().Where(cell => (bool)cell!["real"]!);
            var found = Assert.Single(real, cell => (string)cell!["stage"]! == "evaluation")!;
            Assert.Equal(("fe", Score("paper").Parameter?.Value), ((string)found["method"]!, (double?)found["parameter"]));
            parted += seed != "1" && Score(seed).Parameter != Score("paper").Parameter ? 1 : 0;
        }

        Assert.True(parted > 0);
    }

    [Fact]
    public void With_no_value_in_common_a_cell_is_not_comparable_until_the_given_command_is_run()
    {
        var manifest = Write("e.yaml", Experiment);
        Run("1", manifest).Expect(0);
        var other = Enumerable
            .Range(2, 9)
            .Select(seed => $"{seed}")
            .First(seed => Run(seed, manifest, "--seed", seed).Code == 0 && Score(seed).Parameter != Score("1").Parameter);
        var found = Compare("1", other, 0);
        var cell = Assert.Single(found["notComparable"]!.AsArray())!;
        Assert.Contains("as tuning chose", (string)cell["reason"]!);
        Assert.DoesNotContain(
            found["cells"]!.AsArray(),
            one => (string)one!["stage"]! == "evaluation" && (string)one["method"]! == "fe"
        );

        RunInShell((string)cell["command"]!, "again");
        Assert.Empty(Compare("1", "again", 0)["notComparable"]!.AsArray());
        Assert.Equal(Score("1").Parameter, Score("again").Parameter);
    }

    [Fact]
    public void A_graph_that_another_seed_drew_is_not_comparable_until_the_given_command_is_run()
    {
        Run("a", Write("e.yaml", Small)).Expect(0);
        Run("b", At("e.yaml"), "--seed", "2").Expect(0);
        Tool("compare", At("a"), At("b"), "--format", "markdown")
            .Expect(0, "Nothing could be tested", "drew another graph", "--seed 1");
        RunInShell((string)Compare("a", "b", 0)["notComparable"]![0]!["command"]!, "again");
        Tool("compare", At("a"), At("again")).Expect(0, "No differences.");
    }

    [Fact]
    public void A_sweep_counts_each_verdict_under_each_seed()
    {
        Write("e.yaml", Read(Publish()) + "  - { name: Wrong, rule: mean, published: { sp: [1, 0] } }\n");
        Run("out", Write("sweep.yaml", "kind: seed-sweep\nseeds: 2\nmanifests: [e.yaml]"))
            .Expect(0, "Differing under some seed: 1.");
        Assert.Contains("e,\"Wrong, sp\",0,2,\"1, 2\",\n", Read("out/sweep/fragile-claims.csv"));
        Assert.Contains("\n1,3,0,1\n", Read("out/sweep/verdicts-by-seed.csv"));
    }

    [Fact]
    public void A_sweep_without_claims_shows_each_score_across_the_seeds()
    {
        Run("second", Write("e.yaml", Tiny), "--seed", "2").Expect(0);
        Run("out", Write("sweep.yaml", "kind: seed-sweep\nseeds: 2\nmanifests: [e.yaml]")).Expect(0, "e/blocks", "Highest");
        var second = Assert.Single(ResultsIn("second").Samples).Mean;
        Assert.Equal(second, Assert.Single(ResultsIn("out").Where(Trial.AcrossSeeds, "nmi")).Values[1]);
    }

    /// <summary>Runs the experiment into "paper", and returns a manifest that claims what came out.</summary>
    private string Publish()
    {
        Run("paper", Write("e.yaml", Experiment)).Expect(0);
        var score = Score("paper");
        return Write(
            "e.yaml",
            $$"""
            {{Experiment}}claims:
              - { name: Tuned, rule: tuned, published: { fe: {{score.Parameter}} } }
              - { name: Means, rule: mean, published: { fe: [{{score.ShownMean}}, {{score.ShownDeviation}}] } }
              - { name: Bold, rule: best, published: [fe] }

            """
        );
    }

    private Sample Score(string folder, string stage = Trial.Evaluation)
    {
        var results = new ResultsFolder(At(folder));
        return Assert.Single(results.Read(results.ReadRun().Experiments[0]).Where(stage, "nmi", method: "fe"));
    }

    private JsonNode Compare(string a, string b, int code) =>
        JsonNode.Parse(Tool("compare", At(a), At(b), "--format", "json").Expect(code).Output)!;

    /// <summary>A real shell splits the command into words, as it would for a user.</summary>
    private void RunInShell(string command, string folder)
    {
        var words = new ExternalProgram(Program("sh")).Run(["-c", $"printf '%s\\n' {command}"]).Output.Split('\n');
        Assert.Equal(["reproduce", "run"], words[..2]);
        Run(folder, words[2..]).Expect(0);
    }
}
