using System.Text.Json.Nodes;

namespace Reproduce.Tests.Reports;

public class SeveralRunsTests : Sandbox
{
    private const string Blocks = """
        kind: clustering
        methods: { fe: 0.1, sp: }
        datasets: [{ name: blocks, block-model: { sizes: [30, 30, 30], inside: 0.3, between: 0.05 } }]
        restarts: 5
        repeats: 8
        """;

    [Fact]
    public void Each_cell_has_a_row_and_each_run_a_column_under_the_settings_that_differ()
    {
        var manifest = Write("e.yaml", Blocks);
        Run("base", manifest).Expect(0);
        Run("cold", manifest, "--set", "methods.fe=1e-6").Expect(0);
        Run("more", Write("renamed.yaml", Blocks), "--set", "methods.hops=").Expect(0);
        string[] runs = [At("base"), At("cold"), At("more")];
        double Mean(string run, string method) => ResultsIn(run).Where("evaluation", "nmi", method: method).Single().Mean;

        var text = Tool(["compare", .. runs, "--format", "markdown"]).Expect(1, "1 in cold, 0 in more").Output;

        string[] lines =
        [
            "| Experiment | What | base | cold | more |",
            "| e | methods.fe | 0.1 | 1e-6 | 0.1 |",
            "| Experiment | Cell | base | cold | more |",
            $"| {100 * Mean("base", "fe"):0.00} at 0.1 | ≠ {100 * Mean("cold", "fe"):0.00} at 1e-6 |",
            $"| e | blocks, hops, nmi | – | – | {100 * Mean("more", "hops"):0.00} |",
        ];
        Assert.All(lines, line => Assert.Contains(line, text));
        Assert.Equal(lines, lines.OrderBy(line => text.IndexOf(line)));

        var cells = JsonNode.Parse(Tool(["compare", .. runs, "--format", "json"]).Expect(1).Output)!["cells"]!.AsArray();
        Assert.Equal(["fe", "sp", "hops"], cells.Select(cell => (string)cell!["method"]!));
        Assert.Equal(runs.Select(run => Mean(run, "fe")), cells[0]!["scores"]!.AsArray().Select(one => (double)one!["mean"]!));
        Tool("compare", runs[0], runs[0], runs[2]).Expect(0);
        Tool(["compare", .. runs, "--formt"]).Expect(2, "no option --formt");
    }

    [Fact]
    public void Ten_runs_with_long_settings_fit_the_window_and_show_their_notes()
    {
        string[] runs = [.. Enumerable.Range(0, 10).Select(run => $"a-folder-with-a-long-name-{run}")];
        var ring = string.Join(", ", Enumerable.Range(0, 200).Select(node => $"[{node}, {(node + 1) % 200}]"));
        foreach (var (i, run) in runs.Index())
        {
            var graph = $"{{ name: ring, edges: [{ring}, [0, {50 + i}]] }}";
            var manifest = Write("e.yaml", $"kind: clustering\nmethods: [sp]\ndatasets: [{graph}]\nclusters: 2\nrepeats: 2");
            Run(run, manifest, "--note", $"chord {i}").Expect(0);
        }

        var output = Tool(["compare", .. runs.Select(At)]).Output;
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
        Assert.InRange(output.Split('\n').Length, 10, 120);
        Assert.All(["chord 9", "59]", "These inputs differ: the graph ring."], phrase => Assert.Contains(phrase, output));
        Assert.DoesNotContain("SHA-256", output);
    }

    [Fact]
    public void The_later_runs_share_the_level_of_significance()
    {
        var manifest = Write("e.yaml", Blocks.Replace("fe: 0.1, sp: ", "fe: 0.1"));
        Run("base", manifest).Expect(0);
        Run("cold", manifest, "--set", "methods.fe=1e-6").Expect(0);
        string[] two = ["compare", At("base"), At("cold")];
        string[] three = [.. two, At("base")];
        var cell = JsonNode.Parse(Tool([.. three, "--format", "json"]).Output)!["cells"]![0]!;
        var p = (double)cell["scores"]![1]!["pValue"]!;
        string[] Level(double times) => ["--significance", FormattableString.Invariant($"{times * p}")];

        Tool([.. two, .. Level(1.5)]).Expect(1);
        Tool([.. three, .. Level(1.5)]).Expect(0);
        Tool([.. three, .. Level(2.5)]).Expect(1);
    }
}
