using System.CommandLine;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Machine;

namespace Reproduce.Commands.Options;

/// <summary>The sources are null for all nodes, and the targets are null for the same as the sources.</summary>
internal sealed record ChosenGraph(Graph Graph, IReadOnlyList<int>? Sources, IReadOnlyList<int>? Targets);

/// <summary>What the commands on one graph share: the graph, how to read it, its chosen nodes, and where to write.</summary>
internal sealed class GraphOptions
{
    private const int ManyEdges = 500_000;

    /// <summary>A part of the work that is over by then shows no progress.</summary>
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(2);

    private readonly Argument<string> graph = new("graph") { Description = "A graph file, or a name from the catalog." };
    private readonly Option<string> nodes = OptionValues.Named(
        "--nodes",
        "FILE",
        "Only among these nodes, one name to a line. The graph may then be far larger."
    );
    private readonly Option<string> targets = OptionValues.Named("--targets", "FILE", "Other nodes for the paths to end at.");
    private readonly Option<string> output;
    private readonly ReadingOptions reading;
    private readonly ComputeOptions compute;
    private readonly DataOptions data;
    private readonly Terminal terminal;

    public GraphOptions(Command command, Terminal terminal, string outputHelp)
    {
        this.terminal = terminal;
        output = OptionValues.Named("--out", "FILE", outputHelp);
        command.Add(graph);
        command.AddAll(nodes, targets, output);
        reading = new ReadingOptions(command);
        compute = new ComputeOptions(command);
        data = new DataOptions(command);
    }

    public bool ChoosesNodes(ParseResult parsed) => (parsed.GetValue(nodes) ?? parsed.GetValue(targets)) is not null;

    public bool IsDirected(ParseResult parsed) => reading.Read(parsed).Directed;

    public Computation Compute(ParseResult parsed) => new(compute.Backend(parsed, terminal.Log).Backend, compute.Threads(parsed));

    /// <summary>Null for standard output.</summary>
    public string? Output(ParseResult parsed)
    {
        var target = parsed.GetValue(output);
        if (target is not null)
        {
            CheckTarget(target, parsed.GetRequiredValue(graph), "the graph");
            CheckTarget(target, parsed.GetValue(nodes), "the list of nodes");
            CheckTarget(target, parsed.GetValue(targets), "the list of targets");
        }

        return target;
    }

    public ChosenGraph Read(ParseResult parsed)
    {
        // A large graph takes a while to read, so a wrong path to the nodes is found first.
        var nodesFile = parsed.GetValue(nodes) is { } path ? SourceFile.Open(path) : null;
        var targetsFile = parsed.GetValue(targets) is { } other ? SourceFile.Open(other) : null;
        var (loaded, source) = ReadGraph(parsed, [.. new[] { nodesFile, targetsFile }.OfType<SourceFile>()]);
        IReadOnlyList<int>? NodesIn(SourceFile? file)
        {
            if (file is null)
            {
                return null;
            }

            var list = NodeFile.Read(file, loaded, source, reading.Read(parsed), mayBeOne: targetsFile is not null);
            terminal.Log.Information("{Summary}", list.Summary);
            return list.Nodes;
        }

        var chosen = new ChosenGraph(loaded, NodesIn(nodesFile), NodesIn(targetsFile));
        if (loaded.EdgeCount > ManyEdges)
        {
            // The solvers take memory outside the heap, so that of the file's text must go back to the system first.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return chosen;
    }

    public T Watched<T>(string task, Func<T> work)
    {
        using var progress = new StepProgress(terminal, task, QuietTime);
        return work();
    }

    /// <summary>Progress would be mixed up with numbers on the same screen.</summary>
    public IDisposable? WatchWriting(string? path) =>
        path is null && terminal.Screen.Profile.Capabilities.Interactive
            ? null
            : new StepProgress(terminal, "writing", QuietTime);

    private static void CheckTarget(string target, string? input, string what)
    {
        BadInputException.ThrowUnless(!Directory.Exists(target), $"{target}: this is a folder. Give --out a file's name.");
        BadInputException.ThrowUnless(
            !File.Exists(input) || !Folders.PathComparer.Equals(Folders.RealPath(target), Folders.RealPath(input)),
            $"{input}: --out would overwrite {what} itself. Name another file."
        );
    }

    /// <summary>The advice to keep the largest component is given only if that has the chosen nodes.</summary>
    private static GraphFile ReadFile(string path, ReadOptions options, SourceFile[] lists)
    {
        var file = SourceFile.Open(path);
        try
        {
            return GraphFile.Read(file, options);
        }
        catch (BadInputException refusal) when (refusal.IsNotConnected && lists.Length > 0)
        {
            var largest = GraphFile.Read(file, options with { LargestComponent = true });
            Array.ForEach(lists, list => NodeFile.Read(list, largest.Graph, largest, options, mayBeOne: true));
            throw;
        }
    }

    /// <summary>A graph of the catalog has no source.</summary>
    private (Graph Graph, GraphFile? Source) ReadGraph(ParseResult parsed, SourceFile[] lists)
    {
        var files = data.Open(parsed, terminal.Log);
        var path = parsed.GetRequiredValue(graph);
        if (!File.Exists(path) && KnownName.Find(path, files.Catalog.Names) is { } name)
        {
            BadInputException.ThrowUnless(!IsDirected(parsed), $"{name} of the catalog is undirected. Leave out --directed.");
            var store = new DatasetStore(files, allowsStandIns: false, terminal.Log);
            return (store.Load([new CatalogDataset(name, new SourceLocation(path))], seed: 0)[0].Graph, null);
        }

        var file = Watched("reading", () => ReadFile(path, reading.Read(parsed), lists));
        terminal.Log.Information("{Summary}", file.Summary);
        foreach (var warning in file.Warnings)
        {
            terminal.Log.Warning("{Warning}", warning);
        }

        return (file.Graph, file);
    }
}
