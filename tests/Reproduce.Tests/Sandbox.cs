using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Reproduce.Commands;
using Reproduce.Machine;
using Reproduce.Reports;
using Reproduce.Results;

// Many of these tests wait for a process, a server or a queue, so there are more threads than a small machine has cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]

namespace Reproduce.Tests;

public sealed record Outcome(int Code, string Output, string Errors)
{
    public Outcome Expect(int code, params string[] phrases)
    {
        Assert.True(code == Code, $"Expected exit {code}, got {Code}:\n{Errors}\n{Output}");
        var text = Unwrapped(Output + Errors);
        Assert.All(phrases, phrase => Assert.True(text.Contains(Unwrapped(phrase)), $"No '{phrase}' in:\n{Errors}\n{Output}"));
        return this;
    }

    private static string Unwrapped(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"\s+", " ");
}

/// <summary>A scratch folder with an awkward name and a cache of its own, and the tool run against it.</summary>
public abstract class Sandbox : IDisposable
{
    /// <summary>Two stages, in a fraction of a second.</summary>
    protected const string Small = """
        kind: clustering
        methods: { rsp: [0.01, 0.1, 1], fe: [0.1, 1], ct: }
        tune-on: { name: practice, block-model: { sizes: [20, 20], inside: 0.4, between: 0.1 } }
        datasets:
          - { name: blocks, block-model: { sizes: [20, 20, 20], inside: 0.4, between: 0.12 } }
        restarts: 3
        repeats: 6

        """;

    /// <summary>One unit, and no figure to draw.</summary>
    protected const string Tiny = """
        kind: clustering
        methods: [ct]
        datasets: [{ name: blocks, block-model: { sizes: [10, 10], inside: 0.6, between: 0.3 } }]
        restarts: 2
        repeats: 3

        """;

    private readonly string root = Directory.CreateTempSubdirectory("it's a 100% test ").FullName;
    private readonly List<Process> started = [];

    public void Dispose()
    {
        // A test that fails or is skipped half way must leave nothing running.
        foreach (var process in started)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }

        Directory.Delete(root, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// No test reaches the network, or depends on what the user has activated. Those that download name a loopback
    /// catalog, and those that need the PDF start a process.
    /// </summary>
    [ModuleInitializer]
    internal static void Isolate()
    {
        PaperPdf.IsSkipped = true;
        Environment.SetEnvironmentVariable("REPRODUCE_OFFLINE", "1");
        Environment.SetEnvironmentVariable("REPRODUCE_CACHE", Path.Combine(AppContext.BaseDirectory, "user-cache"));
        Array.ForEach(["CONDA_PREFIX", "MKLROOT", "REPRODUCE_BACKEND_LIBRARY", "COLUMNS"], name =>
            Environment.SetEnvironmentVariable(name, null)
        );
    }

    protected static string Paper(string name) => Path.Combine(Checkout.Root, "experiments", name + ".yaml");

    protected static string Program(string name)
    {
        var program = ExternalProgram.Find(name);
        Assert.SkipWhen(program is null, $"{name} is not on the PATH.");
        return program.FullPath;
    }

    protected static string[] CsvFields(string line) => Csv.Rows(line).Single().Fields;

    protected static Outcome Tool(params string[] arguments)
    {
        using StringWriter output = new(),
            errors = new();
        var terminal = new Terminal(output, TextWriter.Synchronized(errors));
        var code = Cli.Run(arguments, terminal, CancellationToken.None);
        return new(code, output.ToString().Replace(Environment.NewLine, "\n"), errors.ToString());
    }

    protected static Outcome Finish(Process process)
    {
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    protected static void WaitUntil(Func<bool> condition) =>
        Assert.True(
            SpinWait.SpinUntil(
                () =>
                {
                    Thread.Sleep(5);
                    return condition();
                },
                TimeSpan.FromMinutes(2)
            )
        );

    protected static void Signal(Process process, string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        Assert.True(new ExternalProgram(Program("sh")).Run(["-c", $"kill -s {signal} {process.Id}"]).Succeeded);
    }

    protected string At(string path) => Path.Combine(root, path.Replace('/', Path.DirectorySeparatorChar));

    protected string Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllText(At(path), text);
        return At(path);
    }

    /// <summary>All the files under a folder.</summary>
    protected void Copy(string source, string folder)
    {
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = At($"{folder}/{Path.GetRelativePath(source, file)}");
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    protected string WriteScript(string path, string body)
    {
        var script = Write(path, $"#!/bin/sh\n{body}\n");
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Mocks are shell scripts.");
        }
        else
        {
            File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        return script;
    }

    /// <summary>A PATH of one folder, into which these programs are linked, so that no other can be started.</summary>
    protected static (string, string?) PathWith(string folder, params string[] programs)
    {
        foreach (var name in programs.Where(name => !File.Exists(Path.Combine(folder, name))))
        {
            File.CreateSymbolicLink(Path.Combine(folder, name), Program(name));
        }

        return ("PATH", folder);
    }

    protected string Read(string path) => File.ReadAllText(At(path));

    /// <summary>Every file under a folder, by its name from there, with the hash of its content.</summary>
    protected SortedDictionary<string, string> Files(string folder) =>
        new(
            Directory
                .GetFiles(At(folder), "*", SearchOption.AllDirectories)
                .ToDictionary(
                    file => Path.GetRelativePath(At(folder), file).Replace('\\', '/'),
                    file => Names.Hash(File.ReadAllBytes(file))
                ),
            StringComparer.Ordinal
        );

    /// <summary>In no name under a folder, and in no byte of a file there.</summary>
    protected void AssertNowhereIn(string folder, params string[] words)
    {
        foreach (var path in Directory.GetFileSystemEntries(At(folder), "*", SearchOption.AllDirectories))
        {
            var name = Path.GetRelativePath(At(folder), path);
            var content = File.Exists(path) ? System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(path)) : "";
            var found = Array.Find($"{name}\n{content}".Split('\n'), line => words.Any(line.Contains));
            Assert.True(found is null, $"{name} has: {found}");
        }
    }

    /// <summary>Those of a folder's first experiment.</summary>
    private protected ExperimentResults ResultsIn(string folder)
    {
        var results = new ResultsFolder(At(folder));
        return results.Read(results.ReadRun().Experiments[0]);
    }

    protected JsonNode RunJson(string folder) => JsonNode.Parse(Read($"{folder}/run.json"))!;

    protected string[] RunArguments(string folder, params string[] more) =>
        ["run", "--out", At(folder), "--cache-dir", At("cache"), .. more];

    protected Outcome Run(string folder, params string[] more) => Tool(RunArguments(folder, more));

    /// <summary>The tool as a process of its own, in this folder. A null value removes a variable.</summary>
    protected Process Start(string[] arguments, params (string Name, string? Value)[] environment)
    {
        var start = new ProcessStartInfo(Program("dotnet"), [typeof(Cli).Assembly.Location, .. arguments])
        {
            WorkingDirectory = root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        };
        start.Environment["REPRODUCE_CACHE"] = At("cache");

        // These runs are so short that starting is most of their time.
        start.Environment["DOTNET_TC_QuickJitForLoops"] = "1";
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        started.Add(Process.Start(start)!);
        return started[^1];
    }

    protected string[] CacheEntries() =>
        Directory.Exists(At("cache")) ? Directory.GetFiles(At("cache"), "*.unit", SearchOption.AllDirectories) : [];
}
