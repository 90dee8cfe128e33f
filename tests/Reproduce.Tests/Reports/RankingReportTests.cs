using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Reports.Writers;
using Reproduce.Results;

namespace Reproduce.Tests.Reports;

public class RankingReportTests
{
    /// <summary>RSP is above FE, and FE above SP, on every graph.</summary>
    private static Rankings Of(int graphs, params string[] methods)
    {
        var trials =
            from graph in Enumerable.Range(0, graphs)
            from method in methods.Index()
            from repeat in Enumerable.Range(0, 2)
            let score = 0.9 - (0.01 * method.Index * (graph + 1))
            select new Trial(Trial.Evaluation, $"g{graph}", method.Item, null, "", repeat, "nmi", score);
        var results = new ExperimentResults([], []).With(ResultFiles.Trials, trials);
        var scores = new Scores(results, "nmi", new TestSettings(IsPaired: false, 0.05));
        return new Rankings(scores, [.. methods.Select(name => new MethodGrid(MethodRegistry.Get(name)))], []);
    }

    [Theory]
    [InlineData(4, "p = 0.125", 1)]
    [InlineData(6, "p = 0.0312", 0)]
    public void The_diagram_parts_two_methods_just_when_the_exact_test_does(int graphs, string p, int bars)
    {
        var figure = Assert.Single(Of(graphs, "rsp", "fe").MeanRanks().OfType<Figure>());
        Assert.Contains(p, figure.Caption);
        Assert.Equal(bars, figure.Panels[0].Ranks!.Groups().Count());
    }

    [Fact]
    public void Copelands_caption_gives_the_rate_of_false_wins() =>
        Assert.Contains("good methods are called different about one time in ten.", Of(2, "rsp", "fe").Copeland("").Caption);

    [Fact]
    public void Each_pair_gets_Wilcoxons_p_and_Holms()
    {
        var table = Of(7, "rsp", "fe", "sp").MeanRanks().OfType<Table>().Single(one => one.Name == "wilcoxon");
        var csv = CsvWriter.Text(table);
        Assert.EndsWith("RSP,FE,7,0,0.0156,0.0469\nRSP,SP,7,0,0.0156,0.0469\nFE,SP,7,0,0.0156,0.0469\n", csv);
    }
}
