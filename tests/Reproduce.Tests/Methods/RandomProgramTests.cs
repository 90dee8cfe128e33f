using Reproduce.Results;

namespace Reproduce.Tests.Methods;

/// <summary>Programs whose matrix differs from call to call.</summary>
public class RandomProgramTests : Sandbox
{
    /// <summary>Distances that are noise alone. The seed is the third argument; without one, the process's number is.</summary>
    private const string Noise = """
        echo "${3-none}" >>starts
        awk -v seed="${3-$$}" '!/^%/ { n = $1; exit } END { srand(seed)
          for (i = 1; i <= n; i++) for (j = 1; j < i; j++) d[i, j] = d[j, i] = rand()
          for (i = 1; i <= n; i++) for (j = 1; j <= n; j++) printf "%f%s", d[i, j], j < n ? " " : "\n" }' "$1" >"$2"
        """;

    private const string Datasets = """
        datasets:
          - name: g
            edges: [[a, b], [b, c], [c, d], [d, e], [e, f], [f, g], [g, h], [h, i], [i, j], [j, k], [k, l]]
            labels: { a: x, b: x, c: x, d: x, e: x, f: x, g: y, h: y, i: y, j: y, k: y, l: y }
        """;

    public RandomProgramTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The programs are shell scripts.");
        Program("awk");
        Write("p.sh", Noise);
    }

    /// <summary>Each repeat must score as it does when its own matrix is stored, and so serves all repeats.</summary>
    [Theory]
    [InlineData("clustering", "restarts: 2")]
    [InlineData("nearest-neighbour", "rates: [0.5]")]
    public void Each_repeat_has_the_matrix_of_its_own_seed(string kind, string keys)
    {
        // Each call keeps its matrix, with the nodes' names, which the costs of their loops give away.
        const string Keep = """

            awk '!/^%/ && seen++ && $1 == $2 { print $1, substr("abcdefghijkl", $3, 1) }' "$4" | sort -n | cut -d' ' -f2 >names
            paste -d' ' names "$2" >"call-$(grep -c . starts).txt"
            """;
        Write("p.sh", Noise + Keep);
        var loops = string.Concat("abcdefghijkl".Select((node, i) => $", [{node}, {node}, 1, {i + 1}]"));
        var manifest = Manifest(kind, ", {seed}, {costs}").Replace("[k, l]", "[k, l]" + loops) + $"\n{keys}\nrepeats: 3";
        Run("out", Write("e.yaml", manifest), "--threads", "1").Expect(0, "p takes {seed}. It was called once for each repeat");
        Assert.Equal(3, File.ReadAllLines(At("starts")).Distinct().Count());

        var scores = Assert.Single(ResultsIn("out").Where(Trial.Evaluation, null)).Values;
        var stored = manifest.Replace("command: [sh, p.sh, {graph}, {out}, {seed}, {costs}]", "matrix: call-3.txt");
        Run("stored", Write("e.yaml", stored)).Expect(0);
        var ofThird = Assert.Single(ResultsIn("stored").Where(Trial.Evaluation, null)).Values;
        Assert.Equal(ofThird[2], scores[2]);
        Assert.NotEqual(ofThird, scores);
    }

    [Fact]
    public void A_program_that_is_random_without_a_seed_is_found_out()
    {
        var manifest = Write("e.yaml", Manifest("clustering", "").Replace("{out}]", "{out}], depends-on: []") + "\nrepeats: 4");
        Run("out", manifest).Expect(0, "p gave two different results for one graph, though it takes no {seed}");
        Assert.Equal(4, File.ReadAllLines(At("starts")).Length);
        Run("cached", manifest).Expect(0, "0 units computed", "p gave two different results");
    }

    [Fact]
    public void A_program_that_is_random_at_one_value_only_is_called_in_each_repeat_there()
    {
        Write("hops.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")));
        Write("noise.sh", Noise);
        Write("p.sh", "echo $3 >>values; if [ $3 = 0 ]; then sh hops.sh \"$1\" \"$2\"; else sh noise.sh \"$1\" \"$2\"; fi");
        var manifest = Manifest("nearest-neighbour", ", {parameter}").Replace("{parameter}]", "{parameter}], values: [0, 1]");
        Run("out", Write("e.yaml", manifest + "\nrepeats: 5"), "--threads", "1").Expect(0, "p gave two different results");
        Assert.Equal("0011111", Read("values").Replace("\n", ""));
    }

    [Fact]
    public void Without_repeats_another_seed_is_no_real_difference()
    {
        var manifest = Write("e.yaml", Manifest("triangle-inequality", ", {seed}"));
        Run("a", manifest).Expect(0, "its results are one draw of many");
        Run("b", manifest, "--seed", "2").Expect(0);
        Tool("compare", At("a"), At("b")).Expect(0, "a random program, without repeats");
    }

    private static string Manifest(string kind, string words) =>
        $"kind: {kind}\nmethods:\n  p: {{ command: [sh, p.sh, {{graph}}, {{out}}{words}] }}\n{Datasets}";
}
