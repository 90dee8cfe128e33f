using GraphDistances.Formats;
using Reproduce.Datasets;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>One of the two: the name of an attribute, variable or column, or the labels themselves.</summary>
internal sealed record LabelSource(string? Attribute, InlineLabel[]? Inline);

/// <summary>The keys of a dataset that say where its labels and its splits are, and how to read them.</summary>
internal static class LabelKeys
{
    private static readonly string[] TableExtensions = ".csv .tsv .txt .npy .npz .gz .clu .content .xlsx .xls".Split(' ');

    public static readonly Key<LabelSource?> Labels = Key.Optional(
        "labels",
        Types.Either(Types.Text.As(name => new LabelSource(name, null)), Types.MapOf(Types.Text).As(ReadInlineLabels)),
        "The nodes' classes: an attribute, a variable, a file, a column of labels-file, or { node: class }."
    );

    public static readonly Key<string?> LabelsFile = Key.Optional(
        "labels-file",
        Types.File,
        "A table of nodes and their classes."
    );

    private static readonly Key<string[]?> MissingLabel = Key.Optional(
        "missing-label",
        Types.Either(Types.Text.As(label => new[] { label }), Types.ListOf(Types.Text, least: 0)),
        "A label, or a list of them, that means no label, besides the usual ones. With [], only NA, NaN and nothing do."
    );

    private static readonly Key<string[]?> NotMissing = Key.Optional(
        "not-missing",
        Types.OneOrListOf(Types.Text),
        "A label, or a list of them, that is a class, though it looks like no label."
    );

    private static readonly Key<bool?> LookalikeClasses = Key.OptionalValue(
        "lookalike-classes",
        ReadingKeys.SameOrDifferent,
        "Whether labels such as Wet and wet are the same class."
    );

    private static readonly Key<NodeOrdering?> NodeOrder = Key.OptionalValue(
        "node-order",
        Types.Choice<NodeOrdering>("order"),
        "What a list that names no nodes follows: their order in the graph's file, their numbers, or the rows of the labels."
    );

    public static readonly Key<string?> Train = Key.Optional("train", Types.File, "In a classification, the training nodes.");
    public static readonly Key<string?> Validation = Key.Optional("validation", Types.File, "The nodes or pairs that tune.");
    public static readonly Key<string> Test = Key.Required("test", Types.File, "A list of the test nodes, or of the test pairs.");

    public static readonly Key<SplitSource[]?> Split = Key.Optional(
        "split",
        Types.OneOrListOf(
            Types.Either(Types.Text.Then(FindSplitFile).As(ReadSplit), Types.FieldsOf(Train, Validation, Test).As(ReadSets))
        ),
        "For `splits: given`: a file, an attribute, a variable or a column that has each node's set; or a file for each set."
    );

    public static Key[] All { get; } = [Labels, LabelsFile, MissingLabel, NotMissing, LookalikeClasses, NodeOrder, Split];

    public static ReadOptions AddTo(ReadOptions options, Fields fields) =>
        options with
        {
            Labels = fields.Get(Labels)?.Attribute,
            LabelsFile = fields.Get(LabelsFile),
            MissingLabels = fields.Get(MissingLabel),
            NotMissing = fields.Get(NotMissing),
            MergeLookalikeClasses = fields.Get(LookalikeClasses),
            NodeOrder = fields.Get(NodeOrder),
        };

    /// <summary>Tells a file of labels from an attribute.</summary>
    public static YamlValue FindLabelsFile(YamlValue keys, Scope scope) =>
        keys.Find(Labels.Name) is Scalar labels && keys.Find(LabelsFile.Name) is null && IsFile(labels, scope)
            ? keys.With(Labels.Name, null).With(LabelsFile.Name, Types.File.Check(labels, scope))
            : keys;

    private static bool IsFile(YamlValue name, Scope scope) =>
        TableExtensions.Contains(Path.GetExtension(name.Text).ToLowerInvariant())
        || (scope.NeedsInputs && File.Exists(name.Location.FullPath(name.Text)));

    private static YamlValue FindSplitFile(YamlValue name, Scope scope)
    {
        var isPath = name.Text.Contains('/') || name.Text.EndsWith(".mat", StringComparison.OrdinalIgnoreCase);
        return isPath || IsFile(name, scope) ? Types.File.Check(name, scope) : name;
    }

    private static LabelSource ReadInlineLabels(Written<string>[] entries) =>
        new(null, Array.ConvertAll(entries, entry => new InlineLabel(Node: entry.Text, Label: entry.Value, entry.Location)));

    /// <summary>A file's path is full by now.</summary>
    private static SplitSource ReadSplit(string text) => Path.IsPathRooted(text) ? new SplitsInFile(text) : new NamedSplit(text);

    private static SplitSource ReadSets(Fields sets) => new FileForEachSet(sets.Get(Train), sets.Get(Validation), sets.Get(Test));
}
