namespace GraphDistances.Formats;

/// <summary>Edges that carry named attributes, held back until all the names are known.</summary>
internal sealed class AttributedEdges(RawGraph raw)
{
    private readonly List<(string From, string To, Dictionary<string, string> Values, int Line, bool IsDirected)> edges = [];

    public static Dictionary<string, string> NoValues() => new(StringComparer.OrdinalIgnoreCase);

    public void Add(string from, string to, Dictionary<string, string> values, int line, bool isDirected) =>
        edges.Add((from, to, values, line, isDirected));

    public int DeclaredNode(string id, int line) =>
        raw.Find(id)
        ?? throw raw.File.Error(line, $"this edge ends at '{id}', which is no node's id. Add the node, or correct the edge.");

    /// <param name="node">Finds a node by the text that edges use for it, given their line.</param>
    public void Finish(Func<string, int, int> node)
    {
        List<string> names = [.. edges.SelectMany(edge => edge.Values.Keys).Distinct(StringComparer.OrdinalIgnoreCase)];
        IEnumerable<string> ValuesOf(string name) => edges.Select(edge => edge.Values.GetValueOrDefault(name, ""));
        var fields = EdgeFields.Choose(raw, names, ValuesOf, edges.FirstOrDefault().Line, raw.Options.WeightFrom);
        var unweighted = 0;
        foreach (var (from, to, values, line, isDirected) in edges)
        {
            double? Read(string? name) =>
                name is not null && values.TryGetValue(name, out var text) ? raw.Weights.Read(text, line) : null;
            var weight = Read(fields.Weight);
            var cost = Read(fields.Cost);

            // Gephi and NetworkX leave out a weight of 1.
            unweighted += fields.Weight is not null && weight is null ? 1 : 0;
            raw.Add(node(from, line), node(to, line), fields.Weight is null ? null : weight ?? 1, cost, line, isDirected);
        }

        raw.Note(unweighted, "weight 1 for the edges that have none");
    }
}
