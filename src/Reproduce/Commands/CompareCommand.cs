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
        : base("compare", "Say what differs between two runs, and whether beyond noise.")
    {
        Add(a);
        Add(b);
        this.AddAll(format, significance, tolerance);
        SetAction(parsed => Compare(parsed, terminal));
    }

    private int Compare(ParseResult parsed, Terminal terminal)
    {
        var chosen = parsed.Checked(format, Types.Choice("format", "terminal", "json", "markdown", "html"), "terminal");
        var comparison = new RunComparison(
            OpenFinished(parsed.GetRequiredValue(a)),
            OpenFinished(parsed.GetRequiredValue(b)),
            parsed.Checked(significance, Types.Between(0, 1), 0.05),
            parsed.Checked(tolerance, Types.Between(0, 1), 1e-5)
        );
        Print(terminal, comparison, chosen);
        return comparison.Real.Count > 0 ? ExitCode.Difference : ExitCode.Success;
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

    private static void Print(Terminal terminal, RunComparison comparison, string format)
    {
        var title = ComparisonLayout.Title(comparison);
        var summary = ComparisonLayout.Summary(comparison);
        var details = ComparisonLayout.Details(comparison);
        switch (format)
        {
            case "json":
                terminal.Output.Write(ComparisonLayout.Json(comparison));
                break;
            case "markdown":
                terminal.Output.Write(MarkdownWriter.Page(title, [summary, .. details]));
                break;
            case "html":
                terminal.Output.Write(HtmlWriter.Page(title, [summary, .. details, .. ComparisonLayout.Figures(comparison)]));
                break;
            default:
                TerminalWriter.Write(terminal.Screen, [.. details, summary]);
                break;
        }
    }
}
