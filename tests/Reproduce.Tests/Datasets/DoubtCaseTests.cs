using System.Text.Json.Nodes;

namespace Reproduce.Tests.Datasets;

/// <summary>Every case of <c>doubts/expected.json</c>, through the command line.</summary>
public class DoubtCaseTests : Sandbox
{
    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Checkout.TestData("inputs/doubts/expected.json")))!
        .AsArray()
        .ToDictionary(entry => (string)entry!["case"]!, entry => entry!);

    /// <summary>The cases that are refused: the message's advice, and the options that follow it. All others must be read.</summary>
    private static readonly Dictionary<string, (string Advice, string? Options)> Refusals = new()
    {
        ["masks-beside-unsorted-label-table"] = ("`node-order: labels`", "--set datasets.0.node-order=labels"),
        ["label-column-of-non-edges"] = ("`weight-from: label`", "--set datasets.0.weight-from=label"),
        ["reverse-cost-column"] = ("give that a row of its own", null),
        ["tntp-road-network"] = ("Save the rows below its metadata as CSV", null),
        ["pandas-header"] = ("--header first-row", "--header first-row"),
        ["pandas-header-from-one"] = ("--header first-row", "--header first-row"),
        ["lookalike-nodes"] = ("--lookalike-nodes same", "--lookalike-nodes same"),
        ["leading-zeros"] = ("--lookalike-nodes same", "--lookalike-nodes same"),
        ["na-as-an-end"] = ("--missing-ends skip", "--missing-ends skip"),
        ["rounded-totals"] = ("--totals skip", "--totals skip"),
        ["row-of-means"] = ("--totals skip", "--totals skip"),
        ["declared-multigraph"] = ("--sum-repeated", "--sum-repeated"),
        ["explicit-zero-cost"] = ("g.mtx:3: the edge 2–1 has the cost 0", "--drop-zero-costs"),
        ["labels-minus-one"] = ("`missing-label: -1`", "--set datasets.0.missing-label=-1"),
        ["labels-letter-case"] = ("`lookalike-classes: same`", "--set datasets.0.lookalike-classes=same"),
        ["labels-none-is-a-class"] = ("`not-missing: None`", "--set datasets.0.not-missing=None"),
        ["labels-na-is-a-class"] = ("`not-missing: NA`", "--set datasets.0.not-missing=NA"),
        ["matrix-of-distances"] = ("--weights costs", "--weights costs"),
        ["other-code-page"] = ("g.csv:2: this line is not text in UTF-8. Save the file as UTF-8", null),
        ["labels-empty-line-or-isolated-node"] = ("classes.txt:2: this empty place could be a node without a label", null),
    };

    /// <summary>For the cases whose right answer is a refusal: what the advice then gives.</summary>
    private static readonly Dictionary<string, string> AfterAdvice = new()
    {
        ["masks-beside-unsorted-label-table"] = """{ "mean_score": 1 }""",
        ["explicit-zero-cost"] = """{ "entry": ["1", "2", 6] }""",
        ["matrix-of-distances"] = """{ "entry": ["1", "2", 1.0198] }""",
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_is_read_rightly_or_refused_with_advice_that_reads_it_rightly(string name)
    {
        var entry = Cases[name];
        var right = entry["right"]!;
        Copy(Checkout.TestData($"inputs/doubts/{name}"), ".");
        if (entry["link"] is { } link)
        {
            Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cuts the two dots out of the text.");
            Directory.CreateSymbolicLink(At((string)link[0]!), (string)link[1]!);
        }

        var words = entry["command"]!.AsArray().Select(word => (string)word!);
        string[] command = [.. words.Select(word => File.Exists(At(word)) ? At(word) : word)];
        command = command[0] == "run" ? RunArguments("out", command[1..]) : command;
        if (Refusals.TryGetValue(name, out var refusal))
        {
            Assert.NotNull(entry["or_refuse"] ?? right["refuse"]);
            Tool(command).Expect(2, refusal.Advice, (string?)entry["or_refuse"] ?? "");
            if (refusal.Options is null)
            {
                return;
            }

            command = [.. command, .. refusal.Options.Split(' ')];
            right = right["refuse"] is null ? right : JsonNode.Parse(AfterAdvice[name])!;
        }

        Assert.Null(right["refuse"]);
        var outcome = Tool(command).Expect(0, (string?)right["says"] ?? "");
        if (right["mean_score"] is { } score)
        {
            Assert.Equal((double)score, ResultsIn("out").Where("evaluation", "accuracy").Single().Mean, 1e-12);
        }

        if (right["entry"] is { } cell)
        {
            var rows = outcome.Output.TrimEnd().Split('\n').Select(line => CsvFields(line).ToList()).ToList();
            var value = rows.Skip(1).Single(row => row[0] == (string)cell[0]!)[rows[0].LastIndexOf((string)cell[1]!)];
            Assert.Equal((double)cell[2]!, double.Parse(value), 1e-9);
        }
    }

    [Theory]
    [InlineData("class-without-training-node", "Class not trained", "graph,6,1,83.3")]
    [InlineData("unlabelled-node-in-mask", "Without a label", "graph,5,1,100.0")]
    public void The_report_counts_the_test_nodes_that_are_lost(string name, string count, string row)
    {
        Copy(Checkout.TestData($"inputs/doubts/{name}"), ".");
        Run("out", At("m.yaml")).Expect(0);
        Assert.Equal($"Dataset,Test nodes,{count},Highest possible accuracy\n{row}\n", Read("out/m/out-of-reach.csv"));
    }

    [Theory]
    [InlineData("a\nb", "keep the largest with --largest-component")]
    [InlineData("a\nx", "n.txt:2: 'x' is outside the graph's largest component")]
    public void The_largest_component_is_advised_only_if_it_has_the_chosen_nodes(string nodes, string message) =>
        Tool("distances", Write("g.csv", "a,b\nb,c\nx,y"), "--method", "sp", "--nodes", Write("n.txt", nodes)).Expect(2, message);
}
