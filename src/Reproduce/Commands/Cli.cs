using System.CommandLine;
using Reproduce.Commands.Archive;
using Reproduce.Machine;
using Reproduce.Running.Slurm;

namespace Reproduce.Commands;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Difference = 1;
    public const int BadInput = 2;
    public const int Failure = 3;

    /// <summary>What shells report for Ctrl-C.</summary>
    public const int Interrupted = 130;
}

/// <summary>The command line, and the one place where errors become messages and exit codes.</summary>
internal static class Cli
{
    public static RootCommand Build(Terminal terminal, CancellationToken stop) =>
        new(
            "Regenerates the tables and figures of a paper on graph node distances, and runs the same experiments on your graphs."
        )
        {
            new RunCommand(terminal, stop),
            new ValidateCommand(terminal),
            new NewCommand(terminal),
            new ListCommand(terminal),
            new DataCommand(terminal),
            new ReportCommand(terminal),
            new CompareCommand(terminal),
            new ArchiveCommand(terminal, stop),
            new DistancesCommand(terminal),
            new BetweennessCommand(terminal),
            new CacheCommand(terminal),
            new SchemaCommand(terminal),
            new WorkCommand(terminal, stop),
            new TryBackendCommand(),
        };

    public static int Run(string[] arguments, Terminal terminal, CancellationToken stop)
    {
        int Fail(int code, string message)
        {
            try
            {
                terminal.Errors.WriteLine(message);
            }
            catch (IOException)
            {
                // Errors go to a full disk or a closed terminal, so only the exit code can tell.
            }

            return code;
        }

        // Without response files, a name may start with @.
        var words = arguments.Length == 0 ? ["--help"] : Array.ConvertAll(arguments, WithPathAsInAShell);
        var parsed = Build(terminal, stop).Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            // Only a command right under the root has its name in the hint.
            var isTopCommand = parsed.CommandResult.Parent is { Parent: null };
            var command = isTopCommand ? parsed.CommandResult.Command.Name + " " : "";
            var messages = string.Join('\n', parsed.Errors.Select(error => error.Message));
            return Fail(ExitCode.BadInput, $"{messages}\nSee `reproduce {command}--help`.");
        }

        try
        {
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Errors,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (BadInputException error)
        {
            return Fail(ExitCode.BadInput, error.Message);
        }
        catch (ClusterException error)
        {
            return Fail(ExitCode.Failure, $"{error.Message} Finished work is kept: the same command goes on from here.");
        }
        catch (OperationCanceledException)
        {
            return Fail(ExitCode.Interrupted, "Stopped. Finished work is kept: the same command goes on from here.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Fail(
                ExitCode.Failure,
                $"{error.Message.TrimEnd('.')}. "
                    + "Check the free space and the permissions there; the same command then goes on from here."
            );
        }
        catch (OutOfMemoryException)
        {
            return Fail(ExitCode.Failure, "The memory ran out. Use a smaller graph, or a machine with more memory.");
        }
        catch (Exception error)
        {
            terminal.Log.Debug("{Trace}", error.ToString());
            return Fail(
                ExitCode.Failure,
                $"Unexpected {error.GetType().Name}: {error.Message} If no result file was edited by hand, "
                    + "this is a fault in reproduce; a run's run.log has the details."
            );
        }
    }

    /// <summary>A path is a word of its own, or follows its option as in --out=PATH.</summary>
    private static string WithPathAsInAShell(string word)
    {
        var start = word.StartsWith("--", StringComparison.Ordinal) ? word.IndexOf('=') + 1 : 0;
        return word[..start] + Folders.AsInAShell(word[start..]);
    }
}
