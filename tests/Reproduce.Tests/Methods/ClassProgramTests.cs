using System.Text;
using GraphDistances;
using GraphDistances.Formats;
using Reproduce.Methods.External;

namespace Reproduce.Tests.Methods;

public class ClassProgramTests : Sandbox
{
    private const string Blocks = "datasets: [{ name: g, block-model: { sizes: [12, 12], inside: 0.6, between: 0.1 } }]";

    [Theory]
    [InlineData(2, "0,1,-1\n1,0,0")]
    [InlineData(2, "0.0e+00 1.0e+00 -1.0e+00\n1.0e+00 0.0e+00 0.0e+00")]
    [InlineData(2, ",0,1,2\n0,0,1,-1\n1,1,0,0")]
    [InlineData(2, "0,1,2\n0,1,-1\n1,0,0")]
    [InlineData(2, "Classes\n\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,-1\n\"2\",1,0,0")]
    [InlineData(1, "0\n1\n-1")]
    [InlineData(1, "0\n0\n1\n-1")]
    [InlineData(1, ",0\n0,0\n1,1\n2,-1")]
    [InlineData(1, "\"\",\"x\"\n\"1\",0\n\"2\",1\n\"3\",-1")]
    public void Classes_are_read_as_NumPy_pandas_and_R_write_them(int splits, string text) =>
        Assert.Equal(new int[][] { [0, 1, -1], [1, 0, 0] }[..splits], Classes(splits, text));

    [Theory]
    [InlineData("0,1\n1,0\n0,0", "it has 3 rows, but {labels} has 2 rows of 3 nodes")]
    [InlineData("0,1,1\n1,0", "it has a row of 2 numbers")]
    [InlineData("1,2,1\n2,1,1", "row 1 has 2. Give classes from 0 to 1")]
    [InlineData("0,1,1\n0.5,1,1", "row 2 has 0.5")]
    public void Another_shape_or_an_unknown_class_is_a_failure(string text, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Classes(2, text)).Message);

    /// <summary>Octave saved these.</summary>
    [Fact]
    public void A_result_may_be_the_one_matrix_of_a_MAT_file()
    {
        static SourceFile Saved(string name) => SourceFile.Open(Checkout.TestData($"programs/{name}.mat"));
        Assert.Equal([[0, 1, -1], [1, 0, 0]], new ClassReader(splits: 2, nodes: 3, classes: 2).Read(Saved("classes")));
        Assert.Equal([0, 1, 2, 3, 0, 4, 5, 6, 0], MatrixReader.Read(Saved("sparse"), new NodeOrder(3)).Values.ToArray());
        Assert.Equal([2, 0, 0, 1], VectorReader.Kernel(Saved("classes"), new NodeOrder(2)).Values.ToArray());
        var error = Assert.Throws<BadInputException>(() => MatrixReader.Read(Saved("two"), new NodeOrder(3)));
        Assert.Contains("C (2×3), D (3×3). Name the result, as in save(out, 'K')", error.Message);
    }

    /// <summary>The program returns what it was given, so it is right on no test node unless their classes are in it.</summary>
    [Theory]
    [InlineData("", "1166")]
    [InlineData(", \"{seed}\"", "111111111111")]
    public void A_program_sees_the_training_classes_only_and_one_call_serves_many_splits(string seed, string rowsOfCalls)
    {
        Program("sh");
        Write("copy.sh", "cp \"$1\" \"$2\"; cp \"$1\" \"$(mktemp seen/XXXXXX)\"");
        Directory.CreateDirectory(At("seen"));
        var manifest = $$"""
            kind: classification
            methods:
              mine:
                command: [sh, copy.sh, "{labels}", "{out}", "{parameter}"{{seed}}]
                returns: classes
                values: [1, 2]
                depends-on: []
            {{Blocks}}
            splits: { per-class: 3, validation: 5 }
            repeats: 6
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
        Assert.Equal([0, 0, 0, 0, 0, 0], ResultsIn("out").Where("evaluation", "accuracy").Single().Values);
        var files = Directory.GetFiles(At("seen")).Select(File.ReadAllLines).ToList();
        Assert.Equal(rowsOfCalls, string.Concat(files.Select(lines => lines.Length).Order()));
        string[] expected = [.. Enumerable.Repeat("-1", 18), "0", "0", "0", "1", "1", "1"];
        var sorted = files.SelectMany(lines => lines).Select(line => line.Split(',').Order(StringComparer.Ordinal));
        Assert.All(sorted, row => Assert.Equal(expected, row));
    }

    [Theory]
    [InlineData("classification", "command: [p, \"{out}\"], returns: classes", "a `command` that has \"{labels}\"")]
    [InlineData("classification", "command: [p, \"{labels}\", \"{out}\"]", "only a program with `returns: classes` gets")]
    [InlineData("classification", "command: [p, \"{labels}\", \"{out}\"], returns: classes, c: 2", "finds its own classes")]
    [InlineData("clustering", "command: [p, \"{labels}\", \"{out}\"], returns: classes", "returns classes, and clustering needs")]
    public void An_entry_that_cannot_work_is_refused_at_its_line(string kind, string keys, string message) =>
        Tool("validate", Write("e.yaml", $"kind: {kind}\nmethods:\n  mine: {{ {keys} }}\n{Blocks}"))
            .Expect(2, "e.yaml:3", message);

    /// <summary>The program guesses each hidden class, and may know it from an earlier row. Its third word is its seed.</summary>
    [Theory]
    [InlineData("", "0", 0)]
    [InlineData("", "int(2 * rand())", 0)]
    [InlineData(", 7", "int(2 * rand())", 0)]
    [InlineData(", {seed}", "int(2 * rand())", 0)]
    [InlineData("", "seen[i] + 0", 3)]
    [InlineData("", "rand() < 0.2 ? int(2 * rand()) : seen[i] + 0", 3)]
    [InlineData(", {seed}", "rand() < 0.2 ? int(2 * rand()) : seen[i] + 0", 3)]
    public void A_program_fails_if_it_carries_classes_from_row_to_row_and_not_for_being_random(string seed, string guess, int code)
    {
        WriteGuesser(guess);
        var outcome = Run("out", Write("e.yaml", $"{Guessing(seed)}{Blocks}\nrates: [0.2]\nrepeats: 3")).Expect(code);
        Assert.Equal(code == 3, outcome.Errors.Contains("depends on the other rows"));
        Assert.Equal(code == 0 && guess != "0", code == 0 && Read("out/index.html").Contains("called once for each repeat"));
    }

    [Fact]
    public void A_random_program_without_a_seed_is_repeated_on_a_single_given_split()
    {
        WriteGuesser("int(2 * rand())");
        var rows = Enumerable.Range(0, 40).ToList();
        Write("g.csv", string.Join('\n', rows.Select(i => $"n{i},n{(i + 1) % 40}")));
        Write("nodes.csv", string.Join('\n', rows.Select(i => $"n{i},c{i % 2},{(i < 4 ? "train" : "test")}").Prepend("node,class,set")));
        var datasets = "splits: given\ndatasets: [{ file: g.csv, labels: nodes.csv, split: nodes.csv }]";
        Run("out", Write("e.yaml", Guessing("") + datasets)).Expect(0, "20 repeats on one given split");
        Assert.InRange(ResultsIn("out").Where("evaluation", "accuracy").Single().Deviation, 0.02, 0.2);
    }

    private static string Guessing(string seed) =>
        $"kind: classification\nmethods:\n  p: {{ command: [sh, p.sh, {{labels}}, {{out}}{seed}], returns: classes }}\n";

    private void WriteGuesser(string guess)
    {
        Program("awk");
        Write("p.sh", $$"""
            awk -F, -v OFS=, -v seed="${3-$$}" 'BEGIN { srand(seed) }
              { for (i = 1; i <= NF; i++) if ($i >= 0) seen[i] = $i; else $i = {{guess}}; print }' "$1" >"$2"
            """);
    }

    private static int[][] Classes(int splits, string text) =>
        new ClassReader(splits, nodes: 3, classes: 2).Read(new SourceFile("out", Encoding.UTF8.GetBytes(text)));
}
