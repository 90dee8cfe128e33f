using Reproduce.Machine;

namespace Reproduce.Reports;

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
