using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Running;

namespace Reproduce.Experiments.DistanceRatio;

/// <summary>The ratio of two pairs' distances along each method's grid.</summary>
internal sealed class DistanceRatioExperiment(DistanceRatioSettings settings, ExperimentContext context)
    : GridExperiment(context, drawsGraphs: true)
{
    protected override IUnitTask TaskOf(StageName stage, Dataset dataset)
    {
        var above = dataset.Find(settings.Numerator);
        var below = dataset.Find(settings.Denominator);
        Measurements Measure(SquareMatrix distances)
        {
            var ratio = Ratio.Of(distances[above[0], above[1]], distances[below[0], below[1]]);
            return new Measurements { [Ratio.Metric] = [ratio] };
        }

        return new DistancesTask(Measure);
    }
}
