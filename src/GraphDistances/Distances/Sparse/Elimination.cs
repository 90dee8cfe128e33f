using System.Buffers;
using GraphDistances.Distances.Sparse.Numbers;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Sparse;

/// <summary>
/// Takes a network's nodes out, front by front (Duff and Reid). A front adds up its parts in a fixed order, so the
/// bytes do not depend on the threads.
/// </summary>
internal sealed class Elimination<T>
    where T : unmanaged, IPathSum<T>
{
    private readonly EliminationPlan plan;
    private readonly Network<T> network;

    /// <summary>For each supernode, the edges that it has left, until its parent takes them.</summary>
    private readonly T[]?[] handedOn;

    /// <summary>Null if the kept nodes are to stay.</summary>
    private readonly SparseFactor<T>? factor;

    private Elimination(EliminationPlan plan, Func<Network<T>> network, bool takesOutKept)
    {
        plan.RequireMemory(T.Parts);
        this.plan = plan;
        this.network = network();
        handedOn = new T[plan.Supernodes.Length][];
        factor = takesOutKept ? new SparseFactor<T>(plan) : null;

        using var progress = Progress.Begin("factorising", plan.Schedule.Work);
        var batches = plan.Schedule.Batches;
        Computation.For(batches.Count, batch =>
        {
            Eliminate(batches[batch], progress: null);
            progress.Advance(batches[batch].Sum(supernode => supernode.Work));
        });
        Eliminate(plan.Schedule.Large, progress);
    }

    /// <summary>Takes out all nodes.</summary>
    public static SparseFactor<T> Factor(EliminationPlan plan, Func<Network<T>> network) =>
        new Elimination<T>(plan, network, takesOutKept: true).factor!;

    /// <summary>The network of the kept nodes, by step, on which a walker meets them just as in the whole graph.</summary>
    public static Front<T> Reduce(EliminationPlan plan, Func<Network<T>> network)
    {
        var elimination = new Elimination<T>(plan, network, takesOutKept: false);
        var children = Array.FindAll(plan.Supernodes, supernode => elimination.handedOn[supernode.Number] is not null);
        var size = plan.Kept.Length;
        var front = new Front<T>(size);
        elimination.Assemble(front, new Supernode(-1, [.. Enumerable.Range(plan.Order.FirstKept, size)], size, children));
        return front;
    }

    private void Eliminate(IReadOnlyList<Supernode> supernodes, ProgressStep? progress)
    {
        using var front = new Front<T>(supernodes.Max(supernode => supernode.Steps.Length));
        foreach (var supernode in supernodes)
        {
            var isKept = supernode.Steps[0] >= plan.Order.FirstKept;
            if (isKept && factor is null)
            {
                continue;
            }

            Assemble(front, supernode);
            front.Eliminate(supernode.Pivots, progress is null ? null : share => progress.Advance(share * supernode.Work));
            handedOn[supernode.Number] = front.HandOn(supernode.Pivots);
            if (isKept)
            {
                factor!.Take(front, supernode);
            }
        }
    }

    /// <summary>Fills a front with its pivots' own edges and leaks, and with what its children have left.</summary>
    private void Assemble(Front<T> front, Supernode supernode)
    {
        var arcs = plan.Graph.Arcs;
        var steps = supernode.Steps;
        front.Clear(steps.Length);
        for (var pivot = 0; pivot < supernode.Pivots; pivot++)
        {
            var node = plan.Order.Nodes[steps[pivot]];
            front.Add(pivot, front.Size, network.Leaks[node]);
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                var other = plan.Order.Steps[arcs.Target[arc]];
                if (other >= steps[pivot])
                {
                    front.Add(pivot, steps.AsSpan().BinarySearch(other), network.Arcs[arc]);
                }
            }
        }

        foreach (var child in supernode.Children)
        {
            var entries = handedOn[child.Number]!;
            front.Receive(entries, supernode.PlacesOf(child));
            ArrayPool<T>.Shared.Return(entries);
            handedOn[child.Number] = null;
        }
    }
}
