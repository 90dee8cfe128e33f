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

    private static IEnumerable<string> Lines(RspBetweenness betweenness, ChosenGraph chosen, bool ofEdges)
    {
        var (graph, sources, targets) = chosen;
        string Name(int node) => Csv.Field(graph.Names[node]);
        if (ofEdges)
        {
            var arcs = betweenness.OfArcs(graph, sources, targets);
            return arcs.Select(arc => $"{Name(arc.From)},{Name(arc.To)},{arc.Passages}\n").Prepend("source,target,passages\n");
        }

        var visits = betweenness.OfNodes(graph, sources, targets);
        return visits.Select((count, node) => $"{Name(node)},{count}\n").Prepend("node,betweenness\n");
    }

    private void Run(ParseResult parsed)
    {
        var beta = Types.ValueOf(RandomizedShortestPath.Parameter).LoadOption(parameter.Name, parsed.GetRequiredValue(parameter));
        using var computation = input.Compute(parsed);
        var path = input.Output(parsed);
        BadInputException.ThrowUnless(!MatrixFiles.IsArray(path ?? ""), $"{path}: this is written as CSV. Name a .csv file.");
        var chosen = input.Read(parsed);
        var lines = input.Watched("computing", () => Lines(new RspBetweenness(beta), chosen, parsed.GetValue(edges)));
        void WriteTo(TextWriter writer)
        {
            foreach (var some in lines.Chunk(4096))
            {
                writer.Write(string.Concat(some));
            }

            writer.Flush();
        }

        if (path is null)
        {
            WriteTo(terminal.Output);
        }
        else
        {
            AtomicFile.WriteThrough(path, stream => WriteTo(new StreamWriter(stream, bufferSize: 1 << 16)));
        }
    }
}
