namespace Reproduce.Experiments;

internal static class ExperimentKinds
{
    public static IReadOnlyList<ExperimentKind> All { get; } =
    [
        Clustering.ClusteringExperiment.Kind,
        NearestNeighbour.NearestNeighbourExperiment.Kind,
        Embedding.EmbeddingExperiment.Kind,
        DistanceRatio.DistanceRatioExperiment.Kind,
        PartitionSweep.PartitionSweepExperiment.Kind,
        DegreeLimit.DegreeLimitExperiment.Kind,
        TriangleInequality.TriangleInequalityExperiment.Kind,
        SeedSweep.SeedSweepExperiment.Kind,
    ];
}
