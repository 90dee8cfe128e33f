using Reproduce.Results;

namespace Reproduce.Datasets;

/// <summary>Loads one experiment's datasets, and notes what the results folder must say of them.</summary>
/// <param name="store">The datasets of the whole run.</param>
/// <param name="seed">What generated graphs are drawn from.</param>
/// <param name="listLocation">Where the manifest lists its datasets.</param>
internal sealed class DatasetLoader(DatasetStore store, int seed, SourceLocation listLocation)
{
    /// <summary>For each name in use, the family that gives it to a draw or to a value; null for a single dataset.</summary>
    private readonly Dictionary<string, string?> familyOfName = [];

    public DatasetStore Store => store;

    public List<DatasetRecord> Records { get; } = [];

    /// <summary>Each once, with the draws of a family one by one.</summary>
    public List<Dataset> Graphs { get; } = [];

    public List<GraphRecord> Drawings { get; } = [];

    /// <summary>For a Slurm task: no graph of another name is loaded.</summary>
    public string? OnlyGraph { get; init; }

    /// <summary>Whether the experiment can use a graph that is not connected.</summary>
    public bool TakesComponents { get; init; }

    /// <summary>The methods, or the kind of experiment, that cannot use a directed graph.</summary>
    public string[] NeedingUndirected { get; init; } = [];

    /// <summary>A family gives all its graphs. Those that figures will draw are kept with the results.</summary>
    public Dataset[] Load(IReadOnlyList<DatasetSpec> specs, bool areInFigures = false)
    {
        var graphs = specs.SelectMany(GraphsOf).ToList();
        graphs.ForEach(ReserveNames);
        var datasets = store.Load([.. graphs.Where(spec => OnlyGraph is null || spec.Name == OnlyGraph)], seed);
        if (!TakesComponents && Array.Find(datasets, dataset => dataset.Outline.ComponentCount > 1) is { } whole)
        {
            throw listLocation.Error(
                $"{whole.Name} has {whole.Outline.ComponentCount:N0} components, and this kind of experiment needs a connected "
                    + "graph. Name its file, as in { file: cora.mat, labels: gnd, largest-component: true }."
            );
        }

        if (NeedingUndirected.Length > 0 && Array.Find(datasets, dataset => dataset.Outline.IsDirected) is { } directed)
        {
            throw listLocation.Error(
                $"{directed.Name} is directed, and {string.Join(", ", NeedingUndirected)} can use only an undirected graph. "
                    + "Give it `symmetrise: mean`, max or sum in the place of `directed`."
            );
        }

        foreach (var sample in datasets.GroupBy(dataset => dataset.Draw?.Sample ?? dataset.Name))
        {
            var record = sample.First().Draw is { } draw ? RecordOfDraws(draw, [.. sample]) : sample.First().ToRecord();
            var known = Records.Find(other => other.Name == record.Name);
            if (known is null)
            {
                Records.Add(record);
                Graphs.AddRange(sample);
            }
            else if (known.GraphSha256 != record.GraphSha256)
            {
                throw listLocation.Error($"two different graphs are named '{record.Name}'. Give each its own `name`.");
            }
        }

        Drawings.AddRange(areInFigures ? datasets.Select(dataset => dataset.ToDrawing()) : []);
        return datasets;
    }

    public void RequireClasses(IEnumerable<Dataset> datasets, string otherRemedy = "")
    {
        var bare = datasets.FirstOrDefault(dataset => !dataset.Outline.HasClasses);
        if (bare is not null)
        {
            throw listLocation.Error(
                $"{bare.Name} needs nodes of at least two classes to score against. "
                    + $"Say where its labels are with `labels`. {otherRemedy}".TrimEnd()
            );
        }
    }

    private static IEnumerable<DatasetSpec> GraphsOf(DatasetSpec spec) => spec is FamilyDataset family ? family.Graphs() : [spec];

    private static DatasetRecord RecordOfDraws(FamilyDraw draw, Dataset[] datasets)
    {
        int Mean(Func<Dataset, int> count) => (int)Math.Round(datasets.Average(count));
        var mixings = datasets.Select(dataset => dataset.Mixing).OfType<MixingRecord>().ToList();
        return datasets[0].ToRecord() with
        {
            Name = draw.Sample,
            Title = draw.Title,
            Nodes = Mean(dataset => dataset.Outline.NodeCount),
            Edges = Mean(dataset => dataset.Outline.EdgeCount),
            Classes = Mean(dataset => dataset.Outline.ClassNames.Count),
            GraphSha256 = Names.Hash(string.Join(' ', datasets.Select(dataset => dataset.Outline.Hash))),
            ClassesSha256 = null,
            Summary = $"{Numbers.Count(datasets.Length, "graph")}, of which the first is {datasets[0].Summary}",
            Family = draw.Family,
            Mixing = mixings.Count == 0 ? null : MixingRecord.Mean(mixings),
        };
    }

    private void ReserveNames(DatasetSpec graph)
    {
        var draw = (graph as GeneratedDataset)?.Draw;
        var family = draw?.Family.Name;
        foreach (var name in new[] { graph.Name, draw?.Sample ?? graph.Name })
        {
            if (!familyOfName.TryAdd(name, family) && familyOfName[name] != family)
            {
                throw listLocation.Error(
                    $"the family {family ?? familyOfName[name]} needs the name '{name}' for its own graphs. "
                        + "Give the other dataset another `name`."
                );
            }
        }
    }
}
