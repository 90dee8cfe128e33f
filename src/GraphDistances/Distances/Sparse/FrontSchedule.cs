namespace GraphDistances.Distances.Sparse;

/// <summary>Shares the fronts among threads. The many small ones form subtrees that need nothing of each other.</summary>
internal sealed class FrontSchedule
{
    /// <summary>Each batch has about this share of the work.</summary>
    private const double BatchShare = 1.0 / 64;

    public FrontSchedule(Supernode[] supernodes)
    {
        var subtreeWork = new double[supernodes.Length];
        foreach (var supernode in supernodes)
        {
            subtreeWork[supernode.Number] = supernode.Work;
            foreach (var child in supernode.Children)
            {
                subtreeWork[supernode.Number] += subtreeWork[child.Number];
            }
        }

        Work = subtreeWork[^1];
        var batchOf = new List<Supernode>?[supernodes.Length];
        var batches = new List<List<Supernode>>();
        var large = new List<Supernode>();
        var room = 0.0;
        for (var number = supernodes.Length - 1; number >= 0; number--)
        {
            if (batchOf[number] is null && subtreeWork[number] <= BatchShare * Work)
            {
                if (room <= 0)
                {
                    batches.Add([]);
                    room = BatchShare * Work;
                }

                batchOf[number] = batches[^1];
                room -= subtreeWork[number];
            }

            (batchOf[number] ?? large).Add(supernodes[number]);
            foreach (var child in supernodes[number].Children)
            {
                batchOf[child.Number] = batchOf[number];
            }
        }

        batches.ForEach(batch => batch.Reverse());
        large.Reverse();
        Batches = batches;
        Large = large;
        MostEntries = PeakOfEntries();
    }

    /// <summary>Whole subtrees, children first. A batch is for one thread.</summary>
    public IReadOnlyList<List<Supernode>> Batches { get; }

    /// <summary>These follow one by one, each on all threads.</summary>
    public IReadOnlyList<Supernode> Large { get; }

    public double Work { get; }

    /// <summary>The most numbers that are held at once, in a front or on their way to one.</summary>
    public double MostEntries { get; }

    private double PeakOfEntries()
    {
        double waiting = 0;
        double mostWaiting = 0;
        var largestFront = 0;
        foreach (var supernode in Batches.SelectMany(batch => batch).Concat(Large))
        {
            waiting += supernode.HandedOn;
            mostWaiting = Math.Max(mostWaiting, waiting);
            largestFront = Math.Max(largestFront, supernode.Steps.Length);
            foreach (var child in supernode.Children)
            {
                waiting -= child.HandedOn;
            }
        }

        // Pooled arrays are up to twice as long as is asked for.
        return (2 * mostWaiting) + Supernode.Triangle(largestFront);
    }
}
