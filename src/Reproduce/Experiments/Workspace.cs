using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>Where a running experiment gets its graphs and leaves its results.</summary>
internal sealed class Workspace(DatasetStore store, Manifest manifest)
{
    private readonly List<GraphRecord> graphs = [];

    public DatasetStore Store => store;

    public List<Trial> Trials { get; } = [];

    public List<DatasetRecord> Datasets { get; } = [];

    public ExperimentResults Results => new(Trials, Datasets, graphs);

    public Dataset[] Load(IReadOnlyList<DatasetSpec> specs)
    {
        var loaded = store.Load(specs, manifest.Seed);
        foreach (var dataset in loaded)
        {
            var graph = dataset.Graph;
            var record = new DatasetRecord(
                dataset.Name,
                dataset.Title,
                dataset.Group,
                graph.NodeCount,
                graph.EdgeCount,
                graph.ClassNames.Count,
                graph.Hash,
                dataset.FileHash,
                dataset.StandsInFor,
                dataset.IsDrawn,
                dataset.Summary
            );
            if (Datasets.Find(known => known.Name == dataset.Name) is not { } same)
            {
                Datasets.Add(record);
            }
            else if (same.GraphSha256 != record.GraphSha256)
            {
                throw manifest.Error("datasets", $"two different graphs are named '{dataset.Name}'. Give each its own `name`.");
            }
        }

        return loaded;
    }

    /// <summary>Loads graphs that figures will show, and so must be kept with the results.</summary>
    public Dataset[] LoadAndKeep(IReadOnlyList<DatasetSpec> specs)
    {
        var loaded = Load(specs);
        graphs.AddRange(
            loaded.Select(dataset => new GraphRecord(
                dataset.Name,
                dataset.Graph.Names,
                dataset.Graph.Labels,
                [.. dataset.Graph.Edges.Select(edge => new[] { edge.From, edge.To })]
            ))
        );
        return loaded;
    }
}
