using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>
/// A published table was computed at the published values. Where tuning chose another value, the published one is
/// evaluated too, so that the claims compare like with like.
/// </summary>
internal sealed class PublishedPass
{
    public PublishedPass(ClusteringSettings settings, ExperimentResults tuning)
    {
        foreach (var grid in settings.Methods)
        {
            if (TuningCurve.PublishedButNotChosen(tuning, grid.Method.Name, settings.Common.Claims) is { } published)
            {
                Points.Add(grid.At(published));
            }
        }
    }

    /// <summary>The values to evaluate beside the chosen ones.</summary>
    public List<GridPoint> Points { get; } = [];

    public bool Has(WorkUnit unit) => Points.Contains(unit.Point);

    /// <summary>Partitions are compared among all methods, so those that need no second value count here too.</summary>
    public IEnumerable<Trial> PartitionFacts(WorkUnit[] evaluated)
    {
        bool IsAsPublished(WorkUnit unit) => Has(unit) || !Points.Exists(point => point.Method == unit.Point.Method);
        return Points.Count == 0 ? [] : BestPartitions.Facts(Trial.Published, evaluated.Where(IsAsPublished));
    }
}
