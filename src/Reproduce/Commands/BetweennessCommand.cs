using System.CommandLine;
using GraphDistances.Distances;
using Reproduce.Commands.Options;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class BetweennessCommand : Command
{
    private readonly Option<string> parameter = OptionValues.Named("--parameter", "β", "The inverse temperature, above 0.");
    private readonly Option<bool> edges = new("--edges") { Description = "Write the passages over each arc instead." };
    private readonly GraphOptions input;
    private readonly Terminal terminal;

    public BetweennessCommand(Terminal terminal)
        : base("betweenness", "Write how often randomized shortest paths pass each node, or each edge.")
    {
        this.terminal = terminal;
        parameter.Required = true;
        this.AddAll(parameter, edges);
        input = new GraphOptions(this, terminal, "A CSV file. By default, standard output.");
        SetAction(Run);
    }

    private static IEnumerable<string[]> Rows(RspBetweenness betweenness, ChosenGraph chosen, bool ofEdges)
    {
        var (graph, sources, targets) = chosen;
        if (ofEdges)
        {
            var arcs = betweenness.OfArcs(graph, sources, targets);
            var rows = arcs.Select(arc => new[] { graph.Names[arc.From], graph.Names[arc.To], $"{arc.Passages}" });
            return rows.Prepend(["source", "target", "passages"]);
        }

        var visits = betweenness.OfNodes(graph, sources, targets);
        return graph.Names.Zip(visits, (name, count) => new[] { name, $"{count}" }).Prepend(["node", "betweenness"]);
    }

    private void Run(ParseResult parsed)
    {
        var beta = Types.ValueOf(RandomizedShortestPath.Parameter).LoadOption(parameter.Name, parsed.GetRequiredValue(parameter));
        using var computation = input.Compute(parsed);
        var path = input.Output(parsed);
        BadInputException.ThrowUnless(!MatrixFiles.IsArray(path ?? ""), $"{path}: this is written as CSV. Name a .csv file.");
        var chosen = input.Read(parsed);
        var rows = input.Watched("computing", () => Rows(new RspBetweenness(beta), chosen, parsed.GetValue(edges)));
        if (path is null)
        {
            Csv.Write(terminal.Output, rows);
        }
        else
        {
            AtomicFile.WriteThrough(path, stream => Csv.Write(new StreamWriter(stream, bufferSize: 1 << 16), rows));
        }
    }
}
