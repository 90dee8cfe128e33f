using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Formats;

namespace Reproduce.Tests.Datasets;

/// <summary>Every case of <c>tests/data/inputs/ordinary/expected.json</c>, through the command line.</summary>
public class OrdinaryFileTests : Sandbox
{
    private static readonly Dictionary<string, JsonNode> Cases = JsonNode
        .Parse(File.ReadAllText(Input("expected.json")))!
        .AsArray()
        .ToDictionary(entry => (string)entry!["file"]!, entry => entry!);

    /// <summary>The files that are refused, with the words for what <c>refuse</c> or <c>or_refuse</c> asks. All others must be read.</summary>
    private static readonly Dictionary<string, string[]> Refusals = new()
    {
        ["numeric-ids.sif"] = ["SIF", "--source-column 1 --target-column 3"],
        ["numeric-ids-tree.sif"] = ["SIF", "--source-column 1 --target-column 3"],
        ["text-ids.sif"] = ["SIF", "GraphML"],
        ["dimacs.col"] = ["DIMACS", "they are an edge list"],
        ["ucinet-two-mode-list.dl"] = ["UCINET DL", "Pajek"],
        ["ucinet-nodelist.dl"] = ["UCINET DL", "Pajek"],
        ["ucinet-isolate.dl"] = ["UCINET DL", "Pajek"],
        ["graph.adjlist"] = ["an adjacency list", "GraphML"],
        ["metis.graph"] = ["METIS", "GraphML"],
        ["blocks.lgl"] = ["LGL", "GraphML"],
        ["first-column-not-an-end.csv"] =
        [
            "which two columns hold the ends",
            "--source-column exporter --target-column importer",
        ],
        ["nx-names-with-spaces.txt"] = ["names that hold blanks"],
        ["osmnx-parallel-streets.graphml"] = ["the shortest of such parallel edges", "--keep-cheapest"],
        ["hdf5-old-header.mat"] = ["MAT 7.3", "HDF5", "no graph in it"],
        ["two-mode.csv"] = ["not square", "two-mode"],
        ["two-mode-square.csv"] = ["the names above the columns are not those beside the rows"],
    };

    public static TheoryData<string> GraphFiles => [.. Cases.Keys.Where(file => !file.EndsWith(".yaml")).Except(Refusals.Keys)];

    public static TheoryData<string> RefusedFiles => [.. Refusals.Keys];

    public static TheoryData<string> Manifests => [.. Cases.Keys.Where(file => file.EndsWith(".yaml"))];

    [Theory]
    [MemberData(nameof(GraphFiles))]
    public void A_graph_file_gives_its_graph(string file)
    {
        var expected = Cases[file]["expected"]!;
        var outcome = Distances(file).Expect(0, $", {expected["nodes"]} nodes, {expected["edges"]} edges");
        var rows = outcome.Output.TrimEnd().Split('\n').Skip(1);
        Assert.Equal((double)expected["sp_sum"]!, rows.Sum(row => Csv.Fields(row).Skip(1).Sum(double.Parse)), 1e-6);
    }

    [Theory]
    [MemberData(nameof(RefusedFiles))]
    public void A_refusal_is_allowed_and_names_its_cause(string file)
    {
        Assert.NotNull(Cases[file]["or_refuse"] ?? Cases[file]["expected"]!["refuse"]);
        var message = Distances(file).Expect(2, file).Errors.Replace(Input(file), "");
        Assert.All(Refusals[file], words => Assert.Contains(words, message));
    }

    [Theory]
    [MemberData(nameof(Manifests))]
    public void A_manifest_gives_its_graph_and_labels(string file)
    {
        var expected = Cases[file]["expected"]!;
        Run("out", Input(file)).Expect(0);
        var dataset = RunJson("out")["experiments"]![0]!["datasets"]![0]!;
        Assert.All(["nodes", "edges", "classes"], key => Assert.Equal((int)expected[key]!, (int)dataset[key]!));
        Assert.Equal(0, (int)expected["unlabelled"]!);
        Assert.DoesNotContain("unlabelled", (string)dataset["summary"]!);

        var stem = Path.GetFileNameWithoutExtension(file);
        var graph = GraphFile.Read(Directory.GetFiles(Input(""), $"{stem}.graph.*").Single()).Graph;
        var distances = new ShortestPath().Compute(graph);
        Assert.Equal(graph.NodeCount, distances.Size);
        Assert.Equal(
            (double)expected["sp_sum"]!,
            Enumerable.Range(0, distances.Size).Sum(row => distances.Row(row).ToArray().Sum()),
            1e-6
        );
        if (expected["nmi"] is { } nmi)
        {
            var trials = File.ReadAllLines(At($"out/{stem}/trials.csv")).Select(line => Csv.Fields(line).ToList()).ToList();
            var scores = trials.Where(row => row.Contains("nmi")).Select(row => double.Parse(row[trials[0].IndexOf("value")]));
            Assert.Equal((double)nmi, 100 * scores.Average(), 1e-6);
        }
    }

    [Fact]
    public void A_warning_stays_with_the_results()
    {
        Write("g.edges", "1 2\n2 1\n2 3\n3 4");
        Run("out", Write("e.yaml", "kind: triangle-inequality\nmethods: [sp]\ndatasets: [g.edges]")).Expect(0, "--symmetrise");
        Assert.Contains("--symmetrise", (string)RunJson("out")["experiments"]![0]!["datasets"]![0]!["summary"]!);
    }

    private static string Input(string name) => Checkout.TestData($"inputs/ordinary/{name}");

    private static Outcome Distances(string file) =>
        Tool(["distances", Input(file), "--method", "sp", .. Cases[file]["args"]!.AsArray().Select(word => (string)word!)]);
}
