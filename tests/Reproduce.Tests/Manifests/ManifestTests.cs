using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GraphDistances;
using GraphDistances.Generators;
using Json.Schema;
using Reproduce.Commands;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Experiments.Clustering;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Tests.Manifests;

public class ManifestTests : Sandbox
{
    private static readonly IReadOnlyList<KnownName> Known = CatalogKeys.Load(null).Names;

    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(SchemaCommand.Text()));

    [Fact]
    public void All_errors_come_at_once_with_line_and_column()
    {
        Write(
            "bad.yaml",
            "kind: clustering\nmethods:\n  free-enrgy: 1\n  rsp: -2\ndatasets:\n  - news-2cl-9\n  - { file: absent.csv }\nrepeat: 3\nseed: 1\nseed: 2\n"
        );
        Write("worse.yaml", "kind: [");
        Tool("validate", At(""))
            .Expect(
                2,
                "bad.yaml:3:3: unknown method 'free-enrgy'. Did you mean 'fe'? `reproduce list` shows them all.",
                "bad.yaml:4:8: -2 is out of range: use β > 0.",
                "bad.yaml:6:5: unknown dataset 'news-2cl-9'. Did you mean",
                "bad.yaml:7:13: there is no file 'absent.csv'",
                "bad.yaml:8:1: unknown key 'repeat'. Did you mean 'repeats'?",
                "bad.yaml:10:1: 'seed' is given twice, on lines 9 and 10",
                "worse.yaml:"
            );
    }

    [Fact]
    public void Numbers_are_numbers_and_NO_is_text()
    {
        var manifest = Load("kind: embedding\nmethods: { FE: [1e-4, 2.0E-4, .5] }\ndatasets: [{ name: NO, edges: [[007, 7]] }]");
        Assert.Equal([1e-4, 2e-4, 0.5], manifest.Common.Methods.Single().Points.Select(point => point.Parameter?.Value));
        Assert.Equal("NO", manifest.Common.Datasets[0].Name);
    }

    [Fact]
    public void The_grids_hold_the_points_that_Table_1_rounds()
    {
        var grids = ManifestLoader.Load(ExperimentKinds.Keys, [Paper("newsgroups-clustering")], Known)[0].Common.Methods;
        Assert.Equal(
            ["0.01706", "0.06952", "0.9517", "1", "26.37"],
            grids.Zip([8, 9, 8, 19, 13], (grid, i) => Numbers.Short(grid.Points[i].Parameter!.Value))
        );
    }

    [Fact]
    public void A_manifest_reads_the_same_however_it_was_saved()
    {
        var clean = Load(Small).Resolved.Line;
        byte[][] variants =
        [
            [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(Small.Replace("\n", "\r\n\r\n"))],
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Small)],
            Encoding.UTF8.GetBytes(
                Small.Replace("kind: clustering", "Kind: Clustering").Replace("rsp", "RSP").Replace("1],", "1,],")
            ),
        ];
        Assert.All(variants, bytes =>
        {
            File.WriteAllBytes(At("e.yaml"), bytes);
            Assert.Equal(clean, ManifestLoader.Load(ExperimentKinds.Keys, [At("e.yaml")], Known)[0].Resolved.Line);
        });
    }

    [Theory]
    [InlineData("kind:", "My experiment\nkind:", "start a title or a comment with #")]
    [InlineData("fe: [0.1, 1]", "sp-ct: [0,1, 1]", "could be one number or two")]
    [InlineData("fe: [0.1, 1]", "fe: [1,05]", "could be one number or two")]
    [InlineData("fe: [0.1, 1]", "fe: 1,5", "decimal point")]
    [InlineData("repeats: 6", "significance: 0,05", "Write 0.05")]
    [InlineData("repeats: 6", "repeats: 6;", "whole number")]
    [InlineData("repeats: 6", "title: \"data\\net\"", "a backslash")]
    [InlineData("repeats: 6", "title: \"C:\\Users\"", "a backslash")]
    [InlineData("repeats: 6", "<<: 6", "by its anchor")]
    [InlineData("fe: [0.1, 1]", "fe: { log: [1, 2], points: 1e9 }", "from 2 to 1,000")]
    [InlineData("fe: [0.1, 1]", "sp-ct: { log: [0, 1] }", "cannot reach 0")]
    [InlineData("  - { name: blocks", "\t- { name: blocks", "e.yaml:5:1:")]
    [InlineData("ct: }", "ct: 1 }", "no parameter")]
    [InlineData("tune-on:", "#", "tune-on")]
    [InlineData("sizes: [20, 20],", "sizes: [1000000000],", "too many")]
    [InlineData("between: 0.12 }", "between: 0.12 }, edges: [[a, b]]", "exactly one of")]
    [InlineData("repeats: 6", "claims: [{ name: T, rule: best, dataset: block, published: [fe] }]", "Did you mean 'blocks'?")]
    [InlineData("repeats: 6", "paper: { title: T, url: 'javascript:alert(1)' }", "no web address")]
    [InlineData("repeats: 6", "clusters: 50", "only 40 nodes")]
    public void A_fault_is_refused_with_its_cause(string old, string changed, string cause) =>
        Tool("validate", Write("e.yaml", Small.Replace(old, changed))).Expect(2, "e.yaml:", cause);

    [Fact]
    public void An_entry_s_own_keys_win_over_merged_ones()
    {
        var datasets = "datasets: [&first { name: a, edges: [[x, y]] }, { name: b, <<: *first }]";
        Assert.Equal(["a", "b"], Load($"kind: embedding\nmethods: [sp]\n{datasets}").Common.Datasets.Select(one => one.Name));
    }

    [Fact]
    public void A_word_of_a_command_may_have_several_lines()
    {
        var method = """mine: { command: [sh, -c, "true\ntrue", "{graph}", "{out}"] }""";
        var manifest = Load($"kind: embedding\nmethods: {{ {method} }}\ndatasets: [{{ name: a, edges: [[x, y]] }}]");
        Assert.Matches(@"true\\(n|u000[aA])true", Load(manifest.Resolved.Line).Resolved.Line);
    }

    [Fact]
    public void Deep_nesting_and_exploding_aliases_are_refused()
    {
        Tool("validate", Write("deep.yaml", "a: " + new string('[', 900))).Expect(2, "deep.yaml:1:");
        Tool("validate", Write("deep.yaml", "a: " + new string('[', 40) + new string(']', 40))).Expect(2, "levels of nesting");
        var laughs = string.Concat(
            Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
        );
        Tool("validate", Write("laughs.yaml", "a0: &a0 x\n" + laughs)).Expect(2, "aliases expand");
    }

    [Fact]
    public void Set_reaches_any_key_and_only_filters()
    {
        string[] changes = ["methods.fe=2", "methods.sp=", "e.repeats=9", "datasets.blocks.block-model.inside=0.9"];
        var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", Small)], Known, changes)[0];
        Assert.Equal(9, Assert.IsType<ClusteringSettings>(manifest.Settings).Repeats);
        Assert.Equal(
            0.9,
            Assert.IsType<BlockModel>(Assert.IsType<GeneratedDataset>(manifest.Common.Datasets[0]).Generator).Inside
        );
        Assert.Equal(
            ["FE, β = 2", "SP"],
            OnlyOptions.Apply([manifest], ["method=FE", "method=sp"], Known)[0].Common.Methods
                .SelectMany(grid => grid.Points)
                .Select(point => point.Label)
        );
        var paper = ManifestLoader.Load(ExperimentKinds.Keys, [Installation.Experiments], Known);
        Assert.Equal(["nearest-neighbour"], OnlyOptions.Apply(paper, ["dataset=webkb-texas"], Known).Select(one => one.Name));
    }

    [Fact]
    public void Any_text_survives_being_written_and_read() =>
        Assert.All(
            ["NO", "null", "007", "a: b", "# c", "<b>R&D_50%</b>", "\"q\" \\ \\uD83D\\uDE00", "Zoë 😀", "- x", "a, b]", "*", "~"],
            text =>
                Assert.Equal(
                    text,
                    Types
                        .Text.Check(
                            YamlReader
                                .ReadText(
                                    YamlWriter.Line(new Sequence(default, [new Scalar(default, text, IsQuoted: true)])),
                                    "t"
                                )
                                .Items[0],
                            new()
                        )
                        .Text
                )
        );

    [Fact]
    public void The_committed_schema_is_the_parsers() =>
        Assert.True(
            SchemaCommand.Text() == File.ReadAllText(Path.Combine(Installation.Experiments, "manifest.schema.json")),
            "Run: reproduce schema > experiments/manifest.schema.json"
        );

    [Fact]
    public void Schema_and_parser_accept_and_refuse_alike()
    {
        var good = Directory
            .GetFiles(Installation.Experiments, "*.yaml", SearchOption.AllDirectories)
            .Select(File.ReadAllText)
            .Concat(ExperimentKinds.All.Select(kind => Tool("new", kind.Name).Output));
        Assert.All(good, text => Assert.True(SchemaAccepts(text) && Load(text) is not null));
        string[] bad =
        [
            Small + "colour: red",
            Small.Replace("0.01", "-1"),
            Small.Replace("ct:", "cd:"),
            Small.Replace("repeats: 6", "repeats: 1"),
            Small.Replace(", between: 0.12", ""),
            "kind: embedding",
        ];
        Assert.All(bad, text => Assert.True(!SchemaAccepts(text) && Record.Exception(() => Load(text)) is BadInputException));
    }

    [Fact]
    public void A_damaged_manifest_ends_in_a_manifest_or_a_clear_error()
    {
        string[] splices =
        [
            "[",
            "]",
            "{",
            "}",
            ":",
            "\n",
            "- ",
            "&a ",
            "*a",
            "!!",
            "\"",
            "'",
            "\t",
            "? ",
            "|",
            "1e999",
            "-1",
            "~",
            ",",
            "\\",
            "%",
        ];
        foreach (var text in Directory.GetFiles(Installation.Experiments, "*.yaml").Order().Select(File.ReadAllText))
        {
            var random = new SeededRandom(1);
            for (var trial = 0; trial < 200; trial++)
            {
                var at = random.Next(text.Length);
                var mutant =
                    text[..at]
                    + (trial % 3 == 0 ? "" : splices[random.Next(splices.Length)])
                    + text[Math.Min(text.Length, at + random.Next(8))..];
                var error = Record.Exception(() => Load(mutant));
                Assert.True(error is null or BadInputException, $"{error}\n{mutant}");
            }
        }
    }

    private static JsonNode? ToJson(YamlValue value) =>
        value switch
        {
            Mapping => new JsonObject(value.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))),
            Sequence => new JsonArray([.. value.Items.Select(ToJson)]),
            Scalar { IsEmpty: true } => null,
            Scalar { IsQuoted: false } when double.TryParse(value.Text, out var number) => number,
            Scalar { IsQuoted: false, Text: "true" or "false" } => value.Text == "true",
            _ => value.Text,
        };

    private static bool SchemaAccepts(string text) =>
        Schema.Value.Evaluate(JsonSerializer.SerializeToElement(ToJson(YamlReader.ReadText(text, "t")))).IsValid;

    [Theory]
    [InlineData("clustering", "clusterer", "K-Means", "kmeans", "k-means")]
    [InlineData("nearest-neighbour", "classifier", "propagating-1-nn", "propagating-1nn", "propagating-1-nn")]
    [InlineData("nearest-neighbour", "splits", "folds", "fold", "folds")]
    public void Naming_the_default_learner_changes_no_trial(string kind, string key, string name, string misspelt, string meant)
    {
        var manifest = Write("e.yaml", Tiny.Replace("clustering", kind).Replace("restarts: 2", ""));
        Run("default", manifest).Expect(0);
        Run("named", manifest, "--set", $"{key}={name}").Expect(0);
        Assert.Equal(Read("default/e/trials.csv"), Read("named/e/trials.csv"));
        Tool("validate", manifest, "--set", $"{key}={misspelt}").Expect(2, $"Did you mean '{meant}'?");
    }

    private Manifest Load(string text) => ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", text)], Known)[0];
}
