using System.Numerics.Tensors;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Reproduce.Methods.External;

/// <summary>
/// Checks an external method's matrix, whose rows are in the order of the graph's nodes. Numbers that cannot be used refuse
/// one cell, as another value of the parameter may do better. A matrix of the wrong kind fails the method.
/// </summary>
internal static class MatrixChecks
{
    /// <summary>Of the largest entry. Single precision, and text with six digits, are no more exact than this.</summary>
    private const double Rounding = 1e-5;

    /// <summary>It also takes the mean of both directions, which only on a directed graph may differ.</summary>
    /// <exception cref="ExternalRefusal">Its numbers cannot be used.</exception>
    /// <exception cref="BadInputException">It is not what the method declares.</exception>
    public static SquareMatrix Check(SquareMatrix matrix, Graph graph, bool isKernel, bool scoresPairs, SourceFile file)
    {
        string Pair(int s, int t) => $"nodes {graph.Names[s]} and {graph.Names[t]}";
        if (!graph.IsConnected)
        {
            ClearBetweenComponents(matrix, graph, keepsFinite: isKernel && scoresPairs);
        }

        if (matrix.FirstNotFinite() is var (row, column))
        {
            throw new ExternalRefusal($"Its result for {Pair(row, column)} is {matrix[row, column]}, and must be finite.");
        }

        // Experiments add up all entries, a few times over.
        var largest = Math.Abs(TensorPrimitives.MaxMagnitude<double>(matrix.Values));
        if (double.IsInfinity(4.0 * matrix.Values.Length * largest))
        {
            throw new ExternalRefusal($"Its result has {Numbers.Short(largest)}, which is too large to add up. Scale it down.");
        }

        var allowed = Rounding * largest;
        for (var s = 0; s < matrix.Size; s++)
        {
            for (var t = 0; t < s; t++)
            {
                if (Math.Abs(matrix[s, t] - matrix[t, s]) > allowed && !graph.IsDirected)
                {
                    throw file.Error(
                        $"it is not symmetric, with {matrix[s, t]} and {matrix[t, s]} for {Pair(s, t)}. Use (M + Mᵀ) / 2."
                    );
                }

                matrix[s, t] += (matrix[t, s] - matrix[s, t]) / 2;
            }
        }

        matrix.MirrorLower();
        if (!(isKernel && scoresPairs))
        {
            RequireDeclaredKind(matrix, graph, isKernel, allowed, file);
        }

        var least = TensorPrimitives.IndexOfMin<double>(matrix.Values);
        if (!isKernel && matrix.Values[least] < -allowed)
        {
            throw new ExternalRefusal(
                $"Its distance between {Pair(least / matrix.Size, least % matrix.Size)} is negative: "
                    + $"{Numbers.Short(matrix.Values[least])}. If these are similarities, say `returns: kernel`."
            );
        }

        return matrix;
    }

    /// <summary>By more than rounding, on average.</summary>
    public static bool Differ(SquareMatrix first, SquareMatrix second)
    {
        var change = 0.0;
        for (var i = 0; i < first.Values.Length; i++)
        {
            change += Math.Abs(first.Values[i] - second.Values[i]);
        }

        return change > Rounding * TensorPrimitives.SumOfMagnitudes<double>(first.Values);
    }

    /// <summary>Those entries are often infinite, or NaN, and so is that of a node without a neighbour.</summary>
    private static void ClearBetweenComponents(SquareMatrix matrix, Graph graph, bool keepsFinite)
    {
        var components = Components.Of(graph.NodeCount, [.. graph.Edges]);
        int[] roots = [.. Enumerable.Range(0, graph.NodeCount).Select(components.Root)];
        var sizes = roots.CountBy(root => root).ToDictionary();
        for (var s = 0; s < matrix.Size; s++)
        {
            var row = matrix.Row(s);
            var root = sizes[roots[s]] > 1 ? roots[s] : -1;
            for (var t = 0; t < row.Length; t++)
            {
                row[t] = roots[t] == root || (keepsFinite && double.IsFinite(row[t])) ? row[t] : 0;
            }
        }
    }

    /// <summary>Similarities that were taken for distances, or the reverse, would give wrong scores and no error.</summary>
    private static void RequireDeclaredKind(SquareMatrix matrix, Graph graph, bool isKernel, double allowed, SourceFile file)
    {
        var mean = TensorPrimitives.Sum<double>(matrix.Values) / matrix.Values.Length;
        var diagonal = matrix.Diagonal().Average();
        if (!isKernel && diagonal > Math.Max(0, mean) + allowed)
        {
            throw file.Error("its diagonal is larger than the rest, as in a kernel. If it is one, say `returns: kernel`.");
        }

        // Some similarities have a diagonal of zeros too, but they are highest between neighbours.
        var ofAllPairs = mean + ((mean - diagonal) / Math.Max(1, matrix.Size - 1));
        var ofLinked = graph.Edges.Where(edge => edge.From != edge.To).Average(edge => matrix[edge.From, edge.To]);
        if (isKernel && diagonal < mean - allowed && ofLinked < ofAllPairs - allowed)
        {
            throw file.Error(
                "it is smallest on the diagonal and between neighbours, as distances are. If so, say `returns: distances`."
            );
        }
    }
}
