using Reproduce.Datasets;
using Reproduce.Manifests.Keys;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>The keys that all kinds have, and those that several share.</summary>
internal static class CommonKeys
{
    private static readonly Key<string?> Title = Key.Optional(
        "title",
        Types.Text,
        "The experiment's heading in reports; by default the file's name."
    );

    private static readonly Key<string?> Description = Key.Optional("description", Types.Text, "A paragraph under that heading.");

    private static readonly Key<int?> Order = Key.OptionalValue(
        "order",
        Types.Whole(0),
        "Its place among the manifests of a folder, which otherwise go by name."
    );

    private static readonly Key<Written<string>[]?> Numbering = Key.Optional(
        "numbering",
        Types.MapOf(Types.Text),
        "Published numbers for tables and figures, by their file name or its start: { scores: Table 2 }."
    );

    private static readonly Key<bool> IsPaired = Key.WithDefault(
        "test",
        "paired",
        Types.Choice("test", "paired", "welch").As(test => test == "paired"),
        "The one-sided t-test between two methods."
    ).ForAnalysisOnly();

    private static readonly Key<double> Significance = Key.WithDefault(
        "significance",
        "0.05",
        Types.Inside("a level between 0 and 0.5", 0, 0.5),
        "The level of that test."
    ).ForAnalysisOnly();

    public static Key<Paper?> Paper { get; } =
        Key.Optional("paper", PaperType(), "The paper that the experiment reproduces. Reports name it, and link to it.");

    public static Key<StyleSettings?> Style { get; } =
        Key.Optional("style", StyleSettings.Type, "How its tables and figures look. It changes no number.");

    public static SettingType<int> SeedType { get; } = Types.Whole(0);

    public static Key<int> Seed { get; } = Key.WithDefault("seed", "1", SeedType, "The source of every random choice.");

    public static Key<string[]?> OnlyDatasets { get; } =
        Key.Optional("datasets", Types.ListOf(DatasetKeys.Reference), "Datasets to keep.");

    public static Key<string[]?> OnlyMethods { get; } = Key.Optional("methods", MethodKeys.Names, "Methods to keep.");

    public static Key<Fields?> Only { get; } =
        Key.Optional("only", Types.FieldsOf(OnlyDatasets, OnlyMethods), "Runs a part of the experiment, as --only does.");

    public static Key[] OfEveryKind { get; } = [Title, Description, Paper, Order, Seed, Numbering, Style, Only];

    public static Key<MethodEntry[]> Methods { get; } =
        Key.Required("methods", MethodKeys.Entries, "The methods to compare, each with the values of its parameter.")
            .ForAnalysisOnly();

    public static Key<DatasetSpec[]> Datasets { get; } =
        Key.Required(
            "datasets",
            Types.ListOf(DatasetKeys.Type).WithoutRepeats(spec => spec.Name.ToLowerInvariant()),
            "The graphs to run on."
        ).ForAnalysisOnly();

    public static Key<Ties> Ties { get; } =
        Key.WithDefault(
            "ties",
            "middle",
            Types.Choice<Ties>("rule"),
            "Which of several values that score best tuning chooses: the middle one by size, or the first of the grid."
        ).ForAnalysisOnly();

    public static Key<bool?> CatalogGroups { get; } =
        Key.OptionalValue(
            "catalog-groups",
            Types.Flag,
            "True gives each of the catalog's groups, such as WebKB, a figure of its own."
        ).ForAnalysisOnly();

    /// <summary>Those of the kinds that tune their methods, and then test them against each other.</summary>
    public static Key[] OfScoring { get; } = [Ties, IsPaired, Significance, CatalogGroups];

    /// <summary>Two different nodes.</summary>
    public static SettingType<NodeNames> NodePair { get; } =
        Types
            .ListOf(Types.Text, 2, 2)
            .WithoutRepeats(node => node)
            .WithLocation()
            .As(pair => new NodeNames(pair.Value, pair.Location));

    public static TestSettings ReadTest(Fields fields) => new(fields.Get(IsPaired), fields.Get(Significance));

    /// <summary>Whatever <c>only</c> says. Empty in a kind that has none.</summary>
    public static DatasetSpec[] AllDatasets(Fields fields) => fields.Has(Datasets) ? fields.Get(Datasets) : [];

    /// <summary>Where a method's entry stands.</summary>
    public static SourceLocation LocationOf(Method method, Fields fields) =>
        fields.Get(Methods).First(entry => entry.Grid.Method.Name == method.Name).Keys.Location;

    public static void CheckGridSizes(Fields fields, CommonSettings common, Problems problems)
    {
        foreach (var grid in common.Methods.Where(grid => grid.Size > MethodGrid.MostPoints))
        {
            problems.Add(
                LocationOf(grid.Method, fields),
                $"{grid.Method.Name} has {grid.Size:N0} combinations of values. Give it at most {MethodGrid.MostPoints:N0}."
            );
        }
    }

    /// <summary>Some methods and datasets suit only some kinds.</summary>
    public static void CheckKindTakes(KindKeys kind, Fields fields, Problems problems)
    {
        foreach (var (grid, keys) in fields.Has(Methods) ? fields.Get(Methods) : [])
        {
            var method = grid.Method;
            if (method.Returns is Returns.Clusters or Returns.Classes && method.Returns != kind.TakesResult)
            {
                var result = $"{method.Returns}".ToLowerInvariant();
                problems.Add(keys.Location, $"this method returns {result}, and {kind.Name} needs distances or a kernel.");
            }

            if (method is SpectralMethod && grid.Axes is [] && kind.TakesResult is null)
            {
                const string Remedy = "Give the dimensions, as in spectral: [8, 16].";
                problems.Add(keys.Location, $"{kind.Name} has no clusters to count. {Remedy}");
            }
        }

        var datasets = AllDatasets(fields);
        if (datasets.OfType<FamilyDataset>().FirstOrDefault() is { } family && !kind.TakesFamilies)
        {
            problems.Add(fields.LocationOf(Datasets), $"{kind.Name} takes no family, such as {family.Name}. List single graphs.");
        }

        var counts = datasets.SelectMany(spec => spec.NamesInResults).CountBy(name => name);
        if (counts.FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            problems.Add(
                fields.LocationOf(Datasets),
                $"a family has the dataset '{twice}' already. Give the other another `name`."
            );
        }
    }

    public static CommonSettings Read(string name, Fields fields, PublishedResult[] claims)
    {
        bool IsKept(Key<string[]?> list, string entry) =>
            fields.Get(Only)?.Get(list)?.Contains(entry, StringComparer.OrdinalIgnoreCase) ?? true;

        var allMethods = fields.Has(Methods) ? Array.ConvertAll(fields.Get(Methods), entry => entry.Grid) : [];
        var allDatasets = AllDatasets(fields);
        var methods = Array.FindAll(allMethods, grid => IsKept(OnlyMethods, grid.Method.Name));
        var datasets = Array.FindAll(allDatasets, spec => IsKept(OnlyDatasets, spec.Name));
        return new CommonSettings
        {
            Title = fields.Get(Title) ?? name,
            Description = fields.Get(Description),
            Paper = fields.Get(Paper),
            Order = fields.Get(Order),
            Seed = fields.Get(Seed),
            Numbering = Array.ConvertAll(fields.Get(Numbering) ?? [], entry => (entry.Text, entry.Value)),
            Style = fields.Get(Style) ?? StyleSettings.Default,
            UsesCatalogGroups = fields.Get(CatalogGroups) ?? false,
            Methods = methods,
            Datasets = datasets,
            DatasetsLocation = fields.LocationOf(Datasets),
            HasAllMethods = methods.Length == allMethods.Length,
            HasAllDatasets = datasets.Length == allDatasets.Length,
            Claims = claims,
        };
    }

    private static SettingType<Paper> PaperType()
    {
        var address = Types.Text.Unless(text => IsWebAddress(text) ? null : "this is no web address. Start it with https://.");
        var title = Key.Required("title", Types.Text, "Its title.");
        var authors = Key.Optional("authors", Types.Text, "Its authors.");
        var url = Key.Optional("url", address, "Where to read it.");
        return Types
            .FieldsOf(title, authors, url)
            .As(fields => new Paper(fields.Get(title), fields.Get(authors), fields.Get(url)));
    }

    private static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "https" or "http";
}
