using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.DistanceRatio;

internal sealed record DistanceRatioSettings(
    MethodGrid[] Methods,
    DatasetSpec[] Datasets,
    NodeNames Numerator,
    NodeNames Denominator
) : IKindSettings
{
    public string Metric => Ratio.Metric;
}

/// <summary>The ratio of two pairs' distances along each method's grid.</summary>
internal sealed class DistanceRatioExperiment(DistanceRatioSettings settings, DatasetLoader loader) : IExperiment
{
    private readonly Dataset[] datasets = loader.LoadToDraw(settings.Datasets);

    public IReadOnlyList<Func<ExperimentResults, Stage>> Stages => [_ => Stage.OfSingleNumbers([.. datasets.SelectMany(Units)])];

    private IEnumerable<WorkUnit> Units(Dataset dataset)
    {
        var above = dataset.Find(settings.Numerator);
        var below = dataset.Find(settings.Denominator);
        Measurements Measure(SquareMatrix distances)
        {
            var ratio = Ratio.Of(distances[above[0], above[1]], distances[below[0], below[1]]);
            return new Measurements { [Ratio.Metric] = [ratio] };
        }

        return WorkUnit.AlongGrids(dataset, settings.Methods, new DistancesTask(Measure));
    }
}
