using CSparse.Ordering;
using CSparse.Storage;

namespace GraphDistances.Graphs;

/// <summary>The parts of a directed graph within which a path leads from every node to every other.</summary>
internal sealed class StrongComponents
{
    private readonly StronglyConnectedComponents found;

    public StrongComponents(int nodeCount, Edge[] arcs)
    {
        var rows = new Adjacency(nodeCount, arcs, isDirected: true);
        var pattern = new SymbolicColumnStorage(nodeCount, nodeCount, rows.Start, rows.Target, true);
        found = StronglyConnectedComponents.Generate(pattern, nodeCount);
    }

    public int Count => found.Blocks;

    /// <summary>A pair without a path; null if there is none. The parts are so sorted that no arc leaves the first.</summary>
    public (int From, int To)? Unreachable => Count == 1 ? null : (Part(0)[0], Part(Count - 1)[0]);

    /// <summary>Of several that are equally large, the one with the earliest node.</summary>
    public int[] Largest => Enumerable.Range(0, Count).Select(Part).MaxBy(nodes => (nodes.Length, -nodes[0]))!;

    private int[] Part(int number) => [.. found.Indices[found.BlockPointers[number]..found.BlockPointers[number + 1]].Order()];
}
