using Reproduce.Datasets;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>How a manifest gives a dataset: a catalog name, a file's name, or keys with a file, edges or a generator.</summary>
internal static class DatasetKeys
{
    private static readonly SettingType<InlineEdge> Edge = Types
        .ListOf(Types.Text, 2, 4)
        .Then(CheckWeights)
        .WithLocation()
        .As(ReadEdge);

    public static readonly Key<string?> Name = Key.Optional(
        "name",
        Types.Text,
        "The name in results and claims; by default the file's."
    );

    private static readonly Key<string?> Title = Key.Optional(
        "title",
        Types.Text,
        "The name in tables and figures; by default the name."
    );

    private static readonly Key<string?> Group = Key.Optional("group", Types.Text, "Datasets of one group share a figure.");

    private static readonly Key<string?> File = Key.Optional("file", Types.File, "A graph file, relative to the manifest.");

    private static readonly Key<InlineEdge[]?> Edges = Key.Optional(
        "edges",
        Types.ListOf(Edge),
        "The edges, each [from, to], [from, to, weight] or [from, to, affinity, cost]."
    );

    private static readonly Key<bool?> AllComponents = Key.OptionalValue(
        "all-components",
        Types.Flag,
        "Keep a graph that is not connected whole."
    );

    public static readonly Key<bool?> TwoMode = Key.OptionalValue(
        "two-mode",
        Types.Flag,
        "For link prediction: edges join two kinds of node. By default, true for an edge list with no node in both columns."
    );

    /// <summary>A dataset has exactly one of these.</summary>
    private static readonly Key[] Sources = [File, Edges, .. GeneratorKeys.All];

    /// <summary>These do not apply to a generated graph.</summary>
    private static readonly Key[] ForReading = [.. LabelKeys.All, AllComponents, TwoMode, .. ReadingKeys.All];

    private static readonly SettingType<DatasetSpec> ByKeys = Types
        .FieldsOf([Name, Title, Group, .. Sources, .. ForReading])
        .Unless(Fault)
        .Then(LabelKeys.FindLabelsFile)
        .Then(WithName)
        .As(Read);

    private static readonly SettingType<DatasetSpec> ByName = Types
        .Text.Then(ResolveName)
        .WithLocation()
        .As(DatasetSpec (name) => new CatalogDataset(name.Value, name.Location));

    public static SettingType<DatasetSpec> Type { get; } =
        Types
            .Either(ByName, new FamilyType(ByKeys), ByKeys)
            .Expecting("a name from the catalog, or keys such as { file: graph.gml, labels: group }");

    /// <summary>A dataset that is named, not given. One that is unknown stays as it is, for the caller to judge.</summary>
    public static SettingType<string> Reference { get; } =
        Types.Text.Then(
            (name, scope) => (Scalar)name with { Value = scope.FindDataset(name.Text) ?? name.Text }
        );

    /// <summary>The names that an entry gives to a graph of the manifest's own, even before it is checked.</summary>
    public static KnownName? OwnName(YamlValue entry)
    {
        var keys = WithKeys(entry);
        var name =
            keys.Find(Name.Name)?.Text
            ?? Path.GetFileNameWithoutExtension(keys.Find(File.Name)?.Text)
            ?? Sources.FirstOrDefault(source => keys.Find(source.Name) is not null)?.Name;
        return name is null ? null : new KnownName(name, keys.Find(Title.Name)?.Text);
    }

    /// <summary>A file's name is short for { file: NAME }.</summary>
    public static YamlValue WithKeys(YamlValue entry) =>
        entry is Scalar && Path.HasExtension(entry.Text) ? new Mapping(entry.Location, []).With(File.Name, entry) : entry;

    /// <summary>A resolved entry with other files. One from the catalog or from a generator stays as it is.</summary>
    public static YamlValue Moved(YamlValue entry, Func<DatasetSpec, DatasetFiles> filesOf, KindKeys kind)
    {
        var spec = Type.Read(entry);
        if (spec is not (FileDataset or InlineDataset))
        {
            return entry;
        }

        var files = filesOf(spec);
        Scalar? AsPath(string? path) => path is null ? null : new Scalar(entry.Location, path, IsPath: true);
        if (files.IsRewritten)
        {
            var reading = ReadingKeys.All.Except([ReadingKeys.Directed, ReadingKeys.LookalikeNodes, ReadingKeys.MissingEnds]);
            entry = reading.Aggregate(entry, (keys, key) => keys.With(key.Name, null));

            // The new list may have other nodes in each column.
            var twoMode = new Scalar(entry.Location, files.IsTwoMode ? "true" : "false");
            entry = entry.With(TwoMode.Name, kind.TakesTwoModes ? twoMode : null);
        }

        if (files.IsRewritten || entry.Find(LabelKeys.LabelsFile.Name) is not null)
        {
            var column = files.Labels is null ? null : new Scalar(entry.Location, DatasetFiles.ClassColumn);
            entry = entry.With(LabelKeys.Labels.Name, column).With(LabelKeys.LabelsFile.Name, AsPath(files.Labels));
        }

        var ofPairs = new Mapping(entry.Location, [])
            .With(LabelKeys.Validation.Name, AsPath(files.ValidationPairs))
            .With(LabelKeys.Test.Name, AsPath(files.TestPairs));
        YamlValue? split = files.TestPairs is null ? AsPath(files.Splits) : ofPairs;
        return entry.With(File.Name, AsPath(files.Graph)).With(LabelKeys.Split.Name, split);
    }

    public static IEnumerable<IdleKey> IdleSplits(IEnumerable<Fields> datasets, SourceLocation cause) =>
        datasets.SelectMany(dataset => dataset.Idle(LabelKeys.Split, "only an experiment with `splits: given` uses it", cause));

    private static Sequence CheckWeights(YamlValue edge, Scope scope)
    {
        var weights = edge.Items.Skip(2).Select(weight => Types.Positive.Check(weight, scope));
        return new Sequence(edge.Location, [.. edge.Items.Take(2), .. weights]);
    }

    private static InlineEdge ReadEdge(Written<string[]> edge)
    {
        var parts = edge.Value;
        double? Number(int position) => position < parts.Length ? double.Parse(parts[position]) : null;
        return new InlineEdge(parts[0], parts[1], Number(2), Number(3), (int)edge.Location.Line);
    }

    /// <summary>A name is one of the catalog, one of the manifest's own datasets, or a file.</summary>
    private static YamlValue ResolveName(YamlValue name, Scope scope)
    {
        var inCatalog = scope.KnownDatasets.FirstOrDefault(known =>
            known.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase)
        );
        if (inCatalog is null && !scope.NeedsInputs)
        {
            return name;
        }

        // A file stays a file, even if a dataset has its name as a title.
        var isFile = Path.HasExtension(name.Text) && !scope.OwnDatasets.Any(own => own.Name == name.Text);
        if ((isFile ? inCatalog?.Name : scope.FindDataset(name.Text)) is { } found)
        {
            return new Scalar(name.Location, found, IsQuoted: true);
        }

        if (isFile)
        {
            return ByKeys.Check(WithKeys(name), scope);
        }

        var titles = scope.Datasets.Select(known => (known.Printed ?? known.Name, known.Name));
        var suggestion = Suggestion.For(name.Text, scope.Datasets.Select(known => known.Name), titles);
        scope.Problems.Add(
            name.Location,
            $"unknown dataset '{name.Text}'.{suggestion} For a graph of your own, write {{ file: PATH }}."
        );
        return name;
    }

    private static string? Fault(Fields fields)
    {
        if (Sources.Count(fields.Has) != 1)
        {
            return $"give exactly one of {string.Join(", ", Sources.Select(source => source.Name))}.";
        }

        if (GeneratorKeys.All.Any(fields.Has) && ForReading.FirstOrDefault(fields.Has) is { } stray)
        {
            return $"'{stray.Name}' does not apply to a generated graph. Remove it.";
        }

        if (fields.Get(AllComponents) == true && ReadingKeys.Read(fields).LargestComponent)
        {
            return "give either `all-components` or `largest-component`.";
        }

        var hasBoth = fields.Get(LabelKeys.Labels)?.Inline is not null && fields.Has(LabelKeys.LabelsFile);
        return hasBoth ? "give the labels here or in labels-file, not both." : null;
    }

    private static YamlValue WithName(YamlValue keys, Scope scope) =>
        keys.With(Name.Name, keys.Find(Name.Name) ?? new Scalar(keys.Location, OwnName(keys)!.Name, IsQuoted: true));

    private static DatasetSpec Read(Fields fields) =>
        ReadSource(fields) with
        {
            Title = fields.Get(Title),
            Group = fields.Get(Group),
            Splits = fields.Get(LabelKeys.Split),
        };

    private static DatasetSpec ReadSource(Fields fields)
    {
        var name = fields.Get(Name)!;
        var model = GeneratorKeys.All.FirstOrDefault(fields.Has);
        if (model is not null)
        {
            return new GeneratedDataset(name, fields.Line, model.Name, fields.Get(model)!, fields.LocationOf(model));
        }

        var labels = fields.Get(LabelKeys.Labels);
        var reading = ReadingKeys.Read(fields);
        var options = LabelKeys.AddTo(reading, fields) with
        {
            AllComponents = fields.Get(AllComponents) ?? false,
            TwoMode = fields.Get(TwoMode),
        };
        if (fields.Get(File) is { } path)
        {
            return new FileDataset(name, fields.Line, path, options, labels?.Inline);
        }

        return new InlineDataset(name, fields.Line, fields.LocationOf(Edges).Source, fields.Get(Edges)!, options, labels?.Inline);
    }
}
