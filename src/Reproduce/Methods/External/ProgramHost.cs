using System.Collections.Concurrent;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;

namespace Reproduce.Methods.External;

/// <summary>An external method failed. Unlike a refusal, that is not cached: its cause may be a missing package.</summary>
internal sealed class ExternalException(string message) : Exception(message);

/// <summary>An external method has no usable numbers at one value on one graph. The other cells go on.</summary>
internal sealed class ExternalRefusal(string message) : Exception(message);

/// <summary>Starts the programs of external methods. Only an executor has one, so nothing but a run can start any.</summary>
/// <param name="announce">Is told each command before it starts.</param>
/// <param name="stop">Ends the programs.</param>
internal sealed class ProgramHost(Action<string> announce, CancellationToken stop)
{
    /// <summary>The exit code by which a program refuses a cell.</summary>
    private const int Refuses = 75;

    private const int LinesShown = 10;
    private const int CharactersShown = 2000;

    /// <summary>A method that has failed once is not started again, as each call might take its whole time limit.</summary>
    private readonly ConcurrentDictionary<ExternalMethod, string> failures = new(ReferenceEqualityComparer.Instance);

    /// <summary>Runs the command, and returns what <paramref name="read"/> makes of its file.</summary>
    public T Call<T>(ExternalMethod method, string[] words, Func<T> read)
    {
        stop.ThrowIfCancellationRequested();
        if (failures.TryGetValue(method, out var earlier))
        {
            throw new ExternalException($"it was not started, as another call had failed: {earlier}");
        }

        announce(Names.CommandLine(words));
        var outcome = Find(words[0], method.Folder)?.RunUntil(words[1..], method.Folder, method.Timeout, stop);
        if (outcome?.ExitCode == Refuses)
        {
            var reason = outcome.Errors.ReplaceLineEndings("\n").Split('\n')[^1];
            throw new ExternalRefusal($"The program refused, with exit code {Refuses}. {Tail(reason)}".TrimEnd());
        }

        string fault;
        try
        {
            if (outcome is { Succeeded: true })
            {
                return read();
            }

            fault = Fault(outcome, words[0], method);
        }
        catch (BadInputException error)
        {
            fault = $"left no usable result. {error.Message}";
        }

        throw Failure(method, $"`{Names.CommandLine(words)}` {fault}{LastWords(outcome)}");
    }

    /// <summary>After this, the method is not started again.</summary>
    public ExternalException Failure(ExternalMethod method, string message)
    {
        failures.TryAdd(method, message);
        return new ExternalException(message);
    }

    private static ExternalProgram? Find(string name, string folder)
    {
        // NumPy and R would each take every core, beside the other units.
        const string Threads = "OMP_NUM_THREADS";
        var threads = Installation.Variable(Threads) ?? $"{Computation.Threads}";

        // On Windows, Python would write its messages in a code page.
        return ExternalProgram.Find(name, folder)?.With(Threads, threads).With("PYTHONIOENCODING", "utf-8").WithoutLeftovers();
    }

    private static string Fault(ProgramOutcome? outcome, string program, ExternalMethod method)
    {
        if (outcome is null)
        {
            var remedy = File.Exists(Folders.FullPath(program, method.Folder))
                ? $"Write ./{program}, or put its interpreter before it"
                : "Install it, activate its environment, or give its path";
            return $"did not start, as {program} is not on the PATH. {remedy}.";
        }

        if (outcome.HasTimedOut)
        {
            return $"was ended after {method.Timeout} s. Raise the method's `timeout`.";
        }

        return outcome.ExitCode is { } code ? $"ended with exit code {code}." : $"did not start. {outcome.Errors}.";
    }

    private static string LastWords(ProgramOutcome? outcome)
    {
        if (outcome is null or { ExitCode: null, HasTimedOut: false } || outcome.Errors + outcome.Output == "")
        {
            return "";
        }

        var said = outcome.Errors == "" ? outcome.Output : outcome.Errors;
        var lines = Tail(said).ReplaceLineEndings("\n").Split('\n').TakeLast(LinesShown);
        return $" The end of its {(outcome.Errors == "" ? "output" : "error output")}:\n{string.Join('\n', lines)}";
    }

    private static string Tail(string text) => text[Math.Max(0, text.Length - CharactersShown)..];
}
