namespace Reproduce.Tests.Results;

/// <summary>A results folder that is changed after its run.</summary>
public class EditedResultsTests : Sandbox
{
    private readonly string manifest;

    public EditedResultsTests()
    {
        var claims = "\nclaims: [{ name: c, rule: best, published: [fe] }]\ntitle: First";
        manifest = Write("e.yaml", Tiny.Replace("[ct]", "{ fe: 0.1, ct: }") + claims);
        Run("out", manifest).Expect(0);
    }

    [Theory]
    [InlineData("trials.csv", ",2,nmi,0.", ",2,nmi,0.0", "trials.csv was changed", false)]
    [InlineData("trials.csv", ",2,nmi,0.", ",2,nmi,0.0", "trials.csv was changed", true)]
    [InlineData("partitions.csv", "", null, "partitions.csv was deleted", false)]
    [InlineData("partitions.csv", "", null, "partitions.csv was deleted", true)]
    [InlineData("manifest.yaml", "fe: 0.1", "fe: 5", "methods.fe in manifest.yaml was changed", false)]
    [InlineData("manifest.yaml", "fe: 0.1", "fe: 5", "methods.fe in manifest.yaml was changed", true)]
    [InlineData("manifest.yaml", "restarts: 2", "restarts: 50", "restarts in manifest.yaml was changed", false)]
    public void An_edit_is_named_wherever_the_numbers_go(string file, string old, string? changed, string named, bool isOld)
    {
        Run("genuine", manifest).Expect(0);
        ForgetHashesIf(isOld);
        Edit(file, old, changed);

        // A first report must not make the edit pass for genuine.
        Tool("report", At("out")).Expect(0, named);
        Tool("report", At("out")).Expect(0, named, "1 could not be checked");
        Tool("compare", At("out"), At("out")).Expect(1, "no verdict");
        Tool("compare", At("genuine"), At("genuine"), At("out")).Expect(1, "no verdict");
        Assert.All(["index.html", "e/nmi-scores.tex", "e/nmi-scores.csv"], shown => Assert.Contains(named, Read($"out/{shown}")));
        Assert.All(["claims.csv", "macros.tex"], shown => Assert.Contains("edited", Read($"out/{shown}")));
        Assert.Contains($"In B: The results of e were edited after the run: {named}", Compare());
        Assert.Contains(named, Compare("--format", "json"));
    }

    [Theory]
    [InlineData("trials.csv", ",2,nmi,0.", ",2,nmi,0.0")]
    [InlineData("trials.csv", "", null)]
    [InlineData("nmi-scores.tex", "", null)]
    [InlineData("manifest.yaml", "fe: 0.1", "fe: 5")]
    [InlineData("manifest.yaml", "fe: 0.1", "fe: [")]
    public void Running_again_restores_the_folder_and_keeps_the_edit(string file, string old, string? changed)
    {
        var genuine = Read($"out/e/{file}");
        Edit(file, old, changed);
        Run("out", manifest).Expect(0, "It is restored", "0 units computed");
        Assert.Equal(genuine, Read($"out/e/{file}"));
        Assert.Equal(changed is not null, File.Exists(At($"out/e/{file.Replace(".", ".edited.")}")));
        Run("out", manifest).Expect(0, "this very run");
    }

    [Fact]
    public void Deleting_the_list_hides_no_edit()
    {
        File.Delete(At("out/own-files.txt"));
        Edit("trials.csv", ",2,nmi,0.", ",2,nmi,0.0");
        Tool("report", At("out")).Expect(0, "trials.csv was changed");
        Run("out", manifest).Expect(0, "It is restored");
    }

    [Fact]
    public void A_report_that_cannot_be_made_says_how_to_restore_the_files()
    {
        Edit("trials.csv", "", null);
        Tool("report", At("out")).Expect(2, "trials.csv was deleted", "To restore them");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Titles_claims_comments_and_line_ends_may_be_changed(bool isOld)
    {
        ForgetHashesIf(isOld);
        Edit("trials.csv", "\n", "\r\n");
        Edit("manifest.yaml", "\n", "\r\n");
        Assert.DoesNotContain("edited", Tool("report", At("out")).Expect(0).Output);

        Edit("manifest.yaml", "title: First", "title: Second # by me");
        Edit("manifest.yaml", "fe: 0.1", "fe: 1.0e-1");
        Edit("manifest.yaml", "name: c,", "name: Renamed,");
        var report = Tool("report", At("out")).Expect(0, "Second").Output;
        Assert.Equal(isOld, report.Contains("If more than titles"));
        Assert.DoesNotContain("edited", Read("out/e/nmi-scores.tex"));
        Run("out", manifest).Expect(0, isOld ? "It is restored" : "this very run");
    }

    private string Compare(params string[] options) => Tool(["compare", At("genuine"), At("out"), .. options]).Output;

    /// <summary>As in a folder of the versions 1.3 to 1.5.</summary>
    private void ForgetHashesIf(bool isOld)
    {
        var run = RunJson("out");
        if (isOld && run["experiments"]![0]!.AsObject().Remove("hashes"))
        {
            Write("out/run.json", run.ToJsonString());
        }
    }

    /// <summary>Null deletes the file.</summary>
    private void Edit(string file, string old, string? changed)
    {
        var text = Read($"out/e/{file}");
        Assert.Contains(old, text);
        File.Delete(At($"out/e/{file}"));
        if (changed is not null)
        {
            Write($"out/e/{file}", text.Replace(old, changed));
        }
    }
}
