using Reproduce.Experiments;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Tests.Reports;

public class ColourTests : Sandbox
{
    [Fact]
    public void A_method_has_one_style_in_all_experiments_and_shares_its_colour_with_none()
    {
        const string Ward = "ward: { method: ct, clusterer: ward }";
        var first = WithMethods("a", $"{Ward}, mine: {{ method: sp, color: 1 }}, rsp: 1");
        Run("out", first).Expect(2, "colour");
        first = WithMethods("a", $"{Ward}, mine: {{ method: sp, colour: '#d55e00' }}, rsp: 1");
        var second = WithMethods("b", $"katz: 0.5, sp: , ct: , mine: {{ method: sp }}, child: {{ method: mine }}, {Ward}");

        Run("out", first, second).Expect(0);

        var styles = Styles();
        Assert.All(styles, same => Assert.Single(same.Distinct()));
        Assert.Equal(7, styles.Select(same => same.First().Colour).Distinct().Count());
        Assert.Equal("#D55E00", styles["mine"].First().Colour);
    }

    [Fact]
    public void A_colour_can_be_given_in_a_results_folder_and_one_without_its_quotes_is_explained()
    {
        Run("out", WithMethods("e", "fe: 1, ct: ")).Expect(0);
        var stored = Read("out/e/manifest.yaml");
        var lines = stored.Split('\n').Where(line => line.StartsWith("  fe:") || line.StartsWith("  ct:")).ToArray();
        stored = stored.Replace(lines[0], $"  fe: {{ colour: navy, values:{lines[0][5..]} }}");
        Write("out/e/manifest.yaml", stored.Replace(lines[1], "  ct: { colour: '#f00' }"));

        Assert.DoesNotContain("edited", Tool("report", At("out")).Expect(0).Output);
        Assert.Equal(["#000080", "#FF0000"], Styles().Select(same => same.Single().Colour));

        Write("out/e/manifest.yaml", stored.Replace(lines[1], "  ct:\n    colour: #ff0000"));
        Tool("report", At("out")).Expect(2, "with its quotes");
    }

    [Fact]
    public void No_two_methods_share_colour_and_marker_even_where_their_colours_are_given()
    {
        var given = Enumerable.Range(0, 13).Select(i => $"g{i}: {{ method: hops, colour: '#0072B2' }}, f{i}: {{ method: hops }}");
        Run("out", WithMethods("e", string.Join(", ", given))).Expect(0);
        Assert.Equal(26, Styles().Select(same => same.Single()).Distinct().Count());
    }

    private string WithMethods(string name, string methods) => Write($"{name}.yaml", Tiny.Replace("[ct]", $"{{ {methods} }}"));

    private ILookup<string, Style> Styles() =>
        RunAnalysis
            .Open(new ResultsFolder(At("out")))
            .Experiments.SelectMany(experiment => experiment.Manifest.Settings.Methods)
            .ToLookup(grid => grid.Method.Name, grid => Charts.StyleOf(grid.Method));
}
