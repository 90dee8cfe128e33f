using Reproduce.Datasets;
using Reproduce.Methods.External;
using Reproduce.Reports;
using Reproduce.Reports.Writers;

namespace Reproduce.Commands.Archive;

/// <summary>What someone who unpacks an archive must know to repeat its run.</summary>
internal static class ArchiveReadme
{
    public const string CatalogFile = "catalog.yaml";

    public static string Command(RunReport report, bool hasCatalog)
    {
        var command = "reproduce run . --out again";
        command += report.Run.Backend.Name == "managed" ? " --backend managed" : "";
        command += hasCatalog ? $" --catalog {CatalogFile}" : "";
        var startsPrograms = report.Experiments.Any(experiment => experiment.Manifest.Commands.Any());
        return startsPrograms ? $"{command} {ExternalMethod.AllowOption}" : command;
    }

    public static string Text(RunReport report, IEnumerable<CatalogEntry> catalogGraphs)
    {
        var run = report.Run;
        List<Block> blocks =
        [
            new Paragraph(
                $"These results were made with reproduce {run.Versions.Reproduce} and its backend {run.Backend.Name}. "
                    + "Open index.html to see them. To repeat the run, start this in the folder of this file:"
            ),
            new CommandLine(run.Command),
            new Paragraph(
                "The manifests are those of the run, with their paths changed to lead to the copies here. "
                    + "Tables of nodes and edges have only the columns that were read."
            ),
            .. ReportLayout.Warnings(report),
        ];

        var programs = run.Experiments.SelectMany(experiment => experiment.Programs).Distinct().ToList();
        if (programs.Count > 0)
        {
            var rows = programs.ConvertAll(program => Table.Row(program.Method, program.Path, program.Sha256));
            var caption = "The run started these programs. Read their scripts first, and install what those need.";
            blocks.Add(new Table("programs", caption, ["Method", "Program", "SHA-256"], rows) { TextColumns = 3 });
        }

        var graphs = catalogGraphs.Select(entry => $"{entry.Name}\n  {entry.Url}\n  SHA-256 {entry.Sha256}").ToList();
        if (graphs.Count > 0)
        {
            blocks.Add(new Paragraph("These public graphs are not in the archive. The run downloads them, and checks them."));
            blocks.Add(new CommandLine(string.Join('\n', graphs)));
        }

        return MarkdownWriter.Page(report.Title, blocks);
    }
}
