using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>What the numbers of a file's entry mean: an affinity and a cost, or no edge.</summary>
internal sealed class EdgeWeights(RawGraph raw)
{
    private readonly ReadOptions options = raw.Options;

    public bool AreCosts =>
        options.Weights == WeightMeaning.Costs || raw.Edges.TrueForAll(edge => double.IsNaN(edge.Weight) && edge.Cost > 0);

    public void DropThoseThatAreNoEdge()
    {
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
                    + "Both must be positive and finite: correct or remove it."
            );
}
