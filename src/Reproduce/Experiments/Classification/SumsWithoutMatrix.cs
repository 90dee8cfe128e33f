using GraphDistances.Distances;
using GraphDistances.Distances.Columns;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>
/// The sum of similarities by sparse solves. Only a small component, or one that those cannot settle, gets a matrix.
/// </summary>
internal sealed record SumsWithoutMatrix(Method Method, IInverseKernel Kernel) : Classifier
{
    /// <summary>A smaller matrix takes milliseconds.</summary>
    private const int FewestNodes = 1000;

    private static readonly SimilaritySums ByMatrix = new();

    public override string Label => ByMatrix.Label;

    /// <param name="sheet">The splits.</param>
    /// <param name="secondsOfSums">What adding up the matrix's entries would take.</param>
    public bool IsCheaper(ScoreSheet sheet, double secondsOfSums)
    {
        var graph = sheet.Graph;
        if (!graph.Parts.Any(IsLarge))
        {
            return false;
        }

        // Estimating the inverse takes a while itself, so that comes last.
        var gain = (WorkUnit.SecondsForEachPair * graph.Pairs) + secondsOfSums - Cost(sheet).SolverSeconds;
        return gain > 0 || !HasRoomForMatrix(graph) || gain + Method.Seconds(graph) > 0;
    }

    public override CostEstimate Cost(ScoreSheet sheet)
    {
        var columns = sheet.Graph.ClassNames.Count * (Kernel is PageRankKernel ? 2.0 : 1);
        var blocks = Math.Ceiling(columns / InverseColumns.Width);
        double SecondsOn(GraphOutline part)
        {
            var steps = 10 + Math.Min(part.Depth, 400);
            var ofStep = (6e-9 * part.EdgeCount) + (3e-8 * part.NodeCount);
            return steps * ofStep * (0.5 + (blocks * sheet.TrainingSets));
        }

        var parts = sheet.Graph.Parts.ToLookup(IsLarge);
        var ofSmall = parts[false].Sum(part => 1e-4 + Method.Seconds(part) + (WorkUnit.SecondsForEachPair * part.Pairs));
        var vectors = parts[true].Sum(part => (blocks + 6) * InverseColumns.Width * part.NodeCount);
        return new CostEstimate
        {
            HasMatrix = false,
            SolverSeconds = parts[true].Sum(SecondsOn) + ofSmall,
            Seconds = 3e-8 * sheet.Graph.NodeCount * sheet.SplitCount,
            Bytes = (sizeof(double) * (vectors + parts[false].Sum(part => part.Pairs))) + sheet.BytesOf(2),
        };
    }

    public override void Classify(MethodCall call, ScoreSheet sheet)
    {
        (int[], Predictor) Prepared(Component component, GraphOutline part) =>
            (component.Nodes, IsLarge(part) ? BySolves(call, component.Graph, part) : ByNode(call.BuiltInOn(component.Graph)));
        var rows = new ComponentRows(sheet.Graph.NodeCount, [.. sheet.Graph.Components.Zip(sheet.Graph.Parts, Prepared)]);
        sheet.FillKept(new(rows));
        sheet.FillRepeats(Enumerable.Range(0, sheet.All.Repeats), rows);
    }

    private static bool IsLarge(GraphOutline part) => part.NodeCount >= FewestNodes;

    /// <summary>The matrix's predictor, for splits that have the component's own numbers and not the shuffled ones.</summary>
    private static Predictor ByNode(NodeMatrix matrix)
    {
        var byRow = ByMatrix.Prepare(matrix);
        int[] Rows(int[] nodes) => Array.ConvertAll(nodes, node => matrix.Order.RowOfNode[node]);
        LabelledSplit InRows(LabelledSplit split) => split with { Train = Rows(split.Train), Test = Rows(split.Test) };
        return (splits, tieRanks) => byRow(splits.ConvertAll(InRows), matrix.Order.ByRow(tieRanks));
    }

    private bool HasRoomForMatrix(GraphOutline graph) =>
        graph.Parts.All(part => part.NodeCount <= Limits.MatrixNodes) && Method.Bytes(graph) < 0.75 * Limits.Memory;

    private Predictor BySolves(MethodCall call, Graph connected, GraphOutline part)
    {
        SolvedSums? solved = null;
        Predictor? ofMatrix = null;
        int[][] Solve(List<LabelledSplit> splits, int[] tieRanks)
        {
            solved ??= new SolvedSums(Kernel.On(connected));
            return [.. splits.Select(split => solved.Predict(split, split.ClassesInOrderOf(tieRanks)))];
        }

        return (splits, tieRanks) =>
        {
            try
            {
                return ofMatrix is null ? call.Timed(() => Solve(splits, tieRanks)) : ofMatrix(splits, tieRanks);
            }
            catch (BadInputException) when (ofMatrix is null && HasRoomForMatrix(part))
            {
                ofMatrix = ByNode(call.BuiltInOn(connected));
                return ofMatrix(splits, tieRanks);
            }
        };
    }
}
