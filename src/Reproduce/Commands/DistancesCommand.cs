using System.CommandLine;
using System.Runtime.InteropServices;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class DistancesCommand : Command
{
    private readonly Option<string> method = OptionValues.Named(
        "--method",
        "NAME",
        "The distance; `reproduce list` shows them all."
    );

    private readonly Option<string> parameter = OptionValues.Named("--parameter", "X", "Its parameter, if it has one.");
    private readonly Option<bool> oneWay = new("--one-way")
    {
        Description = "The value from the row's node to the column's, and not the mean of both directions.",
    };
    private readonly GraphOptions input;
    private readonly Terminal terminal;

    public DistancesCommand(Terminal terminal)
        : base("distances", "Write one matrix of distances between all nodes, or between chosen ones.")
    {
        this.terminal = terminal;
        method.Required = true;
        this.AddAll(method, parameter, oneWay);
        input = new GraphOptions(this, terminal, "A .csv or .npy file. By default, CSV on standard output.");
        SetAction(Run);
    }

    private static Func<ReadOnlySpan<double>> RowByRow(double[,] values) =>
        () => MemoryMarshal.CreateReadOnlySpan(ref values[0, 0], values.Length);

    private void Run(ParseResult parsed)
    {
        var builtIn = MethodRegistry.Get(parsed.GetRequiredValue(method));
        BadInputException.ThrowUnless(builtIn is not LeidenMethod, LeidenMethod.NoMatrix);
        var value = ReadValue(builtIn, parsed);
        var distance = (builtIn as DistanceMethod)?.At(value);
        CheckCanDo(builtIn, distance, parsed);
        using var computation = input.Compute(parsed);
        var path = input.Output(parsed);
        var chosen = input.Read(parsed);
        var (graph, sources, targets) = chosen;
        if (sources is null && graph.NodeCount > Limits.MatrixNodes && !(parsed.GetValue(oneWay) && targets is not null))
        {
            var orOneWay = targets is null ? "" : " With --one-way, all nodes can be the sources.";
            throw new BadInputException(
                $"{Limits.TooManyPairs(graph.NodeCount)} --nodes FILE gives the distances among some of them.{orOneWay}"
            );
        }

        List<string>? NamesOf(IReadOnlyList<int>? nodes) => nodes?.Select(node => graph.Names[node]).ToList();
        var names = new MatrixNames(NamesOf(sources) ?? graph.Names, NamesOf(targets));
        if (path is not null && MatrixFiles.IsArray(path))
        {
            MatrixFiles.RequireWayForNames(path, names, terminal.Log);
        }

        var values = input.Watched("computing", () =>
            parsed.GetValue(oneWay)
                ? RowByRow(((IOneWayDistance)distance!).ComputeOneWay(graph, sources, targets))
                : BothWays(graph => builtIn.Matrix(graph, value), distance as IChosenNodesDistance, chosen)
        );
        Write(path, values, names);
    }

    private void CheckCanDo(Method chosen, IDistance? distance, ParseResult parsed)
    {
        var remedy = $"or use one of {MethodRegistry.OneWayNames}.";
        BadInputException.ThrowUnless(
            chosen.TakesDirected || !input.IsDirected(parsed),
            $"{chosen.Name} needs an undirected graph. Give --symmetrise mean, max or sum in the place of --directed, {remedy}"
        );
        BadInputException.ThrowUnless(
            chosen.TakesDirected || !parsed.GetValue(oneWay),
            $"{chosen.Name} has no one-way values. Leave out --one-way, {remedy}"
        );
        var able = MethodRegistry.All.OfType<DistanceMethod>().Where(one => one.At(1) is IChosenNodesDistance);
        BadInputException.ThrowUnless(
            distance is IChosenNodesDistance || !input.ChoosesNodes(parsed),
            $"{chosen.Name} is computed only for all pairs. "
                + $"Leave out --nodes and --targets, or use one of {string.Join(", ", able.Select(one => one.Name))}."
        );
    }

    /// <summary>With other targets, it is cut from the matrix among the sources and the targets together.</summary>
    private Func<ReadOnlySpan<double>> BothWays(
        Func<Graph, SquareMatrix> ofAll,
        IChosenNodesDistance? distance,
        ChosenGraph chosen
    )
    {
        var (graph, sources, targets) = chosen;
        var among = sources?.Union(targets ?? []).ToList();
        var matrix = among is null ? ofAll(graph) : distance!.ComputeAmong(graph, among);
        if (matrix.CertifiedGap is { } gap)
        {
            terminal.Log.Information("Every value is certified to a relative gap of {Gap:0.0e0} or less.", gap);
        }

        if (targets is null)
        {
            return () => matrix.Values;
        }

        var values = new double[sources?.Count ?? graph.NodeCount, targets.Count];
        foreach (var (column, target) in targets.Index())
        {
            var place = among?.IndexOf(target) ?? target;
            for (var row = 0; row < values.GetLength(0); row++)
            {
                values[row, column] = matrix[place, row];
            }
        }

        return RowByRow(values);
    }

    /// <summary>0 for a method without a parameter.</summary>
    private double ReadValue(BuiltInMethod chosen, ParseResult parsed)
    {
        var text = parsed.GetValue(parameter);
        if (chosen.Parameter is null)
        {
            BadInputException.ThrowUnless(text is null, $"{chosen.Name} has no parameter. Leave out --parameter.");
            return 0;
        }

        if (text is null)
        {
            throw new BadInputException($"{chosen.Name} needs --parameter, with {chosen.Parameter.Range}.");
        }

        return Types.ValueOf(chosen.Parameter).LoadOption(parameter.Name, text);
    }

    private void Write(string? path, Func<ReadOnlySpan<double>> values, MatrixNames names)
    {
        using (input.WatchWriting(path))
        {
            if (path is null)
            {
                MatrixFiles.WriteCsv(terminal.Output, values, names);
            }
            else
            {
                MatrixFiles.Write(path, values, names);
            }
        }

        if (path is not null && MatrixFiles.IsArray(path))
        {
            MatrixFiles.WriteNamesBeside(path, names, terminal.Log);
        }
    }
}
