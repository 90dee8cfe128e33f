using GraphDistances.Formats;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>The options for reading a graph file. Each is a key of a dataset, and a flag of <c>reproduce distances</c>.</summary>
internal static class ReadingKeys
{
    private static readonly Key<GraphFormat?> Format = Key.OptionalValue(
        "format",
        Types.Choice<GraphFormat>("format"),
        "The file's format, where its content leaves a doubt."
    );

    private static readonly Key<string?> Sheet = Key.Optional(
        "sheet",
        Types.Text,
        "The sheet of a workbook that holds the graph."
    );

    private static readonly Key<WeightMeaning?> Weights = Key.OptionalValue(
        "weights",
        Types.Choice<WeightMeaning>("meaning"),
        "Whether a larger weight is a closer tie (affinities, the default) or a longer way (costs)."
    );

    private static readonly Key<string?> WeightFrom = Key.Optional(
        "weight-from",
        Types.Text,
        "The column, attribute or variable that holds the weights, or none."
    );

    private static readonly Key<string?> SourceColumn = Key.Optional(
        "source-column",
        Types.Text,
        "The column of an edge list that holds one end: its name, or its number from 1."
    );

    private static readonly Key<string?> TargetColumn = Key.Optional(
        "target-column",
        Types.Text,
        "The column that holds the other end."
    );

    private static readonly Key<Symmetrisation?> Symmetrise = Key.OptionalValue(
        "symmetrise",
        Types.Choice<Symmetrisation>("way"),
        "How to join the two directions of a directed graph."
    ) with
    {
        Aliases = ["symmetrize"],
    };

    public static readonly Key<bool?> Directed = Key.OptionalValue(
        "directed",
        Types.Flag,
        "Keep the arcs' directions. The graph must be strongly connected."
    );

    private static readonly Key<bool?> SumRepeated = Key.OptionalValue(
        "sum-repeated",
        Types.Flag,
        "Add up the weights of an edge that is given more than once."
    );

    private static readonly Key<bool?> KeepCheapest = Key.OptionalValue(
        "keep-cheapest",
        Types.Flag,
        "Keep only the cheapest of an edge that is given more than once."
    );

    private static readonly Key<bool?> LargestComponent = Key.OptionalValue(
        "largest-component",
        Types.Flag,
        "Keep only the largest component."
    );

    private static readonly Key<bool?> Header = Key.OptionalValue(
        "header",
        Types.Choice("answer", "first-row", "none").As(answer => answer != "none"),
        "Whether a table's first row is a header or a line of counts, where it could be data too."
    );

    private static readonly Key<bool?> DecimalComma = Key.OptionalValue(
        "decimal",
        Types.Choice("mark", "point", "comma").As(mark => mark == "comma"),
        "The decimal mark, where the other one separates thousands."
    );

    private static readonly Key<int?> CountFrom = Key.OptionalValue(
        "count-from",
        Types.Whole(0, 1),
        "The number of the first node, 0 or 1, where a matrix or a list of labels only counts the nodes."
    );

    public static readonly Key<bool?> LookalikeNodes = Key.OptionalValue(
        "lookalike-nodes",
        SameOrDifferent,
        "Whether names in an edge list such as Ann and ann, or 007 and 7, are the same node."
    );

    public static readonly Key<bool?> MissingEnds = Key.OptionalValue(
        "missing-ends",
        SkipOrKeep,
        "Whether to skip the rows of an edge list that have an end such as NA, or to keep that as a node."
    );

    private static readonly Key<bool?> Totals = Key.OptionalValue(
        "totals",
        SkipOrKeep,
        "Whether to skip a matrix's row and column with a name such as Total or Mean, or to keep them as a node."
    );

    private static readonly Key<bool?> DropZeroCosts = Key.OptionalValue(
        "drop-zero-costs",
        Types.Flag,
        "Take a cost of 0 as no edge."
    );

    public static SettingType<bool> SameOrDifferent => Types.Choice("answer", "same", "different").As(answer => answer == "same");

    private static SettingType<bool> SkipOrKeep => Types.Choice("answer", "skip", "keep").As(answer => answer == "skip");

    public static Key[] All { get; } =
    [
        Format,
        Sheet,
        Weights,
        WeightFrom,
        SourceColumn,
        TargetColumn,
        Symmetrise,
        Directed,
        SumRepeated,
        KeepCheapest,
        LargestComponent,
        Header,
        DecimalComma,
        CountFrom,
        LookalikeNodes,
        MissingEnds,
        Totals,
        DropZeroCosts,
    ];

    public static ReadOptions Read(Fields fields) =>
        new()
        {
            Format = fields.Get(Format),
            Sheet = fields.Get(Sheet),
            Weights = fields.Get(Weights),
            WeightFrom = fields.Get(WeightFrom),
            SourceColumn = fields.Get(SourceColumn),
            TargetColumn = fields.Get(TargetColumn),
            Symmetrise = fields.Get(Symmetrise),
            Directed = fields.Get(Directed) ?? false,
            SumRepeated = fields.Get(SumRepeated) ?? false,
            KeepCheapest = fields.Get(KeepCheapest) ?? false,
            LargestComponent = fields.Get(LargestComponent) ?? false,
            Header = fields.Get(Header),
            DecimalComma = fields.Get(DecimalComma),
            CountFrom = fields.Get(CountFrom),
            MergeLookalikeNodes = fields.Get(LookalikeNodes),
            SkipMissingEnds = fields.Get(MissingEnds),
            SkipTotals = fields.Get(Totals),
            DropZeroCosts = fields.Get(DropZeroCosts) ?? false,
        };

    /// <summary>Reads them from the command line. <paramref name="textOf"/> gives null for an option that was left out.</summary>
    public static ReadOptions FromOptions(Func<Key, string?> textOf)
    {
        var scope = new Scope();
        var given = new Mapping(new SourceLocation("the options"), []);
        foreach (var key in All)
        {
            if (textOf(key) is { } text)
            {
                var value = new Scalar(new SourceLocation($"--{key.Name}"), text, IsQuoted: true);
                given = given.With(key.Name, key.Type.Check(value, scope));
            }
        }

        scope.Problems.ThrowIfAny();
        return Read(new Fields(given));
    }
}
