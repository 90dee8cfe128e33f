using System.CommandLine;
using GraphDistances.Formats;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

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
    private readonly (Key Key, Option Option)[] reading = [.. ReadingKeys.All.Select(key => (key, OptionFor(key)))];

    public DistancesCommand(Terminal terminal)
        : base("distances", "Write one matrix of distances between all nodes.")
    {
        method.Required = true;
        Add(graph);
        Array.ForEach([method, parameter, output, .. reading.Select(pair => pair.Option)], Add);
        var compute = new ComputeOptions(this);
        var data = new DataOptions(this);
        SetAction(parsed =>
        {
            var point = ReadPoint(parsed);
            using var computation = new Computation(compute.Backend(parsed, terminal.Log).Backend, compute.Threads(parsed));
            var files = data.Open(parsed, terminal.Log);
            var path = parsed.GetRequiredValue(graph);
            var loaded =
                !File.Exists(path) && files.Catalog.Names.Contains(path)
                    ? new DatasetStore(files, allowsStandIns: false, terminal.Log)
                        .Load([new(new Scalar(new(path), path))], 0)[0]
                        .Graph
                    : ReadFile(parsed, path, terminal);

            using var matrix = point.Matrix(loaded);
            if (matrix.CertifiedGap is { } gap)
            {
                terminal.Log.Information("Every value is certified to a relative gap of {Gap:0.0e0} or less.", gap);
            }

            Write(parsed.GetValue(output), matrix, loaded.Names, terminal);
        });
    }

    private static Option OptionFor(Key key)
    {
        Option option = ReferenceEquals(key.Shape, Shape.Flag)
            ? new Option<bool>($"--{key.Name}")
            : new Option<string>($"--{key.Name}");
        option.Description = key.Help;
        option.HelpName =
            key.Shape.Schema()["enum"] is { } choices ? string.Join('|', choices.AsArray())
            : option is Option<bool> ? null
            : "NAME";
        Array.ForEach(key.Aliases, alias => option.Aliases.Add($"--{alias}"));
        return option;
    }

    private static void Write(string? path, SquareMatrix matrix, IReadOnlyList<string> names, Terminal terminal)
    {
        void WriteCsv(TextWriter writer)
        {
            writer.Write(Csv.Line(["", .. names]));
            for (var s = 0; s < matrix.Size; s++)
            {
                writer.Write(
                    $"{Csv.Line([names[s]])[..^1]},{string.Join(',', matrix.Row(s).ToArray().Select(value => value + 0.0))}\n"
                );
            }

            writer.Flush();
        }

        if (path is null)
        {
            WriteCsv(terminal.Output);
        }
        else if (Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase))
        {
            var namesFile = Path.ChangeExtension(path, ".nodes.csv");
            AtomicFile.Write(path, stream => NpyFormat.Write(stream, matrix));
            AtomicFile.Write(namesFile, Csv.Text(["node"], names.Select(name => new[] { name })));
            terminal.Log.Information("An array has no names, so the order of its nodes is in {File}", namesFile);
        }
        else
        {
            AtomicFile.Write(path, stream => WriteCsv(new StreamWriter(stream)));
        }
    }

    private GridPoint ReadPoint(ParseResult parsed)
    {
        var chosen = MethodRegistry.Get(parsed.GetRequiredValue(method));
        BadInputException.ThrowUnless(
            chosen.Parameter is null == parsed.GetValue(parameter) is null,
            chosen.Parameter is null
                ? $"{chosen.Name} has no parameter. Leave out --parameter."
                : $"{chosen.Name} needs --parameter, with {chosen.Parameter.Range}."
        );
        return new(
            chosen,
            chosen.Parameter is { } range
                ? parsed.Checked(parameter, Shape.Number(range.Range, range.Low, range.High, range.IncludesEnds))!.Number
                : null
        );
    }

    private GraphDistances.Graphs.Graph ReadFile(ParseResult parsed, string path, Terminal terminal)
    {
        BadInputException.ThrowUnless(
            !Directory.Exists(parsed.GetValue(output)),
            $"{parsed.GetValue(output)}: this is a folder. Give --out a file's name."
        );
        BadInputException.ThrowUnless(
            parsed.GetValue(output) is not { } target || Path.GetFullPath(target) != Path.GetFullPath(path),
            $"{path}: --out would overwrite the graph itself. Name another file."
        );
        var keys = reading.Aggregate<(Key Key, Option Option), YamlValue>(new Mapping(new(Name), []), (all, pair) => all.With(
                pair.Key.Name,
                pair.Option switch
                {
                    Option<bool> flag => parsed.GetValue(flag) ? new Scalar(new(flag.Name), "true") : null,
                    var other => parsed.Checked((Option<string>)other, pair.Key.Shape),
                }
            ));
        var file = GraphFile.Read(path, ReadingKeys.Read(keys));
        terminal.Log.Information("{Summary}", file.Summary);
        return file.Graph;
    }
}
