using System.Runtime.InteropServices;

namespace GraphDistances.Statistics;

/// <summary>
/// How well two partitions agree, each given as a number from 0 for every node. Nodes whose class is negative have
/// none, and are left out.
/// </summary>
public static class Agreement
{
    /// <summary>
    /// Mutual information over the geometric mean of the entropies: 0 if one partition is a single cluster, 1 if both
    /// are.
    /// </summary>
    public static double NormalizedMutualInformation(IReadOnlyList<int> clusters, IReadOnlyList<int> classes) =>
        Math.Max(0, MutualInformation(clusters, classes, ofChance: (_, _) => 0));

    /// <summary>The same, corrected for chance, so that more clusters earn nothing by themselves. It can be below 0.</summary>
    public static double AdjustedMutualInformation(IReadOnlyList<int> clusters, IReadOnlyList<int> classes) =>
        MutualInformation(clusters, classes, ChanceInformation.Of);

    /// <summary>The Rand index, corrected for chance as Hubert and Arabie do.</summary>
    public static double AdjustedRandIndex(IReadOnlyList<int> clusters, IReadOnlyList<int> classes)
    {
        var (cells, rows, columns, n) = Tabulate(clusters, classes);
        var expected = Pairs(rows) * Pairs(columns) / Math.Max(1, n * (n - 1) / 2);
        var most = (Pairs(rows) + Pairs(columns)) / 2;
        return most == expected ? 1 : (Pairs(cells) - expected) / (most - expected);
    }

    /// <summary>The share of all pairs of nodes that are together in both partitions, or apart in both.</summary>
    public static double RandIndex(IReadOnlyList<int> clusters, IReadOnlyList<int> classes)
    {
        var (cells, rows, columns, n) = Tabulate(clusters, classes);
        var togetherInOnlyOne = Pairs(rows) + Pairs(columns) - (2 * Pairs(cells));
        return 1 - (togetherInOnlyOne / Math.Max(1, n * (n - 1) / 2));
    }

    /// <summary>
    /// The share of the nodes that are in their class's cluster, under the best one-to-one matching of clusters and classes.
    /// The nodes of a cluster that is left over count as wrong.
    /// </summary>
    public static double MatchedAccuracy(IReadOnlyList<int> clusters, IReadOnlyList<int> classes)
    {
        var cells = Cells(clusters, classes);
        int[] rows = [.. cells.Keys.Select(cell => cell.Cluster).Distinct()];
        int[] columns = [.. cells.Keys.Select(cell => cell.Class).Distinct()];
        int Shared(int row, int column) => cells.GetValueOrDefault(new Cell(rows[row], columns[column]));
        var right = Assignment.LargestSum(rows.Length, columns.Length, Shared);
        return (double)right / cells.Values.Sum();
    }

    private static double MutualInformation(
        IReadOnlyList<int> clusters,
        IReadOnlyList<int> classes,
        Func<int[], int[], double> ofChance
    )
    {
        var (cells, rows, columns, n) = Tabulate(clusters, classes);
        if (rows.Length == 1 || columns.Length == 1 || (rows.Length == n && columns.Length == n))
        {
            return rows.Length == columns.Length ? 1 : 0;
        }

        double Entropy(int[] counts) => -counts.Sum(count => count / n * Math.Log(count / n));
        var shared = Entropy(rows) + Entropy(columns) - Entropy(cells);
        var chance = ofChance(rows, columns);
        return Math.Min(1, (shared - chance) / (Math.Sqrt(Entropy(rows) * Entropy(columns)) - chance));
    }

    private static double Pairs(int[] counts) => counts.Sum(count => count * (count - 1.0) / 2);

    /// <summary>The counts that are not zero, sorted, so that renumbering the clusters cannot change a sum's last bit.</summary>
    private static (int[] Cells, int[] Rows, int[] Columns, double Total) Tabulate(
        IReadOnlyList<int> clusters,
        IReadOnlyList<int> classes
    )
    {
        var cells = Cells(clusters, classes);
        var rows = new int[clusters.Max() + 1];
        var columns = new int[classes.Max() + 1];
        foreach (var (cell, count) in cells)
        {
            rows[cell.Cluster] += count;
            columns[cell.Class] += count;
        }

        static int[] Sorted(IEnumerable<int> counts) => [.. counts.Where(count => count > 0).Order()];
        return (Sorted(cells.Values), Sorted(rows), Sorted(columns), rows.Sum());
    }

    /// <summary>How many nodes each cluster has of each class.</summary>
    private static Dictionary<Cell, int> Cells(IReadOnlyList<int> clusters, IReadOnlyList<int> classes)
    {
        BadInputException.ThrowUnless(clusters.Count == classes.Count, "Give one cluster and one class for each node.");
        BadInputException.ThrowUnless(classes.Any(c => c >= 0), "No node has a class to score against.");
        BadInputException.ThrowUnless(clusters.Min() >= 0, "Number the clusters from 0.");
        var cells = new Dictionary<Cell, int>();
        for (var i = 0; i < classes.Count; i++)
        {
            if (classes[i] >= 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(cells, new Cell(clusters[i], classes[i]), out _)++;
            }
        }

        return cells;
    }

    /// <summary>It is hashed for every node, and a tuple's hash takes several times as long.</summary>
    private readonly record struct Cell(int Cluster, int Class);
}
