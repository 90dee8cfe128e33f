using System.Text.RegularExpressions;

namespace Reproduce.Tests.Reports;

/// <summary>What a reader finds at the top of a results folder, and what is left out.</summary>
public class FindingFilesTests : Sandbox
{
    private const string Numbered = """
        kind: nearest-neighbour
        numbering: { scores: Table 2, accuracy: Fig. 4 }
        methods: [sp, ct]
        datasets:
          - { name: a, group: Small, block-model: { sizes: [20, 20], inside: 0.4, between: 0.1 } }
          - { name: b, block-model: { sizes: [25, 25], inside: 0.4, between: 0.1 } }
        rates: [0.5]
        repeats: 3
        claims: [{ name: Table 2, rule: mean, dataset: a, rate: 0.5, published: { sp: [12.5, 0.1] } }]
        """;

    [Fact]
    public void What_is_numbered_lies_at_the_top_and_the_page_links_to_every_file()
    {
        Run("out", Write("e.yaml", Numbered)).Expect(0);
        var files = Files("out");
        Assert.Equal(files["e/accuracy-scores.tex"], files["table-2.tex"]);
        Assert.Equal(files["e/accuracy-small.pdf"], files["fig-4a.pdf"]);
        Assert.Equal(files["e/accuracy.png"], files["fig-4b.png"]);
        var ours = ResultsIn("out").Where("evaluation", "accuracy", "a", "sp").Single().ShownMean;
        Assert.Contains($@"\ensuremath{{\ne}} {ours:0.0} (12.5)", Read("out/table-2-beside-the-paper.tex"));

        var page = Read("out/index.html");
        var links = Regex.Matches(page, "<a href=\"(.*?)\"").Select(link => link.Groups[1].Value).ToList();
        bool HasTarget(string link) => link[0] == '#' ? page.Contains($"id=\"{link[1..]}\"") : files.ContainsKey(link);
        Assert.All(links, link => Assert.True(HasTarget(link), link));
        string[] expected = ["#table-2", "#fig-4b", "table-2.tex", "e/accuracy-scores.csv", "e/ranking.tex"];
        Assert.Empty(expected.Except(links));

        // A new number leaves nothing under the old one.
        Write("out/e/manifest.yaml", Read("out/e/manifest.yaml").Replace("scores: Table 2", "scores: Table 7"));
        Tool("report", At("out")).Expect(0);
        Assert.Equal(["table-7.tex"], Files("out").Keys.Where(file => file.StartsWith("table-")));
    }

    [Fact]
    public void A_number_never_takes_the_name_of_another_file()
    {
        string Manifest(string name, string number) => Write($"{name}.yaml", $"{Tiny}\nnumbering: {{ scores: '{number}' }}");
        Run("out", Manifest("a", "Table 1"), Manifest("b", "table 1"), Manifest("c", "Paper"), Manifest("d", "../up")).Expect(0);
        var top = Files("out").Keys.Where(file => !file.Contains('/') && file.EndsWith(".tex")).ToList();
        Assert.Equal(["macros.tex", "paper-c.tex", "paper.tex", "table-1-a.tex", "table-1-b.tex"], top[..5]);
        Assert.StartsWith("up-", Assert.Single(top[5..]));
    }

    [Fact]
    public void A_toy_graph_has_no_times_and_no_table_of_datasets_and_a_run_without_claims_no_claims()
    {
        Run("out", Write("toy.yaml", Tiny), Write("e.yaml", Tiny.Replace("10, 10", "20, 20"))).Expect(0);
        var files = Files("out").Keys;
        Assert.Equal(["e/datasets.csv", "e/times.csv"], files.Where(file => Regex.IsMatch(file, @"(times|datasets|claims)\.csv")));
        Assert.StartsWith("Dataset,Nodes,Edges,Classes\n", Read("out/e/datasets.csv"));
    }

    [Fact]
    public void Every_dataset_is_in_a_figure_and_only_groups_that_were_asked_for_split_it()
    {
        const string Mixed = """
            kind: clustering
            methods: [ct]
            datasets: [karate, webkb-texas, { name: mine, block-model: { sizes: [10, 10], inside: 0.6, between: 0.1 } }]
            restarts: 1
            repeats: 2
            """;
        string[] common = [Write("e.yaml", Mixed), "--data-dir", Checkout.PaperGraphs()];
        Run("one", common).Expect(0);
        Assert.Equal(["nmi-by-graph.svg"], Files("one/e").Keys.Where(file => file.EndsWith(".svg")));
        Assert.All(["Karate", "Texas", "mine"], title => Assert.Contains(title, Read("one/e/nmi-by-graph.svg")));

        Run("three", [.. common, "--set", "catalog-groups=true"]).Expect(0);
        Assert.Equal(3, Files("three/e").Keys.Count(file => file.EndsWith(".svg")));
        Assert.Contains("Texas", Read("three/e/nmi-by-graph-webkb.svg"));
        Assert.Contains("mine", Read("three/e/nmi-by-graph.svg"));
    }

    [Fact]
    public void A_note_is_kept_and_shown_and_can_be_changed_without_any_number()
    {
        var manifest = Write("e.yaml", Tiny);
        Run("out", manifest, "--note", "<b>first</b>\ntry").Expect(0);
        Assert.Contains("&lt;b&gt;first&lt;/b&gt; try", Read("out/index.html"));
        var trials = Read("out/e/trials.csv");

        Run("out", manifest).Expect(0, "left as it is");
        Run("out", manifest, "--note", "second").Expect(0, "0 units computed");
        Run("out", manifest, "--overwrite").Expect(0);
        Assert.Equal(("second", trials), ((string)RunJson("out")["note"]!, Read("out/e/trials.csv")));
    }
}
