using System.Diagnostics;
using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;
using Reproduce.Commands;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Methods;

namespace Reproduce.Tests;

public partial class DocsTests : Sandbox
{
    private static readonly string[] Pages =
    [
        Path.Combine(Checkout.Root, "README.md"),
        Path.Combine(Checkout.Root, "CHANGELOG.md"),
        .. Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md"),
    ];

    private static readonly string? Rscript = Environment.GetEnvironmentVariable("REPRODUCE_TEST_RSCRIPT");

    /// <summary>
    /// A block whose fence names a file is saved as that file, and blocks of <c>sh</c> and <c>r</c> are run in turn.
    /// </summary>
    [SlowTheory]
    [InlineData("tutorial.md")]
    [InlineData("manifests.md")]
    [InlineData("directed-graphs.md")]
    public void The_examples_run(string page) => RunExamples(page, ("PATH", ""));

    [Fact]
    public void The_page_that_needs_Python_runs()
    {
        var python = Environment.GetEnvironmentVariable("REPRODUCE_TEST_PYTHON");
        Assert.SkipWhen(string.IsNullOrEmpty(python), "REPRODUCE_TEST_PYTHON names no Python with NumPy and SciPy.");
        var verified = Tool("data", "verify", "karate", "dolphins", "polbooks", "football");
        Assert.SkipUnless(verified.Code == 0, "The classic graphs are absent.");

        // Unlike the other pages, this one computes long enough to repay optimised code.
        RunExamples("new-kernel.md", ("PATH", Path.GetDirectoryName(python)), ("DOTNET_TC_CallCounting", "1"));
        Assert.Matches("More starts may change the table.*Football", Read("first/index.html"));
        Assert.Contains("p-step & FE & logFor & Heat & ward & a2", Read("fourth/kernels/nmi-scores.tex"));
    }

    /// <summary>Its last script fails unless our values are gdistance's.</summary>
    [Fact]
    public void The_page_that_needs_R_runs()
    {
        Assert.SkipWhen(string.IsNullOrEmpty(Rscript), "REPRODUCE_TEST_RSCRIPT names no Rscript with gdistance.");
        RunExamples("gdistance.md", ("PATH", ""));
        Assert.True(File.Exists(At("passages.png")));
    }

    [Fact]
    public void Every_command_parses_and_every_option_is_documented()
    {
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null);
        var root = Cli.Build(terminal, CancellationToken.None);
        var commands = Pages
            .SelectMany(page => FencedBlock().Matches(File.ReadAllText(page)))
            .Where(block => block.Groups[1].Value == "sh")
            .SelectMany(block => Commands(block.Groups[3].Value));
        Assert.All(commands, words => Assert.Empty(root.Parse([.. words.TakeWhile(word => word != ">")]).Errors));
        Assert.All(root.Subcommands.Where(command => !command.Hidden).SelectMany(command => command.Options), option =>
            Assert.Contains(option.Name, Page("commands.md") + Page("formats.md"))
        );
    }

    [Fact]
    public void Every_key_rule_and_method_is_documented()
    {
        var keys = ExperimentKinds.All.SelectMany(kind =>
            kind.AllKeys.Select(key => key.Name).Concat(kind.Rules.Select(rule => rule.Name)).Append(kind.Name)
        );
        string[] pages = ["manifests.md", "experiments.md", "classification.md", "link-prediction.md", "claims.md"];
        var ofKeys = string.Concat(pages.Select(Page));
        Assert.All(keys, key => Assert.Contains($"`{key}`", ofKeys));
        Assert.All(MethodRegistry.All, method => Assert.Contains($"`{method.Name}`", Page("methods.md")));
        Assert.All(SlurmProfileKeys.All, key => Assert.Contains($"{key.Name}:", Page("scaling.md")));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_one_of_its_headings() =>
        Assert.All(Pages, page =>
            Assert.All(Link().Matches(File.ReadAllText(page)), link =>
            {
                var target = link.Groups[1].Value == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
                Assert.True(Path.Exists(target), $"{page}: {link.Value}");
                Assert.True(!link.Groups[2].Success || Anchors(target).Contains(link.Groups[2].Value), $"{page}: {link.Value}");
            })
        );

    private static IEnumerable<string> Anchors(string page) =>
        File.ReadLines(page)
            .Where(line => line.StartsWith('#'))
            .Select(heading => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-'));

    private static string Page(string name) => File.ReadAllText(Path.Combine(Checkout.Root, "docs", name));

    private static IEnumerable<string[]> Commands(string script) =>
        script
            .Split('\n')
            .Select(line => line.Replace("./run-all.sh", "reproduce run").Replace("./reproduce.sh", "reproduce"))
            .Where(line => line.StartsWith("reproduce "))
            .Select(line => DelimitedText.Split(line, DelimitedText.Blanks)![1..]);

    private void RunExamples(string page, params (string, string?)[] environment)
    {
        var commands = 0;
        foreach (Match block in FencedBlock().Matches(Page(page)))
        {
            var (language, file, text) = (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value);
            if (file != "")
            {
                Write(file, text);
            }

            if (language == "r")
            {
                var start = new ProcessStartInfo(Rscript!, [file]) { WorkingDirectory = At("") };
                start.RedirectStandardOutput = start.RedirectStandardError = true;
                Finish(Process.Start(start)!).Expect(0);
            }

            foreach (var words in Commands(language == "sh" ? text : ""))
            {
                var outcome = Finish(Start([.. words.TakeWhile(word => word != ">")], environment));
                Assert.True(
                    outcome.Code == 0 || (words[0] == "compare" && outcome.Code == 1),
                    $"{string.Join(' ', words)}\n{outcome.Errors}"
                );
                Write(words is [.., ">", var target] ? target : "output.txt", outcome.Output);
                commands++;
            }
        }

        Assert.True(commands > 0);
    }

    [GeneratedRegex(@"^```(\w+) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencedBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]*)(?:#([^)]+))?")]
    private static partial Regex Link();
}
