using System.ComponentModel;
using CliWrap;
using CliWrap.Buffered;

namespace Reproduce.Machine;

internal sealed record ProgramOutcome(bool Succeeded, string Output, string Errors)
{
    public bool HasTimedOut { get; init; }

    /// <summary>Null if it did not start, or was ended.</summary>
    public int? ExitCode { get; init; }
}

/// <summary>Another program, started without a shell.</summary>
internal sealed record ExternalProgram(string FullPath)
{
    private const UnixFileMode Executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>Changes to the environment that it inherits.</summary>
    private Dictionary<string, string?> Variables { get; init; } = [];

    /// <summary>On the PATH.</summary>
    public static ExternalProgram? Find(string name)
    {
        var lacksExtension = OperatingSystem.IsWindows() && !name.EndsWith(".exe", StringComparison.OrdinalIgnoreCase);
        var file = lacksExtension ? name + ".exe" : name;
        var folders = (Installation.Variable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var found = folders.Select(folder => Path.GetFullPath(Path.Combine(folder, file))).FirstOrDefault(CanStart);
        return found is null ? null : new ExternalProgram(found);
    }

    /// <summary>With an environment variable set, or removed if the value is null.</summary>
    public ExternalProgram With(string variable, string? value) =>
        this with { Variables = new(Variables) { [variable] = value } };

    /// <summary>Without the variables whose names start so.</summary>
    public ExternalProgram Without(string prefix)
    {
        var program = this;
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                program = program.With(name, null);
            }
        }

        return program;
    }

    public ProgramOutcome Run(IEnumerable<string> arguments, string folder = ".", double seconds = 120) =>
        RunUntil(arguments, folder, seconds, CancellationToken.None);

    /// <summary>One that outlasts its time, or is stopped, is killed with all that it started.</summary>
    public ProgramOutcome RunUntil(IEnumerable<string> arguments, string folder, double seconds, CancellationToken stop)
    {
        using var timeLimit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timeLimit.CancelAfter(TimeSpan.FromSeconds(seconds));
        var command = Cli.Wrap(FullPath)
            .WithArguments(arguments)
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(Variables)
            .WithValidation(CommandResultValidation.None);
        try
        {
            var result = command.ExecuteBufferedAsync(timeLimit.Token).GetAwaiter().GetResult();
            return new ProgramOutcome(result.IsSuccess, result.StandardOutput.Trim(), result.StandardError.Trim())
            {
                ExitCode = result.ExitCode,
            };
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            return new ProgramOutcome(false, "", $"no answer within {seconds} s") { HasTimedOut = true };
        }
        catch (Win32Exception error)
        {
            var reason = new Win32Exception(error.NativeErrorCode).Message;
            return new ProgramOutcome(false, "", $"{FullPath} does not start: {reason}");
        }
    }

    private static bool CanStart(string path)
    {
        var file = new FileInfo(path);
        return file.Exists && (OperatingSystem.IsWindows() || (file.UnixFileMode & Executable) != 0);
    }
}
