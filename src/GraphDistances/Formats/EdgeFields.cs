using GraphDistances.Formats.Text;

namespace GraphDistances.Formats;

/// <summary>Which of an edge's columns or attributes hold its weight and its cost.</summary>
internal sealed record EdgeFields(string? Weight, string? Cost)
{
    private static readonly string[] WeightNames = ["weight", "weights", "affinity", "value", "w", "strength", "similarity"];

    private static readonly string[] CostNames = ["cost", "costs"];

    private static readonly string[] Bookkeeping =
    [
        "",
        "id",
        "key",
        "label",
        "name",
        "type",
        "index",
        "timestamp",
        "edgeid",
        "unnamed0",
    ];

    public static bool AreIgnored(ReadOptions options) => "none".Equals(options.WeightFrom, StringComparison.OrdinalIgnoreCase);

    public static bool IsKnown(string name) => WeightNames.Contains(Words.Plain(name)) || CostNames.Contains(Words.Plain(name));

    /// <param name="raw">The graph being read.</param>
    /// <param name="names">All the fields that edges have.</param>
    /// <param name="isNumeric">Whether a field holds numbers, and so might be the weight under another name.</param>
    /// <param name="line">The line to name in an error.</param>
    public static EdgeFields Choose(RawGraph raw, IReadOnlyCollection<string> names, Func<string, bool> isNumeric, int line)
    {
        string? Find(string[] wanted) => wanted.SelectMany(one => names.Where(name => Words.Plain(name) == one)).FirstOrDefault();
        if (AreIgnored(raw.Options))
        {
            return new(null, null);
        }

        var weight = Find(WeightNames);
        var cost = Find(CostNames);
        if (raw.Options.WeightFrom is { } chosen)
        {
            weight = Find([Words.Plain(chosen)])
                ?? throw raw.File.Error(
                    line,
                    $"the edges have no '{chosen}'. {(names.Count == 0 ? "They have no named fields: leave weight-from out" : $"Choose from: {string.Join(", ", names)}")}."
                );
            weight = weight == cost ? null : weight;
        }

        string[] others =
        [
            .. names.Where(name => name != weight && name != cost && !Bookkeeping.Contains(Words.Plain(name)) && isNumeric(name)),
        ];
        if (weight is null && cost is null && others.Length > 0)
        {
            // Stating what the weights mean says that there are some.
            weight =
                raw.Options.Weights is not null && others.Length == 1
                    ? others[0]
                    : throw raw.File.Error(
                        line,
                        $"the edges have no weight or cost, but '{others[0]}' holds numbers. Use {RawGraph.Option("weight-from", others[0])}, or --weight-from none."
                    );
        }
        else if (others.Length > 0)
        {
            raw.Notes.Add($"ignored {string.Join(", ", others.Take(5).Select(name => $"'{name}'"))}");
        }

        return new(weight, cost);
    }
}
