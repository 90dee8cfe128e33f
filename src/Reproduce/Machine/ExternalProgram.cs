using System.ComponentModel;
using System.Diagnostics;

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

    private static readonly TimeSpan TimeToDrain = TimeSpan.FromSeconds(3);

    /// <summary>Changes to the environment that it inherits.</summary>
    private Dictionary<string, string?> Variables { get; init; } = [];

    /// <summary>Null if what it leaves running may stay, such as a server that Git starts.</summary>
    private Descendants? Leftovers { get; init; }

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

    /// <summary>For one call: whatever it leaves running is killed when it ends.</summary>
    public ExternalProgram WithoutLeftovers()
    {
        var descendants = new Descendants();
        return With(descendants.Variable, "1") with { Leftovers = descendants };
    }

    /// <summary>For a tool whose errors are shown as they are, so they say if its time ran out.</summary>
    public ProgramOutcome Run(IEnumerable<string> arguments, string folder = ".", double seconds = 120)
    {
        var outcome = RunUntil(arguments, folder, seconds, CancellationToken.None);
        return outcome.HasTimedOut ? outcome with { Errors = $"no answer within {seconds} s" } : outcome;
    }

    /// <summary>One that outlasts its time, or is stopped, is killed with its children.</summary>
    public ProgramOutcome RunUntil(IEnumerable<string> arguments, string folder, double seconds, CancellationToken stop)
    {
        using var process = new Process { StartInfo = StartInfo(arguments, folder) };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            var reason = new Win32Exception(error.NativeErrorCode).Message;
            return new ProgramOutcome(false, "", $"{FullPath} does not start: {reason}");
        }

        process.StandardInput.Close();
        var output = new OutputTail(process.StandardOutput);
        var errors = new OutputTail(process.StandardError);
        bool hasEnded;
        using (stop.Register(() => Kill(process)))
        {
            hasEnded = process.WaitForExit(TimeSpan.FromSeconds(seconds));
        }

        Kill(process);
        stop.ThrowIfCancellationRequested();
        int? code = hasEnded ? process.ExitCode : null;
        var outcome = new ProgramOutcome(code == 0, output.Text(TimeToDrain), errors.Text(TimeToDrain));
        return outcome with { ExitCode = code, HasTimedOut = !hasEnded };
    }

    private ProcessStartInfo StartInfo(IEnumerable<string> arguments, string folder)
    {
        var start = new ProcessStartInfo(FullPath, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (variable, value) in Variables)
        {
            // A null value removes the variable.
            start.Environment[variable] = value;
        }

        return start;
    }

    private void Kill(Process process)
    {
        if (!process.HasExited)
        {
            Descendants.KillTree(process.Id);
        }

        Leftovers?.Kill();
    }

    private static bool CanStart(string path)
    {
        var file = new FileInfo(path);
        return file.Exists && (OperatingSystem.IsWindows() || (file.UnixFileMode & Executable) != 0);
    }
}
