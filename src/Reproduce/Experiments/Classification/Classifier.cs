using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>For each split, the class that it gives to each test node. Nodes go by their rows in the matrix.</summary>
/// <param name="splits">Each has training nodes and test nodes.</param>
/// <param name="tieRanks">Each node's rank in a random order, to break ties by.</param>
internal delegate int[][] Predictor(List<LabelledSplit> splits, int[] tieRanks);

/// <summary>A way to predict classes, with all its settings. These are its part of the cache key.</summary>
internal abstract record Classifier
{
    /// <summary>Within a caption.</summary>
    public abstract string Label { get; }

    /// <summary>With the value that a point of the grid has for one of its settings, if it tunes any.</summary>
    public virtual Classifier At(GridPoint point) => this;

    /// <summary>Another way to the same predictions, if that is the cheaper one for this method and these splits.</summary>
    public virtual Classifier CheapestFor(GridPoint point, ScoreSheet sheet) => this;

    /// <summary>Whether inner splits cost next to nothing. With them, a unit serves a longer grid too.</summary>
    public virtual bool HasFreeInnerSplits(GraphSplits splits) => false;

    /// <summary>Its time and its memory, for all the splits on the sheet.</summary>
    public abstract CostEstimate Cost(ScoreSheet sheet);

    /// <summary>Predicts every split of the sheet, in order, and the one that is kept.</summary>
    public abstract void Classify(MethodCall call, ScoreSheet sheet);
}

/// <summary>One that works on the method's matrix, in each component by itself.</summary>
internal abstract record MatrixClassifier : Classifier
{
    public override CostEstimate Cost(ScoreSheet sheet)
    {
        var own = OwnCost(sheet);
        var ofSplits = sheet.SplitCount * ((3e-8 * sheet.Graph.NodeCount) + (1e-6 * sheet.Graph.Parts.Length));
        var atOnce = Math.Min(ScoreSheet.SplitsAtOnce, sheet.All.CountInRepeat);
        return own with { Seconds = own.Seconds + ofSplits, Bytes = sheet.BytesOf(atOnce) };
    }

    public override void Classify(MethodCall call, ScoreSheet sheet)
    {
        foreach (var (matrices, repeats) in call.ByComponent(sheet.All.Repeats))
        {
            var prepared = sheet.Graph.Components.Zip(
                matrices,
                (component, matrix) => (matrix.Order.ByRow(component.Nodes), Prepare(matrix))
            );
            var rows = new Lazy<ComponentRows>(() => new(sheet.Graph.NodeCount, [.. prepared]));
            if (repeats[0] == 0)
            {
                sheet.FillKept(rows);
            }

            if (!TryShortcut(matrices[0], repeats, sheet))
            {
                sheet.FillRepeats(repeats, rows.Value);
            }
        }
    }

    /// <summary>Does the work that all splits share. The matrix is that of one component.</summary>
    public abstract Predictor Prepare(NodeMatrix matrix);

    /// <summary>
    /// On as many threads as the unit has, unless the splits are so small that starting those would take longer.
    /// </summary>
    protected static int[][] SideBySide(List<LabelledSplit> splits, Func<LabelledSplit, int[]> predict)
    {
        var predicted = new int[splits.Count][];
        var isSmall = splits.Sum(split => split.Train.Length + split.Test.Length) < 2000;
        using var computation = new Computation(Computation.Backend, isSmall ? 1 : Computation.Threads);
        Computation.For(splits.Count, i => predicted[i] = predict(splits[i]));
        return predicted;
    }

    /// <summary>Its time and its matrices, beyond making the splits and sharing them out among the components.</summary>
    protected abstract CostEstimate OwnCost(ScoreSheet sheet);

    /// <summary>Scores these repeats in a faster way than split by split, if it has one.</summary>
    protected virtual bool TryShortcut(NodeMatrix matrix, int[] repeats, ScoreSheet sheet) => false;
}
