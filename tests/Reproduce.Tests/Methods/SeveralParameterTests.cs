using Reproduce.Results;

namespace Reproduce.Tests.Methods;

/// <summary>A stored method with two parameters. Only at p = 2 and q = 5 do its distances know the classes.</summary>
public class SeveralParameterTests : Sandbox
{
    private const string Shared = """
        methods:
          mine: { matrix: "{p}-{q_2}.csv", parameters: { p: [1, 2], q_2: { linear: [4, 6], points: 3 } } }
        datasets: [{ name: blocks, block-model: { sizes: [12, 12], inside: 0.6, between: 0.3 } }]

        """;

    public SeveralParameterTests()
    {
        // The rows have names, in an order of their own, as most of these matrices do not fit the edges.
        var nodes = Enumerable.Range(0, 24).Reverse().ToList();
        foreach (var name in new[] { "1-4", "1-5", "1-6", "2-4", "2-5", "2-6" })
        {
            double Place(int node) => (name == "2-5" ? node / 12 : node % 2) + (0.001 * node);
            string Row(int s) => string.Join(',', nodes.Select(t => $"{Math.Abs(Place(s) - Place(t))}").Prepend($"{s + 1}"));
            Write($"{name}.csv", string.Join('\n', nodes.Select(Row)));
        }
    }

    [Fact]
    public void Every_combination_is_tried_in_the_manifests_order_and_the_best_is_evaluated()
    {
        Run("out", Write("e.yaml", $"kind: clustering\n{Shared}tune-on: blocks\nrepeats: 3")).Expect(0, "1 of 6 points");
        Assert.Equal(
            ["p=1 q_2=4", "p=1 q_2=5", "p=1 q_2=6", "p=2 q_2=4", "p=2 q_2=5", "p=2 q_2=6"],
            ResultsIn("out").Where(Trial.Tuning, "nmi").Select(sample => $"{sample.Parameter}")
        );
        Assert.Contains("evaluation,blocks,mine,p=2 q_2=5,,0,nmi,1\n", Read("out/e/trials.csv"));

        // The best square has the last colour of the scale.
        Assert.Contains("#FDE72", Read("out/e/tuning-curves.svg"));
        Tool("report", At("out")).Expect(0, "(mine), where tuning chose its edge");
    }

    [Fact]
    public void Inner_folds_choose_among_the_combinations()
    {
        Run("out", Write("e.yaml", $"kind: nearest-neighbour\n{Shared}repeats: 2\nrates: [0.7]")).Expect(0, "p=2 q_2=5 100%");
        Assert.Equal(1, Assert.Single(ResultsIn("out").Where(Trial.Evaluation, "accuracy")).Mean);
    }

    [Theory]
    [InlineData("distance-ratio", "numerator: [1, 2]\ndenominator: [1, 13]")]
    [InlineData("triangle-inequality", "")]
    [InlineData("degree-limit", "")]
    [InlineData("embedding", "")]
    public void The_kinds_that_walk_along_a_grid_take_it_too(string kind, string keys) =>
        Run("out", Write("e.yaml", $"kind: {kind}\n{Shared}{keys}")).Expect(0, "mine");

    [Theory]
    [InlineData("parameters: { p: 1, q: 2 }, values: 3", "give either `values`, for one parameter, or `parameters`")]
    [InlineData("parameters: { p: 1, q: 2, r: [1, 2] }", "all values would give the same result, as {r} is not used")]
    [InlineData("parameters: { p: 1 }", "unknown placeholder {q}")]
    [InlineData("parameters: { p: 1, q: 2, seed: 3 }", "{seed} has a meaning already")]
    [InlineData("parameters: { p: 1, q: 2, a b: 3 }", "'a b' cannot name a parameter")]
    [InlineData("parameters: { p: { log: [1, 9], points: 999 }, q: { log: [1, 9], points: 999 } }", "998,001 combinations")]
    public void Parameters_that_do_not_fit_are_refused_with_their_line(string keys, string message)
    {
        var manifest = Tiny.Replace("[ct]", $"{{ mine: {{ matrix: \"{{p}}-{{q}}.csv\", {keys} }} }}") + "tune-on: blocks";
        Tool("validate", Write("e.yaml", manifest)).Expect(2, "e.yaml:2", message);
    }
}
