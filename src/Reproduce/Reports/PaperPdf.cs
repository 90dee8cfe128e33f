using Reproduce.Results;
using Serilog;

namespace Reproduce.Reports;

/// <summary>Builds <c>paper.pdf</c> where LaTeX is installed. A failure there is no failure of the run.</summary>
internal static class PaperPdf
{
    private const string Pdf = "paper.pdf";

    /// <summary>For runs inside the tests' own process, most of which are shorter than a start of LaTeX.</summary>
    public static bool IsSkipped { get; set; }

    public static void Build(GeneratedFiles files, bool isOffline, ILogger log)
    {
        if (IsSkipped)
        {
            return;
        }

        try
        {
            Compile(files, isOffline, log);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadInputException)
        {
            log.Warning("{Pdf} was not written. {Reason} `reproduce report` tries again.", Pdf, $"{error.Message.TrimEnd('.')}.");
        }
    }

    private static void Compile(GeneratedFiles files, bool isOffline, ILogger log)
    {
        var scratch = Directory.CreateTempSubdirectory("reproduce-").FullName;
        try
        {
            var outcome = LatexEngine.Compile(files.At("."), scratch, isOffline);
            if (outcome is null)
            {
                log.Information("There is no PDF, as neither pdflatex nor tectonic is on the PATH.");
            }
            else if (outcome.Succeeded && File.Exists(Path.Combine(scratch, Pdf)))
            {
                files.Write(Pdf, File.ReadAllBytes(Path.Combine(scratch, Pdf)));
            }
            else
            {
                log.Warning(
                    "paper.tex did not compile, so there is no PDF. It needs the packages booktabs, geometry, graphicx, hyperref "
                        + "and longtable, which tectonic does not download when offline. LaTeX said: {Reason}",
                    LatexEngine.Complaint(outcome)
                );
                files.Remove(Pdf);
            }
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }
}
