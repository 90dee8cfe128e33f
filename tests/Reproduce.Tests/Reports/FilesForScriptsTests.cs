using System.Text.RegularExpressions;
using GraphDistances.Statistics;

namespace Reproduce.Tests.Reports;

public class FilesForScriptsTests : Sandbox
{
    private const string ThreeGraphs = """
        kind: clustering
        methods: { ct: , sp: , fe: { values: 0.25, label: Ours } }
        datasets:
          - { name: a, title: The first, block-model: { sizes: [15, 15], inside: 0.4, between: 0.1 } }
          - { name: b, block-model: { sizes: [15, 15, 15], inside: 0.4, between: 0.1 } }
          - { name: c, block-model: { sizes: [20, 20], inside: 0.3, between: 0.05 } }
        metrics: [nmi, ari]
        restarts: 2
        repeats: 8
        test: welch
        """;

    [Fact]
    public void A_metric_has_one_name_for_its_table_in_any_order_and_p_values_are_numbers_and_ranks_are_sorted()
    {
        var manifest = Write("e.yaml", ThreeGraphs);
        Run("first", manifest).Expect(0);
        Run("second", manifest, "--set", "metrics=[ari, nmi]").Expect(0);

        string[] files = ["nmi-scores.csv", "ari-scores.tex", "nmi-p-values.csv"];
        Assert.All(files, file => Assert.Equal(Read($"first/e/{file}"), Read($"second/e/{file}")));
        Assert.Distinct(Files("first/e").Values);

        var ofOurs = Rows("first/e/nmi-p-values.csv").Single(row => row is ["b", "Ours", ..]);
        Assert.Equal(PValue("first", "b", "fe", "ct"), double.Parse(ofOurs[2]), 1e-12);
        var ours = ResultsIn("first").Where("evaluation", "nmi", "b", "fe").Single().ShownMean;
        var other = ResultsIn("first").Where("evaluation", "nmi", "b", "ct").Single().ShownMean;
        Assert.Equal(ours - other, double.Parse(ofOurs[3]), 1e-4);
        Assert.Equal(ours - other, (double.Parse(ofOurs[4]) + double.Parse(ofOurs[5])) / 2, 1e-4);

        foreach (var ranking in new[] { Rows("first/e/ranking.csv"), Rows("first/e/mean-ranks.csv")[..3] })
        {
            Assert.Equal(ranking.OrderBy(row => double.Parse(row[1])), ranking);
            Assert.NotEqual("CT", ranking[0][0]);
        }
    }

    [Fact]
    public void Macros_have_ranks_and_p_values_and_labels_and_scores_by_the_value_of_a_parameter()
    {
        Run("out", Write("e.yaml", ThreeGraphs), Write("f.yaml", Small)).Expect(0);
        var macros = Regex.Matches(Read("out/macros.tex"), @"(?m)^\\setresult\{(.*?)\}\{(.*)\}$")
            .ToDictionary(macro => macro.Groups[1].Value, macro => macro.Groups[2].Value);

        var ranks = Rows("out/e/mean-ranks.csv").ToDictionary(row => row[0], row => row[1]);
        Assert.Equal((ranks["Ours"], ranks["Its p-value"]), (macros["e/mean-rank/fe"], macros["e/friedman/p"]));
        Assert.Equal(Rows("out/e/wilcoxon.csv").Single(row => row is ["CT", "Ours", ..])[5], macros["e/wilcoxon/fe/ct/holm-p"]);
        Assert.Equal(1, double.Parse(macros["e/b/fe/nmi/p-over/ct"]) / PValue("out", "b", "fe", "ct"), 0.005);
        Assert.Equal(("Ours", "The first"), (macros["e/label/fe"], macros["e/title/a"]));
        Assert.Equal(Rows("out/e/ranking.csv").Single(row => row[0] == "CT")[1], macros["e/copeland-rank/ct"]);
        Assert.Contains("Ours", macros["e/ranking-overall"]);
        Assert.Equal(macros["e/a/fe/ari/sd"], macros["e/a/fe=0.25/ari/sd"]);
        Assert.Contains("f/tuning/practice/rsp=1/nmi", macros.Keys);
        Assert.DoesNotContain("f/tuning/practice/rsp/3/nmi", macros.Keys);
        Assert.StartsWith("Clustering ARI", macros["e/caption/ari-scores"]);
    }

    private double PValue(string folder, string dataset, params string[] methods)
    {
        var samples = methods.Select(method => ResultsIn(folder).Where("evaluation", "nmi", dataset, method).Single().Values);
        return new PairwiseTests([.. samples], false, 0.05).PValue(0, 1);
    }

    private string[][] Rows(string file) => [.. Read(file).TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];
}
