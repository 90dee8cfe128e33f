namespace Reproduce.Tests.Reports;

/// <summary>The PDF is the run's own, and no trouble with it fails the run.</summary>
public class PdfTests : Sandbox
{
    public PdfTests() => Run("out", Write("e.yaml", Tiny)).Expect(0);

    [Fact]
    public void TEXINPUTS_puts_no_file_of_the_users_in_the_place_of_the_runs()
    {
        Program("pdflatex");
        Array.ForEach(["paper.tex", "macros.tex", "e/nmi-scores.tex"], file => Write($"thesis/{file}", @"\errmessage{mine}"));
        var outcome = Report(("TEXINPUTS", At("thesis")), ("TEXINPUTS_pdflatex", At("thesis") + Path.PathSeparator));
        Assert.DoesNotContain("Warning", outcome.Expect(0).Errors);
        Assert.StartsWith("%PDF", Read("out/paper.pdf"));
    }

    [SlowTheory]
    [InlineData("echo '! LaTeX Error: File not found'; exit 1", "! LaTeX Error: File not found")]
    [InlineData("echo 'No pages of output.'", "No pages of output")]
    [InlineData(null, "does not start")]
    public void A_LaTeX_that_fails_is_a_warning(string? script, string cause)
    {
        var latex = WriteScript("bin/pdflatex", script ?? "");
        if (script is null)
        {
            File.WriteAllText(latex, "#!/absent/interpreter");
        }

        Report(("PATH", At("bin"))).Expect(0, "Warning: paper.tex did not compile", cause);
    }

    [SlowFact]
    public void A_PDF_that_cannot_be_put_in_place_is_a_warning_and_tectonic_stays_offline()
    {
        WriteScript("bin/tectonic", """echo "$1 $https_proxy" >../called; echo %PDF >"$3/paper.pdf" """);
        Write("out/paper.pdf", "mine");
        Finish(Start(["report", At("out"), "--offline"], ("PATH", At("bin")), ("REPRODUCE_OFFLINE", null)))
            .Expect(0, "Warning: paper.pdf was not written");
        Assert.Equal("mine", Read("out/paper.pdf"));
        Assert.Equal("--only-cached http://127.0.0.1:0\n", Read("called"));
    }

    private Outcome Report(params (string, string?)[] environment) => Finish(Start(["report", At("out")], environment));
}
