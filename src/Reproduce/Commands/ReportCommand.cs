using System.CommandLine;
using Reproduce.Display;
using Reproduce.Documents.Writers;
using Reproduce.Recording;
using Reproduce.Reports;

namespace Reproduce.Commands;

internal sealed class ReportCommand : Command
{
    public ReportCommand(Terminal terminal)
        : base("report", "Redraw a run's tables, figures, page and PDF from its folder alone.")
    {
        var run = new Argument<string>("run") { Description = "A results folder." };
        Add(run);
        SetAction(parsed =>
        {
            var report = RunReport.Open(new(parsed.GetRequiredValue(run)));
            var files = UnlistedRun.OwnFilesOf(report.Folder, terminal.Log);
            ReportFiles.Write(report, files, terminal.Log);
            files.Tidy();
            TerminalWriter.Write(terminal.Screen, ReportLayout.Summary(report));
            terminal.Output.WriteLine($"\nRedrawn; open {report.Folder.At("index.html")}");
        });
    }
}
