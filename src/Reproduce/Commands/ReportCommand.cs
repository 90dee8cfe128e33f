using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Commands.Output;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Reports.Writers;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class ReportCommand : Command
{
    public ReportCommand(Terminal terminal)
        : base("report", "Redraw a run's tables, figures, page and PDF from its folder alone.")
    {
        var run = new Argument<string>("run") { Description = "A results folder." };
        var styles = new Option<string[]>("--set")
        {
            HelpName = "style.KEY=VALUE",
            Description = "Draw it in another style, such as style.width=3.3.",
        };
        var offline = DataOptions.OfflineOption();
        Add(run);
        this.AddAll(styles, offline);
        SetAction(parsed =>
        {
            var folder = new ResultsFolder(parsed.GetRequiredValue(run));
            Redraw(folder, parsed.GetValue(styles) ?? [], DataOptions.IsOffline(parsed, offline), terminal);
        });
    }

    private static void Redraw(ResultsFolder folder, string[] styles, bool isOffline, Terminal terminal)
    {
        // Nothing is written, not even a lock, into what is no results folder.
        folder.ReadRun();
        using var alone = folder.LockFiles();
        var report = RunAnalysis.Open(folder, styles);
        var files = UnlistedRun.GeneratedFilesOf(folder, terminal.Log);
        ReportFiles.Write(report, files, isOffline, terminal.Log);

        // Tidying would drop a deleted file from the list, which may be the only sign of that edit.
        if (report.Experiments.All(experiment => experiment.EditWarning is null))
        {
            files.Tidy();
        }

        TerminalWriter.Write(terminal.Window, TerminalSummary.Of(report));
        terminal.Output.WriteLine($"\nRedrawn; open {folder.At("index.html")}");
    }
}
