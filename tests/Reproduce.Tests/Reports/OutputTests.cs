using System.Net;
using System.Text.RegularExpressions;
using Reproduce.Machine;
using Reproduce.Reports.Writers;

namespace Reproduce.Tests.Reports;

public class OutputTests : Sandbox
{
    private const string Nasty = """<b>R&D_50%</b> =1+1 \input{x} $#^~ "Zoë" [a] ąð 名""";

    [Fact]
    public void Names_stay_text_in_every_format()
    {
        RunAwkwardManifest();
        Assert.Contains(WebUtility.HtmlEncode(Nasty), Read("out/index.html"));
        Assert.DoesNotContain("<b>R", Read("out/index.html"));
        Assert.Contains(
            @"\textless{}b\textgreater{}R\&D\_50\%\textless{}/b\textgreater{} =1+1 \textbackslash{}input\{x\}",
            Read("out/paper.tex")
        );
        Assert.Contains("""<a href="https://example.org/a_b?c=%20&amp;d={e}\f&quot;~#g">""", Read("out/index.html"));
        Assert.Contains(@"\href{https://example.org/a_b?c=\%20&d=\%7Be\%7D\%5Cf\%22~\#g}", Read("out/paper.tex"));
        var folder = Assert.Single(Directory.GetDirectories(At("out")));
        Assert.Contains("layout,'=../x,sp,,'=1+1,0,x,", File.ReadAllText(Path.Combine(folder, "trials.csv")));
        Assert.All(Directory.GetFiles(folder).Append(folder), path => Assert.Matches(@"^\w[\w.-]*$", Path.GetFileName(path)));
        Assert.All(Directory.GetFiles(folder, "*.svg"), svg =>
            Assert.Contains("<b>R&D", System.Xml.Linq.XElement.Load(svg).Value)
        );
        Tool("report", At("out")).Expect(0, Nasty);
    }

    [Fact]
    public void No_file_gets_a_name_that_Windows_reserves_but_an_earlier_folder_may_have_one()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Neither the manifest nor that folder can exist on Windows.");
        Run("out", Write("aux.yaml", Tiny), "--only", "experiment=aux", "--set", "aux.repeats=2").Expect(0);
        var name = Path.GetFileName(Assert.Single(Directory.GetDirectories(At("out"))));
        Assert.Matches("^aux-[0-9a-f]{6}$", name);

        Directory.Move(At($"out/{name}"), At("out/aux"));
        File.Delete(At("out/own-files.txt"));
        File.Delete(At("out/paper.tex"));
        Write("out/run.json", Read("out/run.json").Replace(name, "aux"));
        Tool("report", At("out")).Expect(0);
        Assert.Equal([At("out/aux")], Directory.GetDirectories(At("out")));
    }

    [SlowFact]
    public void The_paper_compiles_and_any_number_can_be_cited_and_any_letter_set()
    {
        var latex = new ExternalProgram(Program("pdflatex"));
        RunAwkwardManifest();
        Finish(Start(["report", At("out")])).Expect(0);
        Assert.StartsWith("%PDF", Read("out/paper.pdf"));

        Run("small", Write("e.yaml", Small)).Expect(0);
        var letters = LatexWriter.Escape(
            string.Join(' ', Enumerable.Range(32, 0x400).Concat(Enumerable.Range(0x2010, 32)).Select(char.ConvertFromUtf32))
        );
        bool Compiles(string body) =>
            latex
                .Run(
                    [
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        Path.GetFileName(
                            Write(
                                "small/own.tex",
                                $@"\documentclass{{article}}\input{{macros}}\begin{{document}}{body}\end{{document}}"
                            )
                        ),
                    ],
                    At("small")
                )
                .Succeeded;
        Assert.True(
            Compiles(
                letters
                    + @"\result{e/blocks/fe/nmi} \result{e/blocks/fe/nmi/sd} "
                    + @"\result{e/tuned-rsp} \result{e/tuning/practice/rsp=0.1/nmi}"
            )
        );
        Assert.False(Compiles(@"\result{e/blocks/fe/typo}"));
    }

    [Fact]
    public async Task The_page_opens_with_no_error_and_no_request_and_fits_a_phone()
    {
        await using var browser = await Chromium.Start(Program("chromium"));
        RunAwkwardManifest();
        Write("compare.html", Tool("compare", At("out"), At("out"), "--format", "html").Expect(0).Output);
        foreach (
            var file in new[]
            {
                At("out/index.html"),
                At("compare.html"),
                Environment.GetEnvironmentVariable("REPRODUCE_TEST_PAGE")
                    ?? Path.Combine(Checkout.Root, "results/reference/index.html"),
            }
        )
        {
            await using var page = await browser.NewPageAsync();
            var complaints = new System.Collections.Concurrent.ConcurrentBag<string>();
            var requests = new System.Collections.Concurrent.ConcurrentBag<string>();
            page.Console += (_, entry) => complaints.Add(entry.Message.Text);
            page.PageError += (_, error) => complaints.Add(error.Message);
            page.Request += (_, request) => requests.Add(request.Request.Url);
            await page.SetViewportAsync(new() { Width = 375, Height = 700 });
            await page.GoToAsync(new Uri(file).AbsoluteUri);

            Assert.Empty(complaints);
            Assert.StartsWith("file:", Assert.Single(requests, url => !url.StartsWith("data:")));
            Assert.True(
                await page.EvaluateExpressionAsync<bool>(
                    "document.images.length > 0 && [...document.images].every(image => image.naturalWidth > 0)"
                )
            );
            Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= 375"));
        }
    }

    [SlowFact]
    public void Every_result_file_has_the_same_bytes_in_a_German_and_a_Turkish_locale()
    {
        string[] locales = ["C", "de_DE.UTF-8", "tr_TR.UTF-8"];
        Array.ForEach(locales, locale =>
            Finish(
                    Start(
                        RunArguments(locale, Write("e.yaml", Small.Replace("kind", "KIND")), "--no-cache"),
                        ("LC_ALL", locale),
                        ("LANG", locale),
                        ("PATH", "")
                    )
                )
                .Expect(0)
        );
        var files = Directory
            .GetFiles(At("C/e"))
            .Select(file => $"e/{Path.GetFileName(file)}")
            .Append("macros.tex");

        // Times differ from run to run, but a decimal comma in one would still show.
        string Content(string file) =>
            file.Contains("/times.")
                ? Regex.Replace(Read(file), @"\d[\d.eE-]*", "0")
                : Convert.ToHexString(File.ReadAllBytes(At(file)));
        Assert.All(files, file => Assert.Single(locales.Select(locale => Content($"{locale}/{file}")).Distinct()));
    }

    private void RunAwkwardManifest() =>
        Run(
                "out",
                Write(
                    "R&D 50%.yaml",
                    $$"""
                    kind: embedding
                    title: '{{Nasty}}'
                    paper: { title: '{{Nasty}}', url: 'https://example.org/a_b?c=%20&d={e}\f"~#g' }
                    methods: [sp, ct]
                    datasets:
                      - { name: '=../x', file: '{{Checkout.TestData(
                        "inputs/cases/names.csv"
                    )}}', labels: { NO: '{{Nasty}}', '007': b, '7': b } }
                      - { name: '{{Nasty}}', edges: [[a, b], [b, c]], labels: { a: '{{Nasty}}', b: x } }
                    claims: [{ name: '{{Nasty}}', rule: above, dataset: '=../x', published: { higher: [sp], lower: [sp] } }]
                    """
                )
            )
            .Expect(0, "1 differs");
}
