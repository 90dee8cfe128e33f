using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>The paper's classifier: again and again, the node that is nearest to one with a class takes that class.</summary>
internal sealed class PropagatingOneNearest : IClassifier
{
    public string Name => "propagating-1-nn";

    public string Label => "propagating 1-NN";

    public Predictor Prepare(NodeMatrix matrix, SvmSettings svm)
    {
        // Only the links of a minimum spanning tree can carry a class.
        var links = new ShortestLinks(matrix.ToDistances());
        return (splits, tieRanks) =>
        {
            var tree = new SpanningTree(links, tieRanks);
            return [.. splits.Select(split => PropagatingNearestNeighbour.Predict(tree, split))];
        };
    }

    public CostEstimate Cost(double nodes, double splits) => new() { Seconds = 3e-8 * nodes * splits };
}

internal sealed class SimilaritySums : IClassifier
{
    public string Name => "sum-of-similarities";

    public string Label => "the sum of similarities";

    public Predictor Prepare(NodeMatrix matrix, SvmSettings svm)
    {
        var kernel = matrix.ToCentredKernel();
        return (splits, tieRanks) =>
            [.. splits.Select(split => SumOfSimilarities.Predict(kernel, split, split.ClassesInOrderOf(tieRanks)))];
    }

    public CostEstimate Cost(double nodes, double splits) => new() { Seconds = (2e-8 + (5e-11 * nodes)) * nodes * splits };
}

internal sealed class EigenvectorSvm : IClassifier
{
    public string Name => "svm";

    public string Label => "a linear SVM";

    public Predictor Prepare(NodeMatrix matrix, SvmSettings svm)
    {
        var onFeatures = new KernelSvm(matrix.ToCentredKernel(), svm.Dimensions);
        return (splits, tieRanks) =>
            [.. splits.Select(split => onFeatures.Predict(split, split.ClassesInOrderOf(tieRanks), svm.C))];
    }

    public CostEstimate Cost(double nodes, double splits) =>
        new() { Seconds = (3e-8 * nodes * nodes) + (1.5e-7 * nodes * splits), Matrices = 2 };
}
