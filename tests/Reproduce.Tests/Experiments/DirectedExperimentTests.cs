using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.Statistics;

namespace Reproduce.Tests.Experiments;

public class DirectedExperimentTests : Sandbox
{
    /// <summary>Two cycles, with an arc from each to the other.</summary>
    private const string Cycles = """
        datasets:
          - name: cycles
            edges: [[a, b, 2], [b, c, 2], [c, a, 2], [d, e, 2], [e, f, 2], [f, d, 2], [c, d, 0.25], [f, a, 0.125]]
            labels: { a: 1, b: 1, c: 1, d: 2, e: 2, f: 2 }
            directed: true
        """;

    private static readonly Graph Graph = Graph.Directed(
        6,
        [new(0, 1, 2), new(1, 2, 2), new(2, 0, 2), new(3, 4, 2), new(4, 5, 2), new(5, 3, 2), new(2, 3, 0.25), new(5, 0, 0.125)]
    );

    [Fact]
    public void Experiments_use_the_mean_of_both_directions()
    {
        const string Methods = "methods: { rsp: 1, fe: 1, sp: , hops: , ct: , commute-cost: }";
        string[] manifests =
        [
            Write("a.yaml", $"kind: distance-ratio\nmethods: {{ fe: 1 }}\nnumerator: [a, b]\ndenominator: [a, e]\n{Cycles}"),
            Write("b.yaml", $"kind: clustering\n{Methods}\nmetrics: [modularity]\nchoose-start-by: modularity\n{Cycles}"),
            Write("c.yaml", $"kind: classification\n{Methods}\nrates: [0.5]\nfolds: 2\nrepeats: 2\n{Cycles}"),
            Write("d.yaml", $"kind: embedding\nmethods: [sp]\n{Cycles}"),
        ];

        Run("out", [.. manifests, "--strict"]).Expect(0, "8 arcs");

        var fe = new FreeEnergy(1).ComputeOneWay(Graph);
        Assert.Equal((fe[0, 1] + fe[1, 0]) / (fe[0, 4] + fe[4, 0]), ResultsIn("out").Trials.Single().Value, 1e-12);

        // Of 12.375 in all, 12 lie inside. Out of the cycles go 6.25 and 6.125, and into them 6.125 and 6.25.
        var modularity = (12 / 12.375) - (2 * 6.25 * 6.125 / (12.375 * 12.375));
        Assert.Equal(modularity, Modularity.Of(Graph, [0, 0, 0, 1, 1, 1]), 1e-14);
        var ofFe = Read("out/b/trials.csv").Split('\n').First(line => line.StartsWith("evaluation,cycles,fe,"));
        Assert.Equal(modularity, double.Parse(ofFe.Split(',')[^1]), 1e-14);
    }

    [Fact]
    public void A_program_gets_the_arcs_and_may_return_one_way_values()
    {
        // Its value is 1 / affinity along an arc, and 0 for any other pair.
        const string Dense =
            "NR > 2 { m[6 * $1 + $2 - 7] = 1 / $3 } "
            + "END { for (k = 0; k < 36; k++) printf \"%g%s\", m[k], (k % 6 < 5 ? \" \" : \"\\n\") }";
        WriteScript("copy.sh", $"""cp "$1" given.mtx; awk '{Dense}' "$1" >"$2" """);
        const string Mine = """methods: { mine: { command: [./copy.sh, "{graph}", "{out}"] } }""";

        Run("out", Write("e.yaml", $"kind: distance-ratio\n{Mine}\nnumerator: [c, d]\ndenominator: [a, f]\n{Cycles}")).Expect(0);

        Assert.Contains("\n6 6 8\n", Read("given.mtx"));
        Assert.Equal(0.5, ResultsIn("out").Trials.Single().Value);
    }

    [Theory]
    [InlineData("kind: clustering\nmethods: { fe: 1, log-forest: 1, katz: 0.5 }", "log-forest, katz can use only")]
    [InlineData("kind: link-prediction\nmethods: [sp]", "link-prediction can use only")]
    [InlineData("kind: degree-limit\nmethods: [ct]", "degree-limit can use only")]
    public void What_needs_symmetry_is_refused_by_name(string start, string reason) =>
        Run("out", Write("e.yaml", $"{start}\n{Cycles}")).Expect(2, reason, "`symmetrise: mean`");
}
