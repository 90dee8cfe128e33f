using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Experiments.PartitionSweep;

/// <summary>Which of two nodes a third is clustered with by 2-means, at the least inertia, along each method's grid.</summary>
internal sealed class PartitionSweepExperiment(Manifest manifest) : Experiment(manifest)
{
    /// <summary>Up to this many nodes, every partition is tried.</summary>
    private const int MostEnumerated = 12;

    /// <summary>Inertias this close differ only by rounding.</summary>
    private const double Tie = 1e-12;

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
            manifest => new PartitionSweepExperiment(manifest)
        );

    protected override string Metric => "joins";

    public override IEnumerable<Stage> Run(Workspace work)
    {
        var stage = Measure(Trial.Evaluation, work.LoadAndKeep(Manifest.Datasets), Manifest.Variants, dataset =>
        {
            var node = Node(dataset, "node", Manifest["node"].Text);
            int[] sides = [.. Manifest["between"].Texts.Select(name => Node(dataset, "between", name))];
            return distances =>
                [
                    Ratio.Of(distances[node, sides[0]], distances[node, sides[1]]),
                    (double)Joins(dataset, distances.ToKernel(), node, sides),
                ];
        });
        yield return stage;
        work.Trials.AddRange(
            stage.Units.SelectMany(unit =>
                new[]
                {
                    unit.Trial(Trial.Evaluation, "ratio", unit.Values[0]),
                    unit.Trial(Trial.Evaluation, Metric, unit.Values[1]),
                }
            )
        );
    }

    public override Findings Analyse(Evidence evidence) =>
        new([.. evidence.Results.Graphs.SelectMany(graph => new PartitionSweepFindings(Manifest, evidence, graph).Blocks())])
        {
            SingleDraws = [.. evidence.Scores().Where(score => evidence.Results.Dataset(score.Dataset).Nodes > MostEnumerated)],
        };

    private Side Joins(Dataset dataset, SquareMatrix kernel, int node, int[] sides)
    {
        var (n, kMeans) = (kernel.Size, new KernelKMeans(kernel, 2));
        var partitions =
            n <= MostEnumerated
                ? Enumerable
                    .Range(1, (1 << (n - 1)) - 1)
                    .Select(bits => Enumerable.Range(0, n).Select(i => (bits >> i) & 1).ToArray())
                : Enumerable
                    .Range(0, Manifest["restarts"].Integer)
                    .Select(start => kMeans.BestOf(1, Stream(dataset, "starts", start)).Clusters)
                    .DistinctBy(string.Concat);
        var scored = partitions
            .Select(clusters =>
                (
                    Inertia: kMeans.Inertia(clusters),
                    Side: (clusters[node] == clusters[sides[0]], clusters[node] == clusters[sides[1]]) switch
                    {
                        (true, false) => Side.First,
                        (false, true) => Side.Second,
                        (true, true) => Side.Both,
                        _ => Side.Neither,
                    }
                )
            )
            .ToArray();
        var least = scored.Min(one => one.Inertia);
        return
            scored.Where(one => one.Inertia <= least + (Tie * Math.Abs(least))).Select(one => one.Side).Distinct().ToArray()
                is [var only]
            ? only
            : Side.Tie;
    }
}
