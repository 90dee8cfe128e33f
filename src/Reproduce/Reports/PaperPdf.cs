using Reproduce.Machine;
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

/// <summary>Compiles a folder's <c>paper.tex</c> into another folder, with pdflatex or else tectonic.</summary>
internal static class LatexEngine
{
    /// <summary>The ./ keeps TeX from searching for another file of that name.</summary>
    private const string Source = "./paper.tex";

    /// <summary>Null if there is neither.</summary>
    public static ProgramOutcome? Compile(string folder, string output, bool isOffline)
    {
        if (ExternalProgram.Find("pdflatex") is { } latex)
        {
            return WithPdflatex(latex, folder, output);
        }

        return ExternalProgram.Find("tectonic") is { } tectonic ? WithTectonic(tectonic, folder, output, isOffline) : null;
    }

    /// <summary>The line that tells most of why it failed.</summary>
    public static string Complaint(ProgramOutcome outcome)
    {
        var lines = $"{outcome.Output}\n{outcome.Errors}".Split('\n', StringSplitOptions.RemoveEmptyEntries);
        static bool IsError(string line) => line.StartsWith('!') || line.Contains("error:", StringComparison.OrdinalIgnoreCase);
        return (Array.Find(lines, IsError) ?? lines.LastOrDefault() ?? "nothing").Trim();
    }

    private static ProgramOutcome WithPdflatex(ExternalProgram program, string folder, string output)
    {
        // The run's own files come first. The empty entry stands for TeX's folders, and the user's only add to those.
        var users = (Installation.Variable("TEXINPUTS") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var latex = program.Without("TEXINPUTS").With("TEXINPUTS", string.Join(Path.PathSeparator, [".", "", .. users]));

        // A long table's header is set before the widths of its rows are known, so it takes a second pass.
        string[] options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", $"-output-directory={output}"];
        string[] arguments = [.. options, Source];
        var outcome = latex.Run(arguments, folder);
        return outcome.Succeeded && outcome.Output.Contains("Table widths have changed") ? latex.Run(arguments, folder) : outcome;
    }

    private static ProgramOutcome WithTectonic(ExternalProgram tectonic, string folder, string output, bool isOffline)
    {
        string[] arguments = ["--outdir", output, Source];
        if (!isOffline)
        {
            // Its first run downloads the packages.
            return tectonic.Run(arguments, folder, seconds: 300);
        }

        // Even with --only-cached it asks its server for an index. A proxy on port 0, where none can listen, stops that.
        foreach (var variable in (string[])["https_proxy", "http_proxy", "HTTPS_PROXY", "HTTP_PROXY"])
        {
            tectonic = tectonic.With(variable, "http://127.0.0.1:0");
        }

        return tectonic.With("no_proxy", null).With("NO_PROXY", null).Run(["--only-cached", .. arguments], folder);
    }
}
