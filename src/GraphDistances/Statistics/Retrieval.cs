namespace GraphDistances.Statistics;

/// <summary>How well scores put hidden edges above other pairs. Scores may be infinite.</summary>
internal static class Retrieval
{
    /// <summary>The chance that an edge scores above another pair. A tie counts half.</summary>
    public static double Auc(double[] ofEdges, double[] ofOthers)
    {
        var wins = 0.0;
        var edgesAbove = 0;
        foreach (var (edges, others) in Ties(ofEdges, ofOthers))
        {
            wins += others * (edgesAbove + (edges / 2.0));
            edgesAbove += edges;
        }

        return wins / ofEdges.Length / ofOthers.Length;
    }

    /// <summary>The mean, over the edges, of the share of edges among all pairs that score at least as high.</summary>
    public static double AveragePrecision(double[] ofEdges, double[] ofOthers)
    {
        var sum = 0.0;
        var edgesSoFar = 0;
        var pairsSoFar = 0;
        foreach (var (edges, others) in Ties(ofEdges, ofOthers))
        {
            edgesSoFar += edges;
            pairsSoFar += edges + others;
            sum += edges * ((double)edgesSoFar / pairsSoFar);
        }

        return sum / ofEdges.Length;
    }

    /// <summary>The share of the edges that score above the k-th best of the other pairs.</summary>
    public static double Hits(double[] ofEdges, double[] ofOthers, int k)
    {
        var bar = ofOthers.OrderDescending().ElementAt(k - 1);
        return (double)ofEdges.Count(score => score > bar) / ofEdges.Length;
    }

    /// <summary>The mean of 1/rank, where each edge is ranked alone among all the other pairs. A tie counts half.</summary>
    public static double MeanReciprocalRank(double[] ofEdges, double[] ofOthers)
    {
        var sum = 0.0;
        var othersAbove = 0;
        foreach (var (edges, others) in Ties(ofEdges, ofOthers))
        {
            sum += edges / (1 + othersAbove + (others / 2.0));
            othersAbove += others;
        }

        return sum / ofEdges.Length;
    }

    /// <summary>How many of each kind have one score, from the highest score down.</summary>
    private static IEnumerable<(int Edges, int Others)> Ties(double[] ofEdges, double[] ofOthers)
    {
        double[] scores = [.. ofEdges, .. ofOthers];
        var isEdge = new bool[scores.Length];
        Array.Fill(isEdge, true, 0, ofEdges.Length);
        Array.Sort(scores, isEdge);
        var edges = 0;
        var others = 0;
        for (var i = scores.Length - 1; i >= 0; i--)
        {
            edges += isEdge[i] ? 1 : 0;
            others += isEdge[i] ? 0 : 1;
            if (i == 0 || scores[i - 1] != scores[i])
            {
                yield return (edges, others);
                edges = 0;
                others = 0;
            }
        }
    }
}
