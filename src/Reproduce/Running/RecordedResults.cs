using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>What an experiment has found so far, graph by graph.</summary>
internal sealed class RecordedResults(DatasetLoader loader)
{
    public List<Trial> Trials { get; } = [];

    public List<Refusal> Refusals { get; } = [];

    /// <summary>The rows of <c>partitions.csv</c>.</summary>
    public List<Trial> Partitions { get; } = [];

    /// <summary>Null in a kind that has no results by node.</summary>
    public List<NodeResult>? Nodes { get; set; }

    public List<Refusal> PooledRefusals => [.. Families.Pool(Refusals)];

    private FamilyResults Families =>
        new(loader.Graphs.Where(graph => graph.Draw is not null).ToDictionary(graph => graph.Name, graph => graph.Draw!));

    /// <summary>As the results folder has them, with the draws of a family as the repeats of one dataset.</summary>
    public ExperimentResults Pooled() =>
        new([.. Families.Pool(Trials)], loader.Records, loader.Drawings)
        {
            Refusals = PooledRefusals,
            Nodes = Nodes,
            Partitions = [.. Families.Pool(Partitions)],
        };
}
