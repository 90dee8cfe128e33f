using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Embedding;

/// <summary>Each distance laid out in the plane by classical MDS, and how well that keeps the classes apart.</summary>
internal sealed class EmbeddingExperiment(KindSettings settings, ExperimentContext context)
    : GridExperiment(context, drawsGraphs: true)
{
    public const string X = "x";
    public const string Y = "y";

    protected override string StageName => Trial.Layout;

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset)
    {
        var coordinates = 2.0 * dataset.Graph.NodeCount;
        var cost = new CostEstimate { Seconds = 2e-8 * coordinates * coordinates, Numbers = coordinates, Trials = coordinates };
        return new DistancesTask(distances => Embed(distances, dataset.Graph), cost);
    }

    private static Measurements Embed(SquareMatrix distances, Graph graph)
    {
        NodeMatrix.RefuseFarNode(distances, graph);
        var axes = ClassicalScaling.Embed(distances, dimensions: 2);
        return new Measurements { [X] = [.. axes[0].Coordinates], [Y] = [.. axes[1].Coordinates] };
    }

    /// <summary>Squared coordinates can overflow, and the silhouette is the same at any scale.</summary>
    private static double MeanSilhouette(double[] x, double[] y, Graph graph)
    {
        var size = Math.Max(1e-300, x.Max(Math.Abs));
        return Silhouette.Mean(Array.ConvertAll(x, at => at / size), Array.ConvertAll(y, at => at / size), graph.Classes);
    }

    protected override IEnumerable<Trial> TrialsOf(WorkUnit unit)
    {
        var graph = unit.Dataset.Graph;
        var x = unit.Result[X];
        var y = unit.Result[Y];
        if (graph.HasClasses)
        {
            yield return unit.ToTrial(Trial.Evaluation, settings.Metric, MeanSilhouette(x, y, graph));
        }

        foreach (var (node, name) in graph.Names.Index())
        {
            yield return unit.ToTrial(Trial.Layout, X, x[node], condition: name);
            yield return unit.ToTrial(Trial.Layout, Y, y[node], condition: name);
        }
    }
}
