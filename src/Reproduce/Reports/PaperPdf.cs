using Reproduce.Machine;
using Serilog;

namespace Reproduce.Reports;

/// <summary>Builds <c>paper.pdf</c> where LaTeX is installed. A failure there is no failure of the run.</summary>
internal static class PaperPdf
{
    /// <summary>For runs inside the tests' own process, most of which are shorter than a start of LaTeX.</summary>
    public static bool IsSkipped { get; set; }

    public static void Build(OwnFiles files, ILogger log)
    {
        if (IsSkipped)
        {
            return;
        }

        var scratch = Directory.CreateTempSubdirectory("reproduce-").FullName;
        try
        {
            var outcome = Compile(files.At("."), scratch);
            if (outcome is null)
            {
                log.Information("There is no PDF, as neither pdflatex nor tectonic is on the PATH.");
            }
            else if (outcome.Succeeded)
            {
                files.Write("paper.pdf", File.ReadAllBytes(Path.Combine(scratch, "paper.pdf")));
            }
            else
            {
                files.Remove("paper.pdf");
                var reason =
                    outcome.Output.Split('\n').FirstOrDefault(line => line.StartsWith('!')) ?? outcome.Errors.Split('\n')[^1];
                log.Warning(
                    "paper.tex did not compile, so there is no PDF. It needs the packages booktabs, geometry, graphicx, hyperref and longtable. LaTeX said: {Reason}",
                    reason
                );
            }
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    /// <summary>Null if there is no LaTeX.</summary>
    private static ProgramOutcome? Compile(string folder, string scratch)
    {
        if (ExternalProgram.Find("pdflatex") is not { } latex)
        {
            return ExternalProgram.Find("tectonic")?.Run(["--outdir", scratch, "paper.tex"], folder);
        }

        // A long table's header is set before the widths of its rows are known, so it takes a second pass.
        string[] arguments =
        [
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            $"-output-directory={scratch}",
            "paper.tex",
        ];
        var outcome = latex.Run(arguments, folder);
        return outcome.Succeeded && outcome.Output.Contains("Table widths have changed")
            ? latex.Run(arguments, folder)
            : outcome;
    }
}
