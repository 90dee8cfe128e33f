using System.Runtime.CompilerServices;
using GraphDistances.Graphs;

namespace GraphDistances.Learning;

/// <summary>
/// A graph whose nodes stand for groups of another's. Its weights are shares of all degrees, so their unit does not matter. The
/// edges inside a group count only in its degree.
/// </summary>
internal sealed class MergedGraph(int[] starts, int[] targets, double[] weights, double[] degrees)
{
    public int Size => degrees.Length;

    public int ArcCount => starts[^1];

    public double[] Degrees => degrees;

    /// <summary>A loop counts at both of its ends, as in the modularity.</summary>
    public static MergedGraph Of(Graph graph)
    {
        var arcs = graph.Arcs;
        var unit = graph.Degrees.Max();
        double[] degrees = [.. graph.Degrees.Select((degree, node) => (degree / unit) + (arcs.Between(node, node) / unit))];
        var total = degrees.Sum();
        var shares = Array.ConvertAll(arcs.Affinity, affinity => affinity / unit / total);
        var withLoops = new MergedGraph(arcs.Start, arcs.Target, shares, Array.ConvertAll(degrees, degree => degree / total));
        return graph.LoopCount == 0 ? withLoops : withLoops.Merge([.. Enumerable.Range(0, graph.NodeCount)], graph.NodeCount);
    }

    /// <summary>Numbers the groups from 0 without gaps, and returns how many there are.</summary>
    /// <param name="groups">It is overwritten.</param>
    /// <param name="limit">Above all the old numbers; by default, how many members there are.</param>
    public static int Renumber(int[] groups, int? limit = null)
    {
        var numbers = new int?[limit ?? groups.Length];
        var count = 0;
        foreach (ref var group in groups.AsSpan())
        {
            group = numbers[group] ??= count++;
        }

        return count;
    }

    /// <summary>The same nodes, with each group's together, in the order in which the groups first come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Gathered(int[] nodes, int[] groups)
    {
        var ranks = Array.ConvertAll(nodes, node => groups[node]);
        var next = new int[Renumber(ranks) + 1];
        Array.ForEach(ranks, rank => next[rank + 1]++);
        for (var rank = 1; rank < next.Length; rank++)
        {
            next[rank] += next[rank - 1];
        }

        var gathered = new int[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
        {
            gathered[next[ranks[i]]++] = nodes[i];
        }

        return gathered;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => targets.AsSpan(starts[node]..starts[node + 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Weights(int node) => weights.AsSpan(starts[node]..starts[node + 1]);

    /// <summary>With each node as a cluster of its own.</summary>
    public double ModularityOfSingleNodes(double resolution) =>
        1 - weights.Take(ArcCount).Sum() - (resolution * degrees.Sum(degree => degree * degree));

    /// <summary>The sum of the degrees in each group.</summary>
    public double[] VolumesOf(int[] groups)
    {
        var volumes = new double[Size];
        for (var node = 0; node < Size; node++)
        {
            volumes[groups[node]] += degrees[node];
        }

        return volumes;
    }

    /// <summary>Each node's weight to the others of its group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] LinksInside(int[] groups)
    {
        var inside = new double[Size];
        for (var node = 0; node < Size; node++)
        {
            for (var arc = starts[node]; arc < starts[node + 1]; arc++)
            {
                inside[node] += weights[arc] * (groups[targets[arc]] == groups[node] ? 1 : 0);
            }
        }

        return inside;
    }

    /// <summary>With a node for each of so many groups, which are numbered in the order of their first nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MergedGraph Merge(int[] groups, int count)
    {
        var byGroup = Gathered([.. Enumerable.Range(0, Size)], groups);
        var newStarts = new int[count + 1];
        var newTargets = GC.AllocateUninitializedArray<int>(ArcCount);
        var newWeights = GC.AllocateUninitializedArray<double>(ArcCount);
        var links = new LinkSums(this);
        var next = 0;
        for (var group = 0; group < count; group++)
        {
            links.Clear();
            for (; next < Size && groups[byGroup[next]] == group; next++)
            {
                links.Add(byGroup[next], groups);
            }

            var arc = newStarts[group];
            foreach (var other in links.Groups)
            {
                if (other != group)
                {
                    newTargets[arc] = other;
                    newWeights[arc++] = links[other];
                }
            }

            newStarts[group + 1] = arc;
        }

        return new MergedGraph(newStarts, newTargets, newWeights, VolumesOf(groups)[..count]);
    }
}

/// <summary>The weight from some nodes to each group that they have a neighbour in.</summary>
internal sealed class LinkSums(MergedGraph graph)
{
    private readonly double[] sums = new double[graph.Size];
    private readonly int[] reached = new int[graph.Size + 1];
    private int count;

    public ReadOnlySpan<int> Groups => reached.AsSpan(0, count);

    public double this[int group] => sums[group];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, int[] groups)
    {
        var neighbours = graph.Neighbours(node);
        var weights = graph.Weights(node);
        for (var i = 0; i < neighbours.Length; i++)
        {
            // Without a branch, as no processor could guess whether a group is new.
            var group = groups[neighbours[i]];
            reached[count] = group;
            count += (sums[group] == 0) & (weights[i] > 0) ? 1 : 0;
            sums[group] += weights[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (var group in Groups)
        {
            sums[group] = 0;
        }

        count = 0;
    }
}
