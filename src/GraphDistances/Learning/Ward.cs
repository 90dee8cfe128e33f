using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Ward's method: again and again, the two clusters whose union adds the least inertia are merged.</summary>
public static class Ward
{
    /// <summary>The clusters that are left once there are just so many.</summary>
    /// <param name="distances">Symmetric. As in k-means, they play the squared distances. A negative one counts as 0.</param>
    /// <param name="clusters">How many clusters to find.</param>
    /// <param name="random">Draws the order of the nodes that breaks ties.</param>
    /// <exception cref="BadInputException">The matrix is not symmetric and finite, or has fewer nodes than that.</exception>
    public static Partition Cluster(SquareMatrix distances, int clusters, SeededRandom random)
    {
        BadInputException.ThrowUnless(clusters >= 1 && clusters <= distances.Size, $"Ask for 1 to {distances.Size} clusters.");
        return Cut(Tree(distances, random), clusters);
    }

    /// <summary>All the merges, the cheapest first. One tree serves any number of clusters.</summary>
    internal static (int First, int Second, double Cost)[] Tree(SquareMatrix distances, SeededRandom random)
    {
        using var costs = distances.ExactlySymmetric().Copy();
        foreach (ref var cost in costs.Values)
        {
            cost = cost > 0 ? cost / 2 : 0;
        }

        return [.. AllMerges(costs, [.. random.Permutation(costs.Size)]).OrderBy(merge => merge.Cost)];
    }

    internal static Partition Cut((int First, int Second, double Cost)[] tree, int clusters)
    {
        var n = tree.Length + 1;
        var merged = new Components(n);
        var inertia = 0.0;
        foreach (var merge in tree.AsSpan(0, n - clusters))
        {
            merged.Join(merge.First, merge.Second);
            inertia += merge.Cost;
        }

        var roots = Enumerable.Range(0, n).Select(merged.Root).ToArray();
        var numbers = roots.Distinct().Index().ToDictionary(root => root.Item, root => root.Index);
        return new Partition(Array.ConvertAll(roots, root => numbers[root]), inertia);
    }

    /// <summary>
    /// Two clusters that are each other's nearest will be merged, whatever happens elsewhere. So a chain of nearest neighbours
    /// finds all merges in O(n²), though not in their order.
    /// </summary>
    /// <param name="costs">The inertia that each merge would add. A cluster has the row of one of its nodes.</param>
    /// <param name="open">The clusters that are left. Of equally near ones, the first is taken.</param>
    private static List<(int First, int Second, double Cost)> AllMerges(SquareMatrix costs, List<int> open)
    {
        var sizes = Enumerable.Repeat(1.0, costs.Size).ToArray();
        var merges = new List<(int, int, double)>();
        var chain = new Stack<int>();
        while (open.Count > 1)
        {
            var last = chain.Count > 0 ? chain.Pop() : open[0];
            int? before = chain.Count > 0 ? chain.Peek() : null;
            var nearest = Nearest(costs.Row(last), last, open, before);
            if (nearest != before)
            {
                chain.Push(last);
                chain.Push(nearest);
                continue;
            }

            chain.Pop();
            merges.Add((nearest, last, costs[nearest, last]));
            open.Remove(last);
            Merge(costs, sizes, nearest, last, open);
        }

        return merges;
    }

    /// <summary>The cluster before it in the chain wins a tie, or the chain could run in a circle.</summary>
    private static int Nearest(ReadOnlySpan<double> costs, int cluster, List<int> open, int? before)
    {
        var nearest = before ?? (open[0] == cluster ? open[1] : open[0]);
        var least = costs[nearest];
        foreach (var other in open)
        {
            if (costs[other] < least && other != cluster)
            {
                nearest = other;
                least = costs[other];
            }
        }

        return nearest;
    }

    /// <summary>By Lance and Williams' formula. The union takes the row of the first.</summary>
    private static void Merge(SquareMatrix costs, double[] sizes, int first, int second, List<int> open)
    {
        var all = costs.Values;
        var ofFirst = costs.Row(first);
        var ofSecond = costs.Row(second);
        var between = ofFirst[second];
        foreach (var other in open)
        {
            var size = sizes[other];
            var sum = ((sizes[first] + size) * ofFirst[other]) + ((sizes[second] + size) * ofSecond[other]) - (size * between);
            ofFirst[other] = sum / (sizes[first] + sizes[second] + size);
            all[(other * costs.Size) + first] = ofFirst[other];
        }

        sizes[first] += sizes[second];
    }
}
