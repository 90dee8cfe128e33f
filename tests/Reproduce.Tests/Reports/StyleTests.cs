namespace Reproduce.Tests.Reports;

public class StyleTests : Sandbox
{
    [Fact]
    public void Report_restyles_tables_and_figures_and_leaves_every_CSV_file_as_it_is()
    {
        Run("out", Write("e.yaml", Small)).Expect(0);
        var before = Files("out");
        var fe = ResultsIn("out").Where("evaluation", "nmi", method: "fe").Single();

        Tool("report", At("out"), "--set", "e.style={ width: 3.3, digits: 3, deviations: false, transpose: true }").Expect(0);

        Assert.Contains("Method & blocks", Read("out/e/nmi-scores.tex"));
        Assert.Matches($@"\nFE & (\\textbf{{)?{100 * fe.Values.Average():0.000}}}? \\", Read("out/e/nmi-scores.tex"));
        Assert.Contains($"{{e/blocks/fe/nmi}}{{{100 * fe.Values.Average():0.000}}}", Read("out/macros.tex"));
        Assert.Contains("NMI × 100: mean of 6 repeats", System.Net.WebUtility.HtmlDecode(Read("out/index.html")));
        Assert.Contains("width=\"3.3in\"", Read("out/e/tuning-curves.svg"));
        Assert.Matches(@"(?s)/MediaBox \[0 0 237\.(6|59).*/FontFile2", Read("out/e/tuning-curves.pdf"));
        Assert.InRange(new FileInfo(At("out/e/tuning-curves.pdf")).Length, 1, 60_000);
        Assert.Equal(before.Where(file => file.Key.EndsWith(".csv")), Files("out").Where(file => file.Key.EndsWith(".csv")));

        File.AppendAllText(At("out/e/manifest.yaml"), "style: { digits: 0 }\n");
        Assert.DoesNotContain("edited", Tool("report", At("out")).Expect(0).Output);
        Assert.Contains($"{fe.ShownMean:0} \\ensuremath{{\\pm}} {fe.ShownDeviation:0}", Read("out/e/nmi-scores.tex"));
    }

    [Fact]
    public void Report_sets_nothing_but_a_style_that_it_can_draw()
    {
        Run("out", Write("e.yaml", Tiny)).Expect(0);

        Tool("report", At("out"), "--set", "repeats=9").Expect(2, "only `style` can be set");
        Tool("report", At("out"), "--set", "f.style.width=3").Expect(2, "no such experiment");
        Tool("report", At("out"), "--set", "style.width=85").Expect(2, "inches");
    }
}
