namespace Reproduce.Tests.Manifests;

/// <summary>A stored manifest has every setting that was used, and no manifest has one that is not.</summary>
public class StatedSettingTests : Sandbox
{
    private const string Graph = "edges: [[a, b], [b, c], [c, d], [d, e], [e, f], [a, f]], labels: { a: x, b: x, c: x, d: y, e: y, f: y }";
    private const string Plain = $"methods: [sp]\ndatasets: [{{ {Graph} }}]\n";
    private const string WithSplit = $"methods: [sp]\ndatasets: [{{ {Graph}, split: split.csv }}]\n";
    private const string Family = "{ name: f, block-model: { sizes: [6, 6], inside: 0.9 }, vary: { between: [0.2] }, tuning-draws: 1 }";
    private const string WithFamily = $"methods: {{ fe: [1, 2] }}\ndatasets: [{Family}]\n";

    public StatedSettingTests() => Write("split.csv", "node,one,two\na,train,test\nb,test,train\nd,train,test\ne,test,train");

    [Theory]
    [InlineData("clustering", "clusterer restarts starts choose-start-by clip-eigenvalues tune-per-graph", "dimensions")]
    [InlineData("clustering\nclusterer: ward", "clusterer clip-eigenvalues", "restarts starts choose-start-by")]
    [InlineData("classification\nrates: [0.5]\nfolds: 2", "classifier splits rates folds", "dimensions c")]
    [InlineData("classification\nclassifier: svm\nsplits: { per-class: 1 }", "dimensions c splits", "rates folds")]
    public void A_stored_manifest_states_the_settings_that_were_used_and_no_others(string kind, string used, string unused)
    {
        Run("out", Write("e.yaml", $"kind: {kind}\n{Plain}")).Expect(0);
        var keys = Read("out/e/manifest.yaml").Split('\n').Select(line => line.Split(':')[0]).ToList();
        Assert.Empty($"seed repeats metrics test significance {used}".Split(' ').Except(keys));
        Assert.Empty(unused.Split(' ').Intersect(keys));

        // So it is also a manifest like any other.
        Run("copy", Write("e.yaml", Read("out/e/manifest.yaml"))).Expect(0, "0 units computed");
    }

    [Theory]
    [InlineData("classification\nrates: [0.5]\nsplits: given", WithSplit, "e.yaml:2:8: `rates`")]
    [InlineData("classification\nfolds: 10\nsplits: { per-class: 1 }", Plain, "e.yaml:2:8: `folds`")]
    [InlineData("classification\nrepeats: 20\nsplits: given", WithSplit, "e.yaml:2:10: `repeats`")]
    [InlineData("classification\nsplits: { per-class: 1 }", WithSplit, "`split`")]
    [InlineData("link-prediction", WithSplit, "`split`")]
    [InlineData("clustering", WithSplit, "`split`")]
    [InlineData("embedding", WithSplit, "`split`")]
    [InlineData("clustering\nrestarts: 20\nclusterer: ward", Plain, "e.yaml:2:11: `restarts`")]
    [InlineData("clustering\ntune-per-graph: true", WithFamily, "`tuning-draws`")]
    [InlineData("classification", WithFamily, "`tuning-draws`")]
    public void A_key_that_would_be_ignored_is_refused(string kind, string rest, string key)
    {
        // An option that is not the cause changes nothing.
        Run("out", Write("e.yaml", $"kind: {kind}\n{rest}"), "--seed", "2").Expect(2, $"{key} has no effect");
        Assert.False(Directory.Exists(At("out")));
    }

    [Theory]
    [InlineData("clustering\nstarts: nodes", Plain, "clusterer=ward", "starts=partition")]
    [InlineData("classification\nrates: [0.5]\nfolds: 2", Plain, "splits={ per-class: 1 }", "folds=3")]
    [InlineData("classification\nsplits: given", WithSplit, "splits={ per-class: 1 }", "rates=[0.5]")]
    [InlineData("clustering\ntune-on: f", WithFamily, "tune-per-graph=true", "datasets.f.block-model.between=0.3")]
    public void An_option_may_leave_a_key_of_the_file_idle_but_may_not_be_idle_itself(
        string kind,
        string rest,
        string cause,
        string idle
    )
    {
        var manifest = Write("e.yaml", $"kind: {kind}\n{rest}");
        Tool("validate", manifest, "--set", cause).Expect(0);
        Tool("validate", manifest, "--set", cause, "--set", idle).Expect(2, $"--set {idle}", "has no effect");
    }
}
