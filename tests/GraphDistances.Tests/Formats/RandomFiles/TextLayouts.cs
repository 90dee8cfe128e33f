namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A graph in the text formats that are no tables.</summary>
public static class TextLayouts
{
    public static string NetworkX(Sample graph) =>
        Lines(
            graph.Edges.Select(edge =>
                $"{graph.Names[edge.From]} {graph.Names[edge.To]} {(graph.IsWeighted ? $"{{'weight': {Sample.Text(edge.Weight)}}}" : "{}")}"
            )
        );

    public static string MatrixMarket(Sample graph)
    {
        graph.NumberFromOne();
        var isGeneral = graph.Chance(0.3);
        var pairs = graph.Nodes.SelectMany(row => graph.Nodes.Select(column => (row, column)));
        var entries = pairs.Where(at => graph.Matrix[at.row, at.column] > 0 && (isGeneral || at.row > at.column)).ToList();
        var kind =
            $"MatrixMarket matrix coordinate {(graph.IsWeighted ? "real" : "pattern")} {(isGeneral ? "general" : "symmetric")}\n";
        var banner = graph.Pick("%%" + kind, "%" + kind, "");
        var size = $"{(banner != "" && graph.Chance(0.2) ? "% " : "")}{graph.Size} {graph.Size} {entries.Count}\n";
        return banner
            + size
            + Lines(
                entries.Select(at => $"{at.row + 1} {at.column + 1}{Weight(graph, " ", graph.Matrix[at.row, at.column], "")}")
            );
    }

    public static string Pajek(Sample graph)
    {
        var start = graph.Pick("", "*Network club\n", "*Description A club\n", "% A club\n") + $"*Vertices {graph.Size}\n";
        var vertices = Lines(graph.Nodes.Select(node => $"{node + 1} \"{graph.Names[node]}\""));
        var edges =
            "*Edges\n" + Lines(graph.Edges.Select(edge => $"{edge.From + 1} {edge.To + 1}{Weight(graph, " ", edge.Weight, "")}"));
        var matrix =
            "*Matrix\n"
            + Lines(
                graph.Nodes.Select(row => string.Join(' ', graph.Nodes.Select(column => Sample.Text(graph.Matrix[row, column]))))
            );
        return start + vertices + graph.Pick(edges, edges, matrix);
    }

    public static string Gml(Sample graph) =>
        "graph [\n"
        + Lines(graph.Nodes.Select(node => $"node [ id {node} label \"{graph.Names[node]}\" ]"))
        + Lines(
            graph.Edges.Select(edge =>
                $"edge [ source {edge.From} target {edge.To}{Weight(graph, " weight ", edge.Weight, "")} ]"
            )
        )
        + "]";

    public static string GraphMl(Sample graph) =>
        "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='undirected'>\n"
        + Lines(graph.Names.Select(name => $"<node id='{name}'/>"))
        + Lines(
            graph.Edges.Select(edge =>
                $"<edge source='{graph.Names[edge.From]}' target='{graph.Names[edge.To]}'>{Weight(graph, "<data key='w'>", edge.Weight, "</data>")}</edge>"
            )
        )
        + "</graph></graphml>";

    public static string Gexf(Sample graph) =>
        "<gexf version='1.3'><graph><nodes>\n"
        + Lines(graph.Nodes.Select(node => $"<node id='{node}' label='{graph.Names[node]}'/>"))
        + "</nodes><edges>\n"
        + Lines(
            graph.Edges.Select(edge =>
                $"<edge source='{edge.From}' target='{edge.To}'{Weight(graph, " weight='", edge.Weight, "'")}/>"
            )
        )
        + "</edges></graph></gexf>";

    /// <summary>Formats that are not read, under a name that does not give them away.</summary>
    public static string Foreign(Sample graph)
    {
        string Name(int node) => graph.Names[node].Replace(' ', '_');
        IEnumerable<int> Neighbours(int node) => graph.Nodes.Where(other => graph.Matrix[node, other] > 0);
        string Listed(IEnumerable<int> nodes) => string.Join(' ', nodes.Select(Name));
        var numbered = graph.Edges.ConvertAll(edge => $"{edge.From + 1} {edge.To + 1}");
        var tie = graph.Pick("pp", "binds");
        var blocks = graph.Edges.GroupBy(edge => edge.From).ToList();

        // One head above rows of two numbers is a comment above edges.
        string Neighbour(int node, double weight) => Name(node) + (blocks.Count > 1 ? Weight(graph, " ", weight, "") : "");
        return graph.Pick(
            Lines(graph.Edges.Select(edge => $"{Name(edge.From)} {tie} {Name(edge.To)}")),
            $"DL n={graph.Size}\nformat=edgelist1\ndata:\n" + Lines(numbered),
            $"c A club\np edge {graph.Size} {numbered.Count}\n" + Lines(numbered.Select(edge => "e " + edge)),
            $"{graph.Size} {numbered.Count}\n"
                + Lines(graph.Nodes.Select(node => string.Join(' ', Neighbours(node).Select(other => other + 1)))),
            Lines(
                blocks.Select(list =>
                    $"# {Name(list.Key)}\n{string.Join('\n', list.Select(edge => Neighbour(edge.To, edge.Weight)))}"
                )
            ),
            Lines(graph.Nodes.Select(node => Listed(Neighbours(node).Prepend(node)))),
            Lines(graph.Nodes.Select(node => Listed(Neighbours(node).Where(other => other > node).Prepend(node))))
        );
    }

    private static string Weight(Sample graph, string before, double weight, string after) =>
        graph.IsWeighted ? before + Sample.Text(weight) + after : "";

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));
}
