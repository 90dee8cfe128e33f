using System.CommandLine;
using GraphDistances.Distances;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class DistancesCommand : Command
{
    /// <summary>A part of the work that is over by then shows no progress.</summary>
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(2);

    private readonly Argument<string> graph = new("graph") { Description = "A graph file, or a name from the catalog." };
    private readonly Option<string> method = OptionValues.Named(
        "--method",
        "NAME",
        "The distance; `reproduce list` shows them all."
    );

    private readonly Option<string> parameter = OptionValues.Named("--parameter", "X", "Its parameter, if it has one.");
    private readonly Option<string> nodes = OptionValues.Named(
        "--nodes",
        "FILE",
        "Only among these nodes, one name to a line. The graph may then be far larger."
    );

    private readonly Option<string> output = OptionValues.Named(
        "--out",
        "FILE",
        "A .csv or .npy file. By default, CSV on standard output."
    );

    private readonly ReadingOptions reading;
    private readonly ComputeOptions compute;
    private readonly DataOptions data;
    private readonly Terminal terminal;

    public DistancesCommand(Terminal terminal)
        : base("distances", "Write one matrix of distances between all nodes, or between chosen ones.")
    {
        this.terminal = terminal;
        method.Required = true;
        Add(graph);
        this.AddAll(method, parameter, nodes, output);
        reading = new ReadingOptions(this);
        compute = new ComputeOptions(this);
        data = new DataOptions(this);
        SetAction(Run);
    }

    private static void CheckTarget(string target, string? input, string what)
    {
        BadInputException.ThrowUnless(!Directory.Exists(target), $"{target}: this is a folder. Give --out a file's name.");
        BadInputException.ThrowUnless(
            !File.Exists(input) || !Folders.PathComparer.Equals(Folders.RealPath(target), Folders.RealPath(input)),
            $"{input}: --out would overwrite {what} itself. Name another file."
        );
    }

    private static IChosenNodesDistance ForChosenNodes(GridPoint point)
    {
        if (point.Method.Distance?.Invoke(point.Parameter?.Value ?? 0) is IChosenNodesDistance distance)
        {
            return distance;
        }

        var able = MethodRegistry.All.Where(method => method.Distance?.Invoke(1) is IChosenNodesDistance);
        throw new BadInputException(
            $"{point.Method.Name} is computed only for all pairs. "
                + $"Leave out --nodes, or use one of {string.Join(", ", able.Select(method => method.Name))}."
        );
    }

    private void Run(ParseResult parsed)
    {
        var point = ReadPoint(parsed);
        var nodesPath = parsed.GetValue(nodes);
        var among = nodesPath is null ? null : ForChosenNodes(point);
        using var computation = new Computation(compute.Backend(parsed, terminal.Log).Backend, compute.Threads(parsed));
        var target = parsed.GetValue(output);
        if (target is not null)
        {
            CheckTarget(target, parsed.GetRequiredValue(graph), "the graph");
            CheckTarget(target, nodesPath, "the list of nodes");
        }

        // A large graph takes a while to read, so a wrong path to the nodes is found first.
        var nodesFile = nodesPath is null ? null : SourceFile.Open(nodesPath);
        var (loaded, source) = ReadGraph(parsed);
        var chosen = ReadNodes(nodesFile, loaded, source, reading.Read(parsed));
        var names = chosen?.Select(node => loaded.Names[node]).ToList() ?? loaded.Names;
        if (target is not null && MatrixFiles.IsArray(target))
        {
            MatrixFiles.RequireWayForNames(target, names, terminal.Log);
        }

        var matrix = Watched("computing", () => chosen is null ? point.Matrix(loaded) : among!.ComputeAmong(loaded, chosen));
        if (matrix.CertifiedGap is { } gap)
        {
            terminal.Log.Information("Every value is certified to a relative gap of {Gap:0.0e0} or less.", gap);
        }

        Write(target, matrix, names);
    }

    private T Watched<T>(string task, Func<T> work)
    {
        using var progress = new StepProgress(terminal, task, QuietTime);
        return work();
    }

    /// <summary>Null for all nodes.</summary>
    private IReadOnlyList<int>? ReadNodes(SourceFile? file, Graph loaded, GraphFile? source, ReadOptions options)
    {
        if (file is null)
        {
            BadInputException.ThrowUnless(
                loaded.NodeCount <= Limits.MatrixNodes,
                $"{Limits.TooManyPairs(loaded.NodeCount)} --nodes FILE gives the distances among some of them."
            );
            return null;
        }

        var list = NodeFile.Read(file, loaded, source, options);
        terminal.Log.Information("{Summary}", list.Summary);
        return list.Nodes;
    }

    private GridPoint ReadPoint(ParseResult parsed)
    {
        var chosen = MethodRegistry.Get(parsed.GetRequiredValue(method));
        var text = parsed.GetValue(parameter);
        if (chosen.Parameter is null)
        {
            BadInputException.ThrowUnless(text is null, $"{chosen.Name} has no parameter. Leave out --parameter.");
            return new GridPoint(chosen, null);
        }

        if (text is null)
        {
            throw new BadInputException($"{chosen.Name} needs --parameter, with {chosen.Parameter.Range}.");
        }

        return GridPoint.At(chosen, Types.ValueOf(chosen.Parameter).LoadOption(parameter.Name, text));
    }

    /// <summary>A graph of the catalog has no source.</summary>
    private (Graph Graph, GraphFile? Source) ReadGraph(ParseResult parsed)
    {
        var files = data.Open(parsed, terminal.Log);
        var path = parsed.GetRequiredValue(graph);
        if (!File.Exists(path) && KnownName.Find(path, files.Catalog.Names) is { } name)
        {
            var store = new DatasetStore(files, allowsStandIns: false, terminal.Log);
            return (store.Load([new CatalogDataset(name, new SourceLocation(path))], seed: 0)[0].Graph, null);
        }

        var file = Watched("reading", () => GraphFile.Read(path, reading.Read(parsed)));
        terminal.Log.Information("{Summary}", file.Summary);
        foreach (var warning in file.Warnings)
        {
            terminal.Log.Warning("{Warning}", warning);
        }

        return (file.Graph, file);
    }

    private void Write(string? path, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        // Progress would be mixed up with numbers on the same screen.
        var isOnScreen = path is null && terminal.Screen.Profile.Capabilities.Interactive;
        using (isOnScreen ? null : new StepProgress(terminal, "writing", QuietTime))
        {
            if (path is null)
            {
                MatrixFiles.WriteCsv(terminal.Output, matrix, names);
            }
            else
            {
                MatrixFiles.Write(path, matrix, names);
            }
        }

        if (path is not null && MatrixFiles.IsArray(path))
        {
            MatrixFiles.WriteNamesBeside(path, names, terminal.Log);
        }
    }
}
