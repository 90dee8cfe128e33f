using System.Text.Json.Nodes;
using Reproduce.Datasets;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>A generated dataset with <c>vary</c> or <c>draws</c>. At each value, it is checked as a single dataset is.</summary>
internal sealed class FamilyType(SettingType<DatasetSpec> single) : SettingType<DatasetSpec>
{
    private const int MostGraphs = 10_000;

    private static readonly Key<Written<double[]>[]?> Vary = Key.Optional(
        "vary",
        Types
            .MapOf(Types.ListOf(Types.AnyNumber).WithoutRepeats(value => $"{value}"))
            .Unless(settings => settings.Length == 1 ? null : "vary exactly one setting, as in { mixing: [0.1, 0.3] }."),
        "One setting of the generator, with its values: the x axis of a figure."
    );

    private static readonly Key<int> Draws = Key.WithDefault(
        "draws",
        "10",
        Types.Whole(1, 1000),
        "The graphs for each value. Their mean scores are the sample that is tested."
    );

    private static readonly Key<int> TuningDraws = Key.WithDefault(
        "tuning-draws",
        "2",
        Types.Whole(1, 1000),
        "The further graphs for each value, if tune-on names this family."
    );

    public static Key[] Keys { get; } = [Vary, Draws, TuningDraws];

    public override string Expected => single.Expected;

    public static IEnumerable<IdleKey> IdleTuningDraws(IEnumerable<Fields> datasets, SourceLocation cause) =>
        datasets.SelectMany(one => one.Idle(TuningDraws, "it counts only in a family of `datasets` that `tune-on` names", cause));

    public override bool HasForm(YamlValue value) => Keys.Any(key => value.Find(key.Name) is not null);

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var before = scope.Problems.Count;
        var own = Types.FieldsOf(Keys).Check(Part(value, isOwn: true), scope);
        if (GeneratorOf(value) is not { } generator)
        {
            scope.Problems.Add(
                value.Location,
                "only a generated graph has `vary` and `draws`. Give a generator, or remove them."
            );
            return value;
        }

        if (scope.Problems.Count > before)
        {
            return value;
        }

        var variants = Variants(Part(value, isOwn: false), own).Select(variant => single.Check(variant, scope)).ToList();
        var fields = new Fields(own);
        if ((long)variants.Count * Math.Max(fields.Get(Draws), fields.Get(TuningDraws)) > MostGraphs)
        {
            scope.Problems.Add(
                fields.LocationOf(Draws),
                $"a family has at most {MostGraphs:N0} graphs. Use fewer values or draws."
            );
        }

        var resolved = variants[0];
        if (fields.Get(Vary) is [var varied])
        {
            if (value.Find(generator)!.Find(varied.Text) is { Location.IsOption: true } overridden && !varied.Location.IsOption)
            {
                scope.Problems.Add(
                    overridden.Location,
                    $"this has no effect, as `vary` gives `{varied.Text}`. Set that list instead."
                );
            }

            resolved = resolved.With(generator, resolved.Find(generator)!.With(varied.Text, null));
        }

        return new Mapping(value.Location, [.. resolved.Entries, .. own.Entries]);
    }

    /// <summary>The setting that varies may be missing from its generator, so none is required.</summary>
    public override JsonObject Schema()
    {
        var schema = single.Schema();
        var properties = schema["properties"]!.AsObject();
        foreach (var generator in GeneratorKeys.All)
        {
            properties[generator.Name]!.AsObject().Remove("required");
        }

        foreach (var key in Keys)
        {
            properties[key.Name] = key.Schema();
        }

        schema["anyOf"] = new JsonArray([.. Keys.Select(key => new JsonObject { ["required"] = new JsonArray(key.Name) })]);
        return schema;
    }

    public override DatasetSpec Read(YamlValue resolved)
    {
        var fields = new Fields(resolved);
        var varied = fields.Get(Vary)?[0];
        var graphs = Variants(Part(resolved, isOwn: false), resolved).Select(one => (GeneratedDataset)single.Read(one)).ToArray();
        (double?, GeneratedDataset)[] variants = [.. graphs.Select((graph, place) => (varied?.Value[place], graph))];
        var setting = varied?.Text.ToLowerInvariant();
        return new FamilyDataset(graphs[0].Name, setting, variants, fields.Get(Draws), fields.Get(TuningDraws))
        {
            Title = graphs[0].Title,
            Group = graphs[0].Group,
        };
    }

    private static string? GeneratorOf(YamlValue dataset) =>
        GeneratorKeys.All.FirstOrDefault(key => dataset.Find(key.Name) is Mapping)?.Name;

    /// <summary>The keys of the family itself, or those that any dataset has.</summary>
    private static Mapping Part(YamlValue value, bool isOwn)
    {
        static bool IsOwn(Scalar name) => Keys.Any(key => key.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase));
        return new Mapping(value.Location, [.. value.Entries.Where(entry => IsOwn(entry.Key) == isOwn)]);
    }

    /// <summary>The dataset with each value in turn.</summary>
    private static IEnumerable<YamlValue> Variants(Mapping dataset, YamlValue family)
    {
        if (family.Find(Vary.Name)?.Entries is not [var (setting, values)])
        {
            return [dataset];
        }

        var generator = GeneratorOf(dataset)!;
        return values.Items.Select(value => dataset.With(generator, dataset.Find(generator)!.With(setting.Text, value)));
    }
}
