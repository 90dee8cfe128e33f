using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Tests.Manifests;

public class VariantTests : Sandbox
{
    [Fact]
    public void A_variant_gives_the_trials_of_its_method_under_its_own_name_and_label()
    {
        const string Low = "low: { method: heir, values: 0.01, label: FE at 0.01 }";
        var manifest = Manifest($"fe: 5, heir: {{ method: FE }}, {Low}, hop: {{ method: hops }}");
        Run("out", manifest).Expect(0, "FE at 0.01", "hop");
        Run("plain", Manifest("fe: 0.01, hops: ")).Expect(0);
        Assert.Equal(Scores("out", "fe"), Scores("out", "heir"));
        Assert.Equal(Scores("plain", "fe"), Scores("out", "low"));
        Assert.Equal(Scores("plain", "hops"), Scores("out", "hop"));
        Assert.NotEqual(Scores("out", "fe"), Scores("out", "low"));
    }

    [Fact]
    public void The_cache_tells_apart_two_methods_that_had_one_name()
    {
        Run("first", Manifest("mine: { method: fe, values: 1 }")).Expect(0);
        Run("second", Manifest("mine: { method: rsp, values: 1 }")).Expect(0, "1 unit computed, 0 from");
    }

    [Fact]
    public void A_variant_follows_its_parent_when_a_results_folder_is_run_with_other_values()
    {
        Run("out", Manifest("fe: { values: 1, label: Free }, heir: { method: fe }")).Expect(0, "Free at β = 1", "heir at β = 1");
        Run("again", At("out"), "--set", "methods.Free=2").Expect(0, "Free at β = 2", "heir at β = 2");
        Run("own", At("out"), "--set", "methods.heir=3").Expect(0, "Free at β = 1", "heir at β = 3");
        Run("labelled", Manifest("fe: 4"), "--set", "methods.fe.label=Mine").Expect(0, "Mine at β = 4");
    }

    [Fact]
    public void A_variant_of_an_external_method_keeps_the_parameters_that_it_does_not_give()
    {
        const string Mine = "mine: { matrix: \"{p}-{q}.npy\", parameters: { p: 1, q: 2 } }";
        var manifest = Manifest($"other: {{ method: mine, parameters: {{ q: 7 }} }}, {Mine}");
        Run("out", manifest).Expect(2, "1-7.npy: there is no such file, for other, p = 1, q = 7");
    }

    [Fact]
    public void A_variant_takes_no_colour_that_a_built_in_method_beside_it_has()
    {
        foreach (var method in MethodRegistry.All)
        {
            var file = Manifest($"{method.Name}: , v: {{ method: sp }}");
            var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [file], [], "tune-on=blocks");
            Assert.Distinct(MethodStyles.Assign(manifest)[0].Common.Methods.Select(grid => Charts.StyleOf(grid.Method).Colour));
        }
    }

    [Theory]
    [InlineData("a: { method: forrest }", "unknown method 'forrest'. Did you mean 'forest'?")]
    [InlineData("a: { values: 1 }", "a variant needs `method`")]
    [InlineData("a: { method: a }", "unknown method 'a'")]
    [InlineData("a: { method: b }, b: { method: a }", "a, b are variants of each other")]
    [InlineData("a: { method: katz, values: 2 }", "2 is out of range")]
    [InlineData("a: { method: ct, values: 2 }", "ct has no parameter")]
    [InlineData("a: { method: fe, log: [1, 2] }", "a grid goes under `values`")]
    [InlineData("fe: { label: A, log: [1, 2] }", "a grid goes under `values`")]
    [InlineData("a: { method: fe, returns: kernel }", "unknown key 'returns'")]
    [InlineData("a: { method: [fe] }", "expected a method's name")]
    public void A_wrong_variant_is_refused_with_its_line(string methods, string message) =>
        Tool("validate", Manifest(methods)).Expect(2, "e.yaml:2", message);

    private string Manifest(string methods) =>
        Write("e.yaml", Tiny.Replace("[ct]", $"{{ {methods} }}").Replace("[10, 10]", "[20, 20, 20]"));

    private double[] Scores(string folder, string method) =>
        Assert.Single(ResultsIn(folder).Where(Trial.Evaluation, "nmi", method: method)).Values;
}
