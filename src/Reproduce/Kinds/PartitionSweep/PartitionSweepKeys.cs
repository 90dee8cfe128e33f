using Reproduce.Claims;
using Reproduce.Manifests;
using Reproduce.Settings;

namespace Reproduce.Kinds.PartitionSweep;

internal static class PartitionSweepKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "partition-sweep",
            "which side a node joins under 2-means, along each grid",
            [
                ExperimentKind.Methods,
                ExperimentKind.Datasets,
                Key.Required("node", Shape.Text, "The node to follow."),
                Key.Required(
                    "between",
                    Shape.ListOf(Shape.Text, 2, 2).Distinct(node => node.Text),
                    "One node from each of the two sides."
                ),
                new(
                    "restarts",
                    Shape.Whole(1, 100_000),
                    $"Random starts, on a graph of more than {MostEnumerated} nodes. A smaller one has every partition tried.",
                    "100"
                ),
            ],
            [ShapeRules.Partitions],
            Read,
            (settings, loader) => new PartitionSweepExperiment((PartitionSweepSettings)settings, loader),
            (settings, scores) => PartitionSweepReport.Of((PartitionSweepSettings)settings, scores)
        );

    private static PartitionSweepSettings Read(Manifest m) =>
        new(m.Seed, m.Methods, m.Datasets, new NodeNames([m["node"].Text], m["node"].Place), new NodeNames(m["between"].Texts, m["between"].Place), m["restarts"].Integer);

    private const int MostEnumerated = PartitionSweepExperiment.MostEnumerated;
}
