using System.Text.RegularExpressions;
using System.Xml.Linq;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Reports.Drawing;

namespace Reproduce.Tests.Reports;

/// <summary>Output as LaTeX and a browser really set it.</summary>
public class LegibilityTests : Sandbox
{
    private const string Head = """
        kind: clustering
        restarts: 2
        repeats: 3
        tune-on: { name: practice, block-model: { sizes: [12, 12], inside: 0.6, between: 0.2 } }
        """;

    [SlowFact]
    public void Eight_methods_and_every_figure_fit_one_column_of_a_two_column_paper()
    {
        const string Methods = "methods: [rsp, fe, log-forest, sp-ct, sigmoid-ct, walk, log-heat, log-normalised-heat]";
        var manifest = Write("e.yaml", $"{Head}\n{Methods}\n{Datasets(5, i => $"Graph {i}")}");
        Run("out", manifest, Paper("hub-graph"), Paper("extended-triangle"), "--set", "style.width=3.3").Expect(0);

        foreach (var style in new[] { "{ width: 3.3 }", "{ width: 3.3, digits: 1, deviations: false, transpose: true }" })
        {
            Tool("report", At("out"), "--set", $"style={style}").Expect(0);
            var files = Files("out").Keys.Where(file => file.Contains('/') && !Regex.IsMatch(file, "p-values|agreement-by")).ToList();
            var tables = files.Where(file => file.EndsWith(".tex")).Select(file => $@"\input{{{file}}}");
            var figures = files.Where(file => file.EndsWith(".pdf")).Select(file => $@"\includegraphics{{{file}}}");
            var floats = tables.Concat(figures).Select(one => $@"\begin{{figure}}\centering{one}\end{{figure}}");
            Write(
                "out/mine.tex",
                $$"""
                \documentclass[twocolumn]{article}
                \usepackage[textwidth=6.9in,columnsep=0.3in,textheight=9.2in]{geometry}
                \usepackage{booktabs,graphicx}
                \input{macros}
                \begin{document}
                \result{e/label/fe} has the rank \result{e/mean-rank/fe}.
                {{string.Join("\n", floats)}}
                \end{document}
                """
            );

            Assert.Contains("logNHeat", SetLegibly("mine"));
        }
    }

    [SlowFact]
    public void A_wide_table_spans_two_columns_under_its_own_caption_even_in_a_paper_that_has_a_result_of_its_own()
    {
        const string Family = "{ name: b, block-model: { sizes: [12, 12], inside: 0.6 }, vary: { between: [0.15, 0.35] } }";
        const string Style = "style: { width: 3.3, table-width: 6.9 }";
        Run("out", Write("e.yaml", $"{Head}\n{Style}\nmethods: [sp, ct, hops, resistance, commute-cost]\ndatasets: [{Family}]"))
            .Expect(0);
        Assert.Equal(1, Regex.Count(Read("out/e/nmi-scores.tex"), "toprule"));
        void WritePaper(string preamble, string cite) =>
            Write(
                "out/mine.tex",
                $$"""
                \documentclass[twocolumn]{article}
                \usepackage[textwidth=6.9in,columnsep=0.3in]{geometry}
                \usepackage{booktabs}
                {{preamble}}
                \begin{document}
                Cited: {{cite}}{e/b-0.35/sp/nmi}.
                \begin{table*}\caption{{{cite}}{e/caption/nmi-scores}.}\input{e/nmi-scores}\end{table*}
                \end{document}
                """
            );

        WritePaper(@"\newtheorem{result}{Result}\newcommand{\reproducename}{score}\input{macros}\input{macros}", @"\score");
        var text = SetLegibly("mine");
        Assert.Contains($"Cited: {ResultsIn("out").Where("evaluation", "nmi", "b-0.35", "sp")[0].ShownMean:0.0}.", text);
        Assert.Contains("Table 1: Clustering NMI", text);

        foreach (var preamble in new[] { @"\newtheorem{result}{Result}\input{macros}", @"\input{macros}\def\result#1{#1}" })
        {
            WritePaper(preamble, @"\result");
            var outcome = new ExternalProgram(Program("pdflatex")).Run(["-interaction=batchmode", "mine"], At("out"));
            Assert.False(outcome.Succeeded);
            Assert.Contains(@"This paper already defines \result.", Read("out/mine.log"));
        }
    }

    [Theory]
    [InlineData(2, 150)]
    [InlineData(6.3, 60)]
    public void However_many_methods_and_however_long_their_labels_no_figure_is_over_eight_inches(double width, int count)
    {
        string[] labels = [.. Enumerable.Range(0, count).Select(i => string.Concat(Enumerable.Repeat("word ", i % 40)) + i)];
        Series[] lines = [.. labels.Select((label, i) => new Series(label, Style.Numbered(i), [new(0, -i)]))];
        var ranks = new RankDiagram([.. labels.Select((label, i) => (label, i + 1.0, Style.Numbered(i)))], 3);
        Panel[] panels =
        [
            new("", new Axis("x"), new Axis("y"), lines),
            new("", null, null, []) { Ranks = ranks },
            new("", new Axis("x"), Axis.OfNames(labels, direction: -1), [.. lines.Select(line => line with { Name = null })]),
        ];

        var parts = panels.SelectMany(panel => FigureLayout.Fit(new Figure("f", "", [panel]), width, FigureFont.Chosen)).ToList();
        Assert.All(parts, part => Assert.InRange(new FigurePainter(part, FigureFont.Chosen).Height, 50, 800));
        var drawn = parts.SelectMany(part => part.Panels).ToList();
        Assert.Equal(2 * count, drawn.SelectMany(panel => panel.Series).Sum(series => series.Points.Count));
        Assert.Equal(Enumerable.Range(0, count), drawn.SelectMany(panel => panel.Ranks?.Shown ?? []));
    }

    [SlowFact]
    public async Task Many_methods_many_datasets_and_long_titles_hide_nothing_on_the_page_or_in_the_PDF()
    {
        static string Long(int i) => string.Join(i % 2 == 0 ? ' ' : '_', [.. Enumerable.Repeat("MW name", 11), $"{i:00}"]);
        static string Methods(int count, Func<int, string> label) =>
            "methods:\n" + Lines(count, i => $"  m{i}: {{ method: fe, values: [{i + 1}, 0.1], label: '{label(i)}' }}");
        string[] manifests =
        [
            Write("methods.yaml", $"{Head}\n{Methods(40, i => $"Free energy {i}")}\n{Datasets(3, i => $"G{i}")}"),
            Write("datasets.yaml", $"{Head}\n{Methods(3, i => $"M{i}")}\n{Datasets(130, i => $"Graph {i}")}"),
            Write("titles.yaml", $"{Head}\ntitle: {Long(1)}\n{Methods(5, Long)}\n{Datasets(5, Long)}"),
        ];
        Run("out", manifests).Expect(0);

        var text = SetLegibly("paper");
        var scores = manifests.SelectMany(one => Read($"out/{Path.GetFileNameWithoutExtension(one)}/nmi-scores.tex").Split('&'));
        Assert.Equal(120 + 390 + 25, scores.Count(cell => cell.Contains(@"\pm")));
        Assert.Equal(120 + 390 + 25, Regex.Count(text, @"\d\s*±\s*\d"));
        var diagram = Regex.Replace(XElement.Parse(Read("out/titles/critical-difference.svg")).Value, @"\s", "");
        Assert.All(Enumerable.Range(0, 5), i => Assert.Contains(Long(i).Replace(" ", ""), diagram));

        await using var browser = await Chromium.Start(Program("chromium"));
        await using var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 1280, Height = 800 });
        await page.GoToAsync(new Uri(At("out/index.html")).AbsoluteUri);
        await page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(one => one.open = true)");
        const string Edges = "[...document.querySelectorAll('table')].map(one => one.getBoundingClientRect().right)";
        const string Hidden = "[...document.querySelectorAll('.scroll')].filter(one => one.scrollWidth > one.clientWidth).length";
        Assert.InRange((await page.EvaluateExpressionAsync<double[]>(Edges)).Max(), 1000, 1280);
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(Hidden));
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static string Datasets(int count, Func<int, string> title)
    {
        const string Blocks = "group: blocks, block-model: { sizes: [12, 12], inside: 0.6, between: 0.2 }";
        return "datasets:\n" + Lines(count, i => $"  - {{ name: g{i}, title: '{title(i)}', {Blocks} }}");
    }

    /// <summary>Compiles a document with no overfull box and no type under 7 points, and returns its text.</summary>
    private string SetLegibly(string name)
    {
        var latex = new ExternalProgram(Program("pdflatex"));
        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", name];
        Assert.True(latex.Run(arguments, At("out")).Succeeded && latex.Run(arguments, At("out")).Succeeded);
        Assert.DoesNotMatch("Overfull|Float too large", Read($"out/{name}.log"));

        // Its sizes are whole numbers, here of thirds of a point.
        new ExternalProgram(Program("pdftohtml")).Run(["-xml", "-i", "-zoom", "3", $"{name}.pdf", "set.xml"], At("out"));
        var set = XElement.Parse(Read("out/set.xml"));
        Assert.InRange(set.Descendants("fontspec").Min(font => (int)font.Attribute("size")!), 22, 30);
        return set.Value;
    }
}
