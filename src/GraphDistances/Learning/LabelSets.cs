using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.LinearAlgebra;
using Bits = System.Numerics.Vector<ulong>;

namespace GraphDistances.Learning;

/// <summary>
/// Many splits of one graph, for propagating 1-NN, one to each bit of a vector. Propagation equals merging
/// along the spanning tree, shortest link first. Cutting each link whose two sides already have labels leaves subtrees
/// with one labelled node each, so a pass up the tree and a pass down spread every label, bit by bit of its class number.
/// </summary>
internal sealed unsafe class LabelSets
{
    private readonly int[] classes;
    private readonly int classBits;

    /// <summary>By block of sets, then by node.</summary>
    private readonly ulong[] train;
    private readonly ulong[] test;
    private readonly int[] testCounts;

    /// <param name="classes">Each node's class.</param>
    /// <param name="splits">They are read once, and not kept.</param>
    /// <param name="count">How many they are.</param>
    public LabelSets(int[] classes, IEnumerable<Split> splits, int count)
    {
        this.classes = classes;

        // Classes count from 1 here, as 0 is what a node gets when no label reaches it.
        classBits = BitOperations.Log2((uint)classes.Max() + 1) + 1;
        var words = (count + Block - 1) / Block * classes.Length * Bits.Count;
        train = new ulong[words];
        test = new ulong[words];
        testCounts = new int[count];
        foreach (var (set, split) in splits.Index())
        {
            Mark(train, set, split.Train);
            Mark(test, set, split.Test);
            testCounts[set] = split.Test.Length;
        }
    }

    private static int Block => 64 * Bits.Count;

    /// <summary>Each split's share of test nodes that get their own class; NaN for one that has none.</summary>
    public double[] Accuracies(SpanningTree tree)
    {
        var n = classes.Length;
        var accuracies = new double[testCounts.Length];
        using var scratch = new AlignedBuffer<Bits>(3 * n);
        var counters = new Bits[BitOperations.Log2((uint)n) + 1];
        for (var first = 0; first < accuracies.Length; first += Block)
        {
            fixed (ulong* trainBlock = &train[Word(first, 0)])
            fixed (ulong* testBlock = &test[Word(first, 0)])
            {
                Bits* open = scratch.Start;
                Bits* label = open + n;
                Bits* right = label + n;
                FindOpenLinks(tree, (Bits*)trainBlock, label, open);
                new Span<Bits>(testBlock, n).CopyTo(new(right, n));
                for (var bit = 0; bit < classBits; bit++)
                {
                    Spread(tree, bit, (Bits*)trainBlock, open, label, right);
                }

                Count(right, n, counters);
            }

            for (var lane = 0; lane < Math.Min(Block, accuracies.Length - first); lane++)
            {
                accuracies[first + lane] = ReadCounter(counters, lane) / (double)testCounts[first + lane];
            }
        }

        return accuracies;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FindOpenLinks(SpanningTree tree, Bits* train, Bits* hasLabel, Bits* open)
    {
        new Span<Bits>(train, tree.Links.Length + 1).CopyTo(new(hasLabel, tree.Links.Length + 1));
        foreach (var (link, kept, joined) in tree.Merges)
        {
            open[link] = ~(hasLabel[kept] & hasLabel[joined]);
            hasLabel[kept] |= hasLabel[joined];
        }
    }

    /// <summary>Adds up bits lane by lane: counters[b] holds bit b of every lane's total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(Bits* values, int count, Bits[] counters)
    {
        // Each pass sums the values into one digit, and leaves their carries, half as many, for the next.
        for (var digit = 0; digit < counters.Length; digit++, count = (count + 1) / 2)
        {
            var sum = Bits.Zero;
            for (var i = 0; i < count; i += 2)
            {
                Bits a = values[i];
                Bits b = i + 1 < count ? values[i + 1] : Bits.Zero;
                values[i / 2] = (a & b) | (sum & (a ^ b));
                sum ^= a ^ b;
            }

            counters[digit] = sum;
        }
    }

    private static int ReadCounter(Bits[] counters, int lane)
    {
        var words = MemoryMarshal.Cast<Bits, ulong>(counters.AsSpan());
        var total = 0;
        for (var digit = 0; digit < counters.Length; digit++)
        {
            total |= (int)((words[(digit * Bits.Count) + (lane >> 6)] >> lane) & 1) << digit;
        }

        return total;
    }

    /// <summary>
    /// Spreads one bit of the class numbers, and clears <paramref name="right"/> where a node gets the wrong one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(SpanningTree tree, int bit, Bits* train, Bits* open, Bits* label, Bits* right)
    {
        var links = tree.Links;
        for (var node = 0; node < classes.Length; node++)
        {
            label[node] = train[node] & Truth(node, bit);
        }

        for (var link = links.Length - 1; link >= 0; link--)
        {
            label[links[link].Parent] |= label[links[link].Child] & open[link];
        }

        for (var link = 0; link < links.Length; link++)
        {
            label[links[link].Child] |= label[links[link].Parent] & open[link];
        }

        for (var node = 0; node < classes.Length; node++)
        {
            right[node] &= ~(label[node] ^ Truth(node, bit));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bits Truth(int node, int bit) => new((ulong)-(long)(((classes[node] + 1) >> bit) & 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mark(ulong[] words, int set, int[] nodes)
    {
        var first = Word(set, node: 0);
        foreach (var node in nodes)
        {
            words[first + (node * Bits.Count)] |= 1UL << set;
        }
    }

    private int Word(int set, int node) => (((set / Block * classes.Length) + node) * Bits.Count) + (set % Block / 64);
}

/// <summary>
/// The accuracy of propagating 1-NN on all the splits of a graph, which are packed once for any number of matrices.
/// </summary>
internal sealed class PropagationAccuracies
{
    private readonly LabelSets[] sets;
    private readonly int[][] ranks;

    public PropagationAccuracies(RepeatedSplits splits)
    {
        int[] classes = [.. splits.Classes];
        var repeats = Enumerable.Range(0, splits.Repeats);
        sets = [.. repeats.Select(repeat => new LabelSets(classes, splits.InRepeat(repeat), splits.CountInRepeat))];
        ranks = [.. repeats.Select(splits.TieRanks)];
    }

    /// <summary>By repeat, and then by split.</summary>
    public double[][] Of(ShortestLinks links, int[] repeats)
    {
        var onlyTree = links.HasTies ? null : new SpanningTree(links, ranks[0]);
        return Array.ConvertAll(repeats, repeat => sets[repeat].Accuracies(onlyTree ?? new SpanningTree(links, ranks[repeat])));
    }
}
