using System.CommandLine;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Settings;

namespace Reproduce.Commands;

internal sealed class DistancesCommand : Command
{
    private readonly Argument<string> graph = new("graph") { Description = "A graph file, or a name from the catalog." };
    private readonly Option<string> method = OptionValues.Named(
        "--method",
        "NAME",
        "The distance; `reproduce list` shows them all."
    );

    private readonly Option<string> parameter = OptionValues.Named("--parameter", "X", "Its parameter, if it has one.");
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
        : base("distances", "Write one matrix of distances between all nodes.")
    {
        this.terminal = terminal;
        method.Required = true;
        Add(graph);
        this.AddAll(method, parameter, output);
        reading = new ReadingOptions(this);
        compute = new ComputeOptions(this);
        data = new DataOptions(this);
        SetAction(Run);
    }

    private static bool IsArray(string path) => Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase);

    private static void CheckTarget(string target, string input)
    {
        BadInputException.ThrowUnless(!Directory.Exists(target), $"{target}: this is a folder. Give --out a file's name.");
        BadInputException.ThrowUnless(
            !File.Exists(input) || !Folders.PathComparer.Equals(Folders.RealPath(target), Folders.RealPath(input)),
            $"{input}: --out would overwrite the graph itself. Name another file."
        );
    }

    private void Run(ParseResult parsed)
    {
        var point = ReadPoint(parsed);
        using var computation = new Computation(compute.Backend(parsed, terminal.Log).Backend, compute.Threads(parsed));
        var target = parsed.GetValue(output);
        if (target is not null)
        {
            CheckTarget(target, parsed.GetRequiredValue(graph));
        }

        var loaded = ReadGraph(parsed);
        if (target is not null && IsArray(target))
        {
            MatrixFiles.RequireWayForNames(target, loaded.Names, terminal.Log);
        }

        using var matrix = point.Matrix(loaded);
        if (matrix.CertifiedGap is { } gap)
        {
            terminal.Log.Information("Every value is certified to a relative gap of {Gap:0.0e0} or less.", gap);
        }

        Write(target, matrix, loaded.Names);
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

        return new GridPoint(chosen, Types.ValueOf(chosen.Parameter).LoadOption(parameter.Name, text));
    }

    private Graph ReadGraph(ParseResult parsed)
    {
        var files = data.Open(parsed, terminal.Log);
        var path = parsed.GetRequiredValue(graph);
        if (!File.Exists(path) && KnownName.Find(path, files.Catalog.Names) is { } name)
        {
            var store = new DatasetStore(files, allowsStandIns: false, terminal.Log);
            return store.Load([new CatalogDataset(name, new Place(path))], seed: 0)[0].Graph;
        }

        var file = GraphFile.Read(path, reading.Read(parsed));
        terminal.Log.Information("{Summary}", file.Summary);
        foreach (var warning in file.Warnings)
        {
            terminal.Log.Warning("{Warning}", warning);
        }

        return file.Graph;
    }

    private void Write(string? path, SquareMatrix matrix, IReadOnlyList<string> names)
    {
        if (path is null)
        {
            MatrixFiles.WriteCsv(terminal.Output, matrix, names);
        }
        else if (IsArray(path))
        {
            MatrixFiles.WriteNpy(path, matrix, names, terminal.Log);
        }
        else
        {
            AtomicFile.Write(path, stream => MatrixFiles.WriteCsv(new StreamWriter(stream), matrix, names));
        }
    }
}
