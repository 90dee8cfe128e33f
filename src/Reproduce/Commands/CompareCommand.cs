using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Reports;
using Reproduce.Reports.Comparison;
using Reproduce.Reports.Writers;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class CompareCommand : Command
{
    private readonly Argument<string> a = new("run-a") { Description = "A results folder." };
    private readonly Argument<string> b = new("run-b") { Description = "Another." };
    private readonly Argument<string[]> more = new("more") { Description = "Further runs, each to compare with the first." };
    private readonly Option<string> format = OptionValues.Named(
        "--format",
        "terminal|json|markdown|html",
        "What to print. HTML has both runs' figures side by side."
    );

    private readonly Option<string> significance = OptionValues.Named(
        "--significance",
        "P",
        "The chance of any false alarm among the cells with repeats. By default, 0.05."
    );

    private readonly Option<string> tolerance = OptionValues.Named(
        "--tolerance",
        "X",
        "The relative change that counts in a cell without repeats. By default, 1e-5."
    );

    public CompareCommand(Terminal terminal)
        : base("compare", "Say what differs between two or more runs, and whether beyond noise.")
    {
        Add(a);
        Add(b);
        Add(more);
        this.AddAll(format, significance, tolerance);
        SetAction(parsed => Compare(parsed, terminal));
    }

    private int Compare(ParseResult parsed, Terminal terminal)
    {
        var chosen = parsed.Checked(format, Types.Choice("format", "terminal", "json", "markdown", "html"), "terminal");
        var level = parsed.Checked(significance, Types.Between(0, 1), 0.05);
        var share = parsed.Checked(tolerance, Types.Between(0, 1), 1e-5);
        string[] paths = [parsed.GetRequiredValue(a), parsed.GetRequiredValue(b), .. parsed.GetValue(more) ?? []];
        if (Array.Find(paths[2..], path => path.StartsWith('-') && !Directory.Exists(path)) is { } option)
        {
            throw new BadInputException($"There is no option {option}. See `reproduce compare --help`.");
        }

        var runs = Array.ConvertAll(paths, OpenFinished);
        var areEdited = runs.SelectMany(run => run.Experiments).Any(experiment => experiment.EditWarning is not null);
        if (runs.Length > 2)
        {
            var several = new SeveralRuns(runs, level, share);
            var layout = new SeveralRunsLayout(several);
            Print(terminal, chosen, new Document(layout.Title, layout.Summary(), layout.Details(), layout.Json, () => []));
            return several.RealCounts.Sum() > 0 || areEdited ? ExitCode.Difference : ExitCode.Success;
        }

        var comparison = new RunComparison(runs[0], runs[1], level, share);
        var document = new Document(
            ComparisonLayout.Title(comparison),
            ComparisonLayout.Summary(comparison),
            ComparisonLayout.Details(comparison),
            () => ComparisonLayout.Json(comparison),
            () => ComparisonLayout.Figures(comparison)
        );
        Print(terminal, chosen, document);
        return comparison.Real.Count > 0 || areEdited ? ExitCode.Difference : ExitCode.Success;
    }

    private static RunReport OpenFinished(string path)
    {
        var report = RunAnalysis.Open(new ResultsFolder(path));
        if (report.Run.Status != RunRecord.Finished)
        {
            throw RunAnalysis.Unfinished(report.Folder, report.Run);
        }

        return report;
    }

    private static void Print(Terminal terminal, string format, Document document)
    {
        var (title, summary, details, json, figures) = document;
        switch (format)
        {
            case "json":
                terminal.Output.Write(json());
                break;
            case "markdown":
                terminal.Output.Write(MarkdownWriter.Page(title, [summary, .. details]));
                break;
            case "html":
                terminal.Output.Write(HtmlWriter.Page(title, [summary, .. details, .. figures()]));
                break;
            default:
                TerminalWriter.Write(terminal.Window, [.. details, summary]);
                break;
        }
    }

    private sealed record Document(
        string Title,
        Paragraph Summary,
        List<Block> Details,
        Func<string> Json,
        Func<IEnumerable<Block>> Figures
    );
}
