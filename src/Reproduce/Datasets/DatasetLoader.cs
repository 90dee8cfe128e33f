using Reproduce.Results;
using Reproduce.Settings;

namespace Reproduce.Datasets;

/// <summary>Loads one experiment's datasets, and notes what the results folder must say of them.</summary>
/// <param name="store">The datasets of the whole run.</param>
/// <param name="seed">What generated graphs are drawn from.</param>
/// <param name="listPlace">Where the manifest lists its datasets.</param>
internal sealed class DatasetLoader(DatasetStore store, int seed, Place listPlace)
{
    public DatasetStore Store => store;

    public List<DatasetRecord> Records { get; } = [];

    public List<string> GraphNames { get; } = [];

    public List<GraphRecord> Drawings { get; } = [];

    public Dataset[] Load(IReadOnlyList<DatasetSpec> specs)
    {
        var datasets = store.Load(specs, seed);
        foreach (var dataset in datasets)
        {
            var known = Records.Find(record => record.Name == dataset.Name);
            if (known is null)
            {
                Records.Add(dataset.ToRecord());
                GraphNames.Add(dataset.Name);
            }
            else if (known.GraphSha256 != dataset.Graph.Hash)
            {
                throw listPlace.Error($"two different graphs are named '{dataset.Name}'. Give each its own `name`.");
            }
        }

        return datasets;
    }

    /// <summary>Loads graphs that figures will show, and so must be kept with the results.</summary>
    public Dataset[] LoadToDraw(IReadOnlyList<DatasetSpec> specs)
    {
        var datasets = Load(specs);
        Drawings.AddRange(datasets.Select(dataset => dataset.ToDrawing()));
        return datasets;
    }

    public void RequireClasses(IEnumerable<Dataset> datasets, string otherRemedy = "")
    {
        var bare = datasets.FirstOrDefault(dataset => dataset.Graph.ClassNames.Count < 2);
        if (bare is not null)
        {
            throw listPlace.Error(
                $"{bare.Name} needs nodes of at least two classes to score against. "
                    + $"Say where its labels are with `labels`. {otherRemedy}".TrimEnd()
            );
        }
    }
}
