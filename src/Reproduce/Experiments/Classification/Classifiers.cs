using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>The paper's classifier: again and again, the node that is nearest to one with a class takes that class.</summary>
internal sealed record PropagatingOneNearest : MatrixClassifier
{
    public override string Label => "propagating 1-NN";

    /// <summary>Its accuracy can be counted for hundreds of splits at once, one to each bit of a vector.</summary>
    public override bool HasFreeInnerSplits(GraphSplits splits) =>
        splits.Metrics.SequenceEqual([Metrics.Accuracy]) && splits.Graph.ComponentCount == 1;

    public override CostEstimate Cost(ScoreSheet sheet)
    {
        double nodes = sheet.Graph.NodeCount;
        return HasFreeInnerSplits(sheet.Splits)
            ? new() { Seconds = sheet.SplitCount * (1e-8 + (1e-10 * nodes)), Bytes = sheet.SplitCount * ((nodes / 4) + 4) }
            : base.Cost(sheet);
    }

    public override Predictor Prepare(NodeMatrix matrix)
    {
        // Only the links of a minimum spanning tree can carry a class.
        var links = new ShortestLinks(matrix.ToDistances());
        return (splits, tieRanks) =>
        {
            var tree = new SpanningTree(links, tieRanks);
            return [.. splits.Select(split => PropagatingNearestNeighbour.Predict(tree, split))];
        };
    }

    protected override CostEstimate OwnCost(ScoreSheet sheet) => new();

    protected override bool TryShortcut(NodeMatrix matrix, int[] repeats, ScoreSheet sheet)
    {
        if (!HasFreeInnerSplits(sheet.Splits))
        {
            return false;
        }

        var links = new ShortestLinks(matrix.ToDistances());
        links.Renumber(matrix.Order.NodeOfRow);
        Array.ForEach(sheet.Splits.InBits.Of(links, repeats), sheet.Scores[Metrics.Accuracy].AddRange);
        return true;
    }
}

internal sealed record SimilaritySums : MatrixClassifier
{
    public override string Label => "the sum of similarities";

    public override Classifier CheapestFor(GridPoint point, ScoreSheet sheet)
    {
        var solved = point.InverseKernel is { } kernel ? new SumsWithoutMatrix(point.Method, kernel) : null;
        return solved?.IsCheaper(sheet, Cost(sheet).Seconds) == true ? solved : this;
    }

    public override Predictor Prepare(NodeMatrix matrix)
    {
        var kernel = matrix.ToCentredKernel();
        return (splits, tieRanks) =>
            SideBySide(splits, split => SumOfSimilarities.Predict(kernel, split, split.ClassesInOrderOf(tieRanks)));
    }

    protected override CostEstimate OwnCost(ScoreSheet sheet)
    {
        var shareInComponents = sheet.Graph.Pairs / Math.Pow(sheet.Graph.NodeCount, 2);
        return new() { Seconds = 2e-9 * shareInComponents * sheet.SumOverSplits((train, test) => train * test) };
    }
}

/// <param name="Dimensions">How many of the kernel's leading eigenvectors it uses.</param>
/// <param name="C">The weight of its loss.</param>
internal sealed record EigenvectorSvm(int Dimensions, double C) : MatrixClassifier
{
    public override string Label => "a linear SVM";

    public override Classifier At(GridPoint point) => this with { C = point.OfLearner ?? C };

    public override Predictor Prepare(NodeMatrix matrix)
    {
        var onFeatures = matrix.Shared($"{Dimensions} eigenvectors", () => new KernelSvm(matrix.ToCentredKernel(), Dimensions));
        return (splits, tieRanks) =>
            SideBySide(splits, split => onFeatures.Predict(split, split.ClassesInOrderOf(tieRanks), C));
    }

    protected override CostEstimate OwnCost(ScoreSheet sheet)
    {
        double OfFit(double train, double test) =>
            (1.5e-9 * Math.Pow(Dimensions + 3, 2) * (train + (40 * sheet.Graph.Parts.Length))) + (1e-9 * Dimensions * test);
        return new()
        {
            SharedSeconds = Dimensions * ((2.5e-8 * sheet.Graph.Pairs) + (1e-4 * sheet.Graph.Parts.Length)),
            Seconds = sheet.Graph.ClassNames.Count * sheet.SumOverSplits(OfFit),
            Matrices = 2,
        };
    }
}
