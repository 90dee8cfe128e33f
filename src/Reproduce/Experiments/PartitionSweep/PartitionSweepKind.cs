using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.PartitionSweep;

internal sealed record PartitionSweepSettings(CommonSettings Common, NodeNames Node, NodeNames Between, int Restarts)
    : KindSettings(Common, "joins");

internal sealed class PartitionSweepKind()
    : ExperimentKind<PartitionSweepSettings>(
        "partition-sweep",
        "which side a node joins under 2-means, along each grid",
        [CommonKeys.Methods, CommonKeys.Datasets, Node, Between, Restarts],
        [RuleKeys.Partitions],
        (settings, context) => new PartitionSweepExperiment(settings, context),
        PartitionSweepReport.Of
    )
{
    private static readonly Key<string> Node = Key.Required("node", Types.Text, "The node to follow.");

    private static readonly Key<NodeNames> Between = Key.Required(
        "between",
        CommonKeys.NodePair,
        "One node from each of the two sides."
    );

    private static readonly Key<int> Restarts = Key.WithDefault(
        "restarts",
        "100",
        Types.Whole(1, 100_000),
        $"Random starts, on a graph of more than {PartitionSweepExperiment.MostEnumerated} nodes. A smaller one has every partition tried."
    );

    public override PartitionSweepSettings Read(Fields fields, CommonSettings common)
    {
        var node = new NodeNames([fields.Get(Node)], fields.LocationOf(Node));
        return new(common, node, fields.Get(Between), fields.Get(Restarts));
    }
}
