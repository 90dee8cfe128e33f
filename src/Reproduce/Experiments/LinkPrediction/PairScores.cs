using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Methods;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>
/// What one method makes of pairs of a graph's nodes: a kernel's entry, or minus a distance. Higher is likelier.
/// </summary>
internal sealed class PairScores(MethodCall call, Graph graph)
{
    private Component[] Components => graph.Shared(nameof(Component), Component.AllOf);

    private double Sign => call.Method.IsKernel ? 1 : -1;

    public double[] Of((int S, int T)[] pairs)
    {
        if (call.Method is LocalMethod { Score: var local })
        {
            return call.Timed(() => Array.ConvertAll(pairs, pair => local.Between(graph, pair.S, pair.T)));
        }

        // Between components a kernel is 0, and a distance infinite.
        var scores = new double[pairs.Length];
        Array.Fill(scores, call.Method.IsKernel ? 0 : double.NegativeInfinity);
        var inside = InsideComponents(pairs);
        if (call.Method.IsProgram)
        {
            using var whole = call.ProgramOn(graph);
            foreach (var i in call.Method.IsKernel ? Enumerable.Range(0, pairs.Length) : inside.SelectMany(same => same))
            {
                scores[i] = Sign * whole[pairs[i].S, pairs[i].T];
            }

            return scores;
        }

        // A component that has none of the pairs is not computed.
        foreach (var same in inside)
        {
            var (nodes, connected) = Components[same.Key];
            using var matrix = call.BuiltInOn(connected);
            var values = ValuesOf(matrix);
            int RowOf(int node) => matrix.Order.RowOfNode[Array.BinarySearch(nodes, node)];
            foreach (var i in same)
            {
                scores[i] = Sign * values[RowOf(pairs[i].S), RowOf(pairs[i].T)];
            }
        }

        return scores;
    }

    /// <summary>Offers it all the pairs that could be among the best, and returns it.</summary>
    public BestPairs Best(BestPairs best)
    {
        if (call.Method is LocalMethod { Score: var local })
        {
            local.OfferBest(graph, best);
        }
        else if (call.Method.IsProgram)
        {
            using var whole = call.ProgramOn(graph);
            int[] all = [.. Enumerable.Range(0, graph.NodeCount)];
            int[][] parts = call.Method.IsKernel ? [all] : [.. Components.Select(component => component.Nodes)];
            Array.ForEach(parts, nodes => Offer(best, whole, rows: nodes, nodes));
        }
        else
        {
            // Two nodes that form a component have an edge.
            foreach (var (nodes, connected) in Components.Where(component => component.Nodes.Length > 2))
            {
                using var matrix = call.BuiltInOn(connected);
                Offer(best, ValuesOf(matrix), rows: [.. Enumerable.Range(0, nodes.Length)], matrix.Order.ByRow(nodes));
            }
        }

        return best;
    }

    private SquareMatrix ValuesOf(NodeMatrix matrix) => call.Method.IsKernel ? matrix.ToKernel() : matrix.ToDistances();

    /// <summary>The positions of the pairs that lie within one component, by its number.</summary>
    private ILookup<int, int> InsideComponents((int S, int T)[] pairs)
    {
        var componentOf = new int[graph.NodeCount];
        Array.Fill(componentOf, -1);
        foreach (var (number, component) in Components.Index())
        {
            Array.ForEach(component.Nodes, node => componentOf[node] = number);
        }

        bool IsInside(int i) => componentOf[pairs[i].S] >= 0 && componentOf[pairs[i].S] == componentOf[pairs[i].T];
        return Enumerable.Range(0, pairs.Length).Where(IsInside).ToLookup(i => componentOf[pairs[i].S]);
    }

    /// <summary>Offers all pairs among some rows of a matrix, which belong to these nodes.</summary>
    private void Offer(BestPairs best, SquareMatrix matrix, int[] rows, int[] nodes)
    {
        var sign = Sign;
        for (var i = 0; i < rows.Length; i++)
        {
            var row = matrix.Row(rows[i]);
            for (var j = 0; j < i; j++)
            {
                if (sign * row[rows[j]] > best.Threshold)
                {
                    best.Offer(nodes[i], nodes[j], sign * row[rows[j]]);
                }
            }
        }
    }
}
