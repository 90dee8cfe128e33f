using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GraphDistances.Distances;
using GraphDistances.Formats;

namespace Reproduce.Tests.Datasets;

/// <summary>Every case of <c>expected.json</c> in <c>ordinary</c> and <c>more-files</c>, through the command line.</summary>
public class OrdinaryFileTests : Sandbox
{
    private static readonly string[] Folders = ["ordinary", "more-files"];

    private static readonly Dictionary<string, JsonNode> Cases = Folders
        .SelectMany(folder => JsonNode.Parse(File.ReadAllText(Checkout.TestData($"inputs/{folder}/expected.json")))!.AsArray())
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
        ["from-zero.yaml"] = ["from 0 or from 1", "`count-from: 0`"],
        ["class-map.yaml"] = ["JSON", "CSV"],
        ["backslash.yaml"] = ["Inside double quotes, a backslash"],
        ["edge-index.csv"] = ["two long rows may be the ends of the edges"],
        ["time-first.txt"] = ["column 2 and column 3", "Use --source-column 2 --target-column 3"],
        ["hashtags.csv"] = ["a comment or an edge", "#topic0"],
        ["cytoscape-edges.csv"] = ["Cytoscape's edge table", "'name' holds both ends"],
        ["many-scores.tsv"] = ["'combined_score'"],
        ["stack.mat"] = ["nets (16×16×3)"],
        ["landscape.asc"] = ["a raster", "Make a graph of its cells"],
        ["error-cell.xls"] = ["the cell F3 holds the error #REF!"],
        ["hidden-sheet.xlsx"] = ["'edges', 'old' (hidden)"],
        ["big-endian.mat"] = ["byte order"],
    };

    public static TheoryData<string> GraphFiles => [.. Cases.Keys.Where(file => !file.EndsWith(".yaml")).Except(Refusals.Keys)];

    public static TheoryData<string> RefusedFiles => [.. Refusals.Keys];

    public static TheoryData<string> Manifests => [.. Cases.Keys.Where(file => file.EndsWith(".yaml")).Except(Refusals.Keys)];

    [Theory]
    [MemberData(nameof(GraphFiles))]
    [InlineData("time-first.txt", "--source-column 2 --target-column 3 --weight-from none")]
    [InlineData("many-scores.tsv", "--weight-from combined_score")]
    [InlineData("hidden-sheet.xlsx", "--sheet edges")]
    public void A_graph_file_gives_its_graph(string file, string? advice = null)
    {
        var expected = Cases[file]["expected"]!;
        var outcome = Distances(file, advice).Expect(0, $", {expected["nodes"]} nodes, {expected["edges"]} edges");
        var rows = outcome.Output.TrimEnd().Split('\n').Skip(1);
        Assert.Equal((double)expected["sp_sum"]!, rows.Sum(row => CsvFields(row).Skip(1).Sum(double.Parse)), 1e-6);
    }

    [Theory]
    [MemberData(nameof(RefusedFiles))]
    public void A_refusal_is_allowed_and_names_its_cause(string file)
    {
        Assert.NotNull(Cases[file]["or_refuse"] ?? Cases[file]["expected"]!["refuse"]);
        var outcome = file.EndsWith(".yaml") ? Run("out", Input(file)) : Distances(file);
        var message = outcome.Expect(2, Path.GetFileNameWithoutExtension(file)).Errors.Replace(Input(file), "");
        Assert.All(Refusals[file], words => Assert.Contains(words, message));
    }

    [Theory]
    [MemberData(nameof(Manifests))]
    [InlineData("from-zero.yaml", "datasets.0.count-from=0")]
    public void A_manifest_gives_its_graph_and_labels(string file, string? advice = null)
    {
        var expected = Cases[file]["expected"]!;
        Run("out", [Input(file), .. advice is null ? Array.Empty<string>() : ["--set", advice]]).Expect(0);
        var dataset = RunJson("out")["experiments"]![0]!["datasets"]![0]!;
        var counts = expected.AsObject().Where(entry => entry.Key is "nodes" or "edges" or "classes");
        Assert.All(counts, count => Assert.Equal((int)count.Value!, (int)dataset[count.Key]!));
        var unlabelled = Regex.Match((string)dataset["summary"]!, "([0-9]+) unlabelled");
        Assert.Equal((int)expected["unlabelled"]!, unlabelled.Success ? int.Parse(unlabelled.Groups[1].Value) : 0);

        var stem = Path.GetFileNameWithoutExtension(file);
        if (expected["sp_sum"] is { } sum)
        {
            var graphFile = Regex.Match(File.ReadAllText(Input(file)), @"\sfile: ([\w.-]+)").Groups[1].Value;
            var distances = new ShortestPath().Compute(GraphFile.Read(Input(graphFile)).Graph);
            Assert.Equal((double)sum, distances.Values.ToArray().Sum(), 1e-6);
        }

        if (expected["nmi"] is { } nmi)
        {
            var trials = File.ReadAllLines(At($"out/{stem}/trials.csv")).Select(line => CsvFields(line).ToList()).ToList();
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

    private static string Input(string name) =>
        Folders.Select(folder => Checkout.TestData($"inputs/{folder}/{name}")).Single(File.Exists);

    private static Outcome Distances(string file, string? advice = null)
    {
        var options = Cases[file]["args"]!.AsArray().Select(word => (string)word!);
        return Tool(["distances", Input(file), "--method", "sp", .. options, .. advice?.Split(' ') ?? []]);
    }
}
