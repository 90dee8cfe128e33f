using Reproduce.Datasets;
using Reproduce.Machine;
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

    /// <param name="report">As the archive has it.</param>
    /// <param name="catalogGraphs">Those that it only names.</param>
    /// <param name="runnable">The names of its files that have the run bit.</param>
    public static string Text(RunReport report, IEnumerable<CatalogEntry> catalogGraphs, List<string> runnable)
    {
        var run = report.Run;
        var commit = run.Commit is null ? "" : $", at commit {run.Commit},";
        List<Block> blocks =
        [
            new Paragraph(
                $"These results were made with reproduce {run.Versions.Reproduce}{commit} and its backend {run.Backend.Name}. "
                    + "Open index.html to see them. To repeat the run, start this in the folder of this file:"
            ),
            new CommandLine(run.Command),
            new Paragraph(
                "The manifests are those of the run, with their paths changed to lead to the copies here. "
                    + "Tables of nodes and edges have only the columns that were read."
            ),
            .. ReportLayout.Warnings(report),
            .. GettingTheTool(run.Versions.Reproduce),
        ];

        if (runnable.Count > 0)
        {
            blocks.Add(new Paragraph("Some unzip programs drop a script's run bit. On Linux and macOS, this restores it:"));
            blocks.Add(new CommandLine(Names.CommandLine(["chmod", "+x", .. runnable])));
        }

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

    /// <summary>An archive has the format of the version that packed it, which an earlier one may not open.</summary>
    private static Block[] GettingTheTool(string madeWith)
    {
        var version = Installation.Version;
        var packedBy = madeWith == version ? "" : $" It was packed by that version, and {madeWith} may not open it.";
        var project = Installation.RepositoryUrl ?? "the repository of Reproduce, the harness for the paper arXiv:1212.1666";
        return
        [
            new Paragraph(
                $"This archive needs reproduce {version} or later.{packedBy} Get the release v{version} from {project}."
            ),
            new Paragraph(
                "Without the .NET SDK, unpack that release's download for your system, such as reproduce-win-x64.zip or "
                    + "reproduce-linux-x64.tar.gz. In the command above, write the path of the program reproduce inside it."
            ),
            new Paragraph(
                $"With the .NET 10 SDK, check out the tag v{version} instead. Then write the path of its reproduce.sh, "
                    + "or of reproduce.ps1 on Windows."
            ),
        ];
    }
}
