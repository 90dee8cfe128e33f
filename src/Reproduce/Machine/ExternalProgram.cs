using CliWrap;
using CliWrap.Buffered;

namespace Reproduce.Machine;

internal sealed record ProgramOutcome(bool Succeeded, string Output, string Errors);

/// <summary>Another program on the PATH, started without a shell.</summary>
internal sealed record ExternalProgram(string FullPath)
{
    public static ExternalProgram? Find(string name)
    {
        var file = OperatingSystem.IsWindows() ? name + ".exe" : name;
        var folders = (Installation.Variable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var found = folders.Select(folder => Path.GetFullPath(Path.Combine(folder, file))).FirstOrDefault(File.Exists);
        return found is null ? null : new ExternalProgram(found);
    }

    /// <summary>One that outlasts its time is killed, with all that it started.</summary>
    public ProgramOutcome Run(IEnumerable<string> arguments, string folder = ".", int seconds = 120)
    {
        using var timeLimit = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        var command = Cli.Wrap(FullPath)
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .WithValidation(CommandResultValidation.None);
        try
        {
            var result = command.ExecuteBufferedAsync(timeLimit.Token).GetAwaiter().GetResult();
            return new ProgramOutcome(result.IsSuccess, result.StandardOutput.Trim(), result.StandardError.Trim());
        }
        catch (OperationCanceledException)
        {
            return new ProgramOutcome(false, "", $"no answer within {seconds} s");
        }
    }
}
