using System.Diagnostics;

namespace Reproduce.Machine;

/// <summary>Another program on the PATH, started without a shell.</summary>
internal sealed record ExternalProgram(string Path)
{
    public static ExternalProgram? Find(string name) =>
        (Installation.Variable("PATH") ?? "")
            .Split(System.IO.Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder =>
                System.IO.Path.GetFullPath(System.IO.Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            )
            .Where(File.Exists)
            .Select(path => new ExternalProgram(path))
            .FirstOrDefault();

    public (bool Succeeded, string Output, string Errors) Run(
        IEnumerable<string> arguments,
        string folder = "",
        int seconds = 120
    )
    {
        using var process = Process.Start(
            new ProcessStartInfo(Path, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromSeconds(seconds)))
        {
            process.Kill(entireProcessTree: true);
            return (false, "", $"no answer within {seconds} s");
        }

        return (process.ExitCode == 0, output.Result.Trim(), errors.Result.Trim());
    }
}
