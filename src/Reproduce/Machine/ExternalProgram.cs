using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Reproduce.Machine;

internal sealed record ProgramOutcome(bool Succeeded, string Output, string Errors)
{
    public bool HasTimedOut { get; init; }

    /// <summary>Null if it did not start, or was ended.</summary>
    public int? ExitCode { get; init; }
}

/// <summary>
/// Another program, started without a shell. Libraries for this, such as CliWrap, wait until its pipes close, which a process
/// that it left running may never let them do.
/// </summary>
internal sealed record ExternalProgram(string FullPath)
{
    private const UnixFileMode Executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private const string BatchSyntax = "\"%&|<>^\r\n";

    private static readonly TimeSpan TimeToDrain = TimeSpan.FromSeconds(3);

    public bool IsBatchFile => Path.GetExtension(FullPath).ToLowerInvariant() is ".bat" or ".cmd";

    /// <summary>Null on a system where a program's name is its file's.</summary>
    public static string? PathExtensions =>
        OperatingSystem.IsWindows() ? Installation.Variable("PATHEXT") ?? ".COM;.EXE;.BAT;.CMD" : null;

    /// <summary>Changes to the environment that it inherits.</summary>
    private Dictionary<string, string?> Variables { get; init; } = [];

    /// <summary>Null if what it leaves running may stay, such as a server that Git starts.</summary>
    private Descendants? Leftovers { get; init; }

    /// <summary>On the PATH.</summary>
    public static ExternalProgram? Find(string name)
    {
        var folders = (Installation.Variable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var paths = folders.SelectMany(folder => Spellings(Path.GetFullPath(Path.Combine(folder, name)), PathExtensions));
        return paths.FirstOrDefault(CanStart) is { } found ? new ExternalProgram(found) : null;
    }

    /// <summary>As a shell would find it: a path starts from the folder, and a bare name is on the PATH.</summary>
    public static ExternalProgram? Find(string name, string folder)
    {
        if (Path.GetFileName(name) == name)
        {
            return Find(name);
        }

        var path = Folders.FullPath(name, folder);
        return new ExternalProgram(Spellings(path, PathExtensions).FirstOrDefault(File.Exists) ?? path);
    }

    /// <summary>The files that a name may stand for under Windows' PATHEXT. Only four kinds start without a shell.</summary>
    public static string[] Spellings(string path, string? pathExtensions)
    {
        string[] startable = [".com", ".exe", ".bat", ".cmd"];
        if (pathExtensions is null || startable.Contains(Path.GetExtension(path).ToLowerInvariant()))
        {
            return [path];
        }

        return [.. pathExtensions.ToLowerInvariant().Split(';').Intersect(startable).Select(extension => path + extension)];
    }

    public static bool CanStart(string path)
    {
        var file = new FileInfo(path);
        return file.Exists && (OperatingSystem.IsWindows() || (file.UnixFileMode & Executable) != 0);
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
        // Windows hands a batch file's arguments to its shell, in which no quoting is safe.
        if (IsBatchFile && arguments.FirstOrDefault(word => word.Any(BatchSyntax.Contains)) is { } word)
        {
            return new ProgramOutcome(false, "", $"A batch file would take '{word}' for commands. Start the program itself");
        }

        using var process = new Process { StartInfo = StartInfo(arguments, folder) };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            var reason = new Win32Exception(error.NativeErrorCode).Message;
            var lacksRunBit = File.Exists(FullPath) && !CanStart(FullPath);
            var remedy = lacksRunBit ? $". Let it run with `chmod +x {Names.ForShell(Names.Shown(FullPath))}`" : "";
            return new ProgramOutcome(false, "", $"{FullPath} does not start: {reason}{remedy}");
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

            // Windows would take the console's code page.
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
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
}
