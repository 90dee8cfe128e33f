using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>What the numbers of a file's entry mean: an affinity and a cost, or no edge.</summary>
internal sealed class EdgeWeights(RawGraph raw)
{
    private const int NodesToCheck = 200;

    private readonly ReadOptions options = raw.Options;

    public bool AreCosts =>
        options.Weights == WeightMeaning.Costs || raw.Edges.TrueForAll(edge => double.IsNaN(edge.Weight) && edge.Cost > 0);

    public void DropThoseThatAreNoEdge()
    {
        bool CostsNothing(RawEdge edge) => edge.Cost == 0 || (edge.Weight == 0 && options.Weights == WeightMeaning.Costs);
        if (options.DropZeroCosts)
        {
            raw.Note(raw.Edges.RemoveAll(CostsNothing), "edges of cost 0 dropped");
        }
        else if (raw.Edges.Exists(CostsNothing))
        {
            throw ZeroCost(raw.Edges.Find(CostsNothing));
        }
        else if (raw is { MeansItsZeros: true, FirstZeroCost: { } entry })
        {
            throw ZeroCost(entry);
        }

        if (options.Weights != WeightMeaning.Costs)
        {
            raw.Note(raw.Edges.RemoveAll(edge => edge.Weight == 0), "edges of weight 0 dropped");
            raw.Note(raw.Edges.RemoveAll(edge => double.IsSubnormal(edge.Weight)), "affinities below 2.2e-308 taken as no edge");
        }
    }

    public Edge Interpret(RawEdge edge)
    {
        var weight = edge.Weight;
        var cost = edge.Cost;
        if (options.Weights == WeightMeaning.Costs && !double.IsNaN(weight))
        {
            if (!double.IsNaN(cost))
            {
                throw raw.File.Error(
                    edge.Line,
                    "the edges have a cost of their own, so their weights cannot be costs too. Leave out `weights costs`."
                );
            }

            cost = weight;
            weight = double.NaN;
        }

        var affinity = weight;
        if (double.IsNaN(weight))
        {
            affinity = double.IsNaN(cost) ? 1 : 1 / cost;
        }

        return Checked(new(edge.From, edge.To, affinity, double.IsNaN(cost) ? 1 / affinity : cost), edge.Line);
    }

    public Edge Checked(Edge edge, int line) =>
        double.IsNormal(edge.Affinity) && double.IsNormal(edge.Cost)
            ? edge
            : throw raw.File.Error(
                line,
                $"the edge {raw.Pair(edge.From, edge.To)} would have affinity {edge.Affinity} and cost {edge.Cost}. "
                    + "Both must lie between 1e-308 and 1e308: correct it, or use another unit."
            );

    /// <summary>A matrix of distances looks like one of affinities, and would give the farthest nodes the closest ties.</summary>
    public void RefuseDistancesAsAffinities(Edge[] edges)
    {
        long nodes = raw.Names.Count;
        var isMostlyFilled = 4L * edges.Length >= nodes * (nodes - 1);
        if (!raw.IsMatrix || options.Weights is not null || !isMostlyFilled || edges.Any(edge => edge.From == edge.To))
        {
            return;
        }

        // A few ratings from 1 to 9 often obey it by chance.
        var areFewRatings = nodes < 6 && edges.All(edge => edge.Affinity < 10 && double.IsInteger(edge.Affinity));
        if (!areFewRatings && ObeysTheTriangleInequality(edges))
        {
            throw raw.File.Error(
                "this matrix obeys the triangle inequality, so it probably holds distances (costs), and not the strengths of "
                    + $"ties (affinities). {Wording.Ask("weights", "costs", "affinities")}"
            );
        }
    }

    /// <summary>Among some nodes, evenly spaced, and but for rounding. Equal weights obey it too, and say nothing.</summary>
    private bool ObeysTheTriangleInequality(Edge[] edges)
    {
        var step = 1 + (raw.Names.Count / NodesToCheck);
        var sample = Array.FindAll(edges, edge => edge.From % step == 0 && edge.To % step == 0);
        if (sample.DistinctBy(edge => edge.Affinity).Count() < 2)
        {
            return false;
        }

        var size = 1 + ((raw.Names.Count - 1) / step);
        var entries = new double[size, size];
        foreach (var (from, to, weight, _) in sample)
        {
            entries[from / step, to / step] = weight;
            entries[to / step, from / step] += options.Directed ? 0 : weight;
        }

        var rounding = 0.01 * sample.Max(edge => edge.Affinity);
        bool HasShortcut(Edge edge) =>
            Enumerable
                .Range(0, size)
                .Any(via => entries[edge.From / step, via] + entries[via, edge.To / step] + rounding < edge.Affinity);
        return !sample.Any(HasShortcut);
    }

    /// <summary>Leaving out a step that is free would make the ways over it longer.</summary>
    private BadInputException ZeroCost(RawEdge edge) =>
        raw.File.Error(
            edge.Line,
            $"the edge {raw.Pair(edge.From, edge.To)} has the cost 0, and a cost must be positive. If the step is free, give it "
                + $"a tiny cost, or make its ends one node. If 0 means no edge, say {Wording.Option("drop-zero-costs")}."
        );
}
