using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// Weighted edges between nodes that may leak, and may charge a toll for each visit. Taking a node out leaves a network
/// on which a walker meets the other nodes just as before. That needs no subtraction, as the pivot is the node's leak
/// plus its edges (Grassmann, Taksar and Heyman).
/// </summary>
internal sealed class HittingNetwork
{
    /// <summary>With fewer nodes left, sharing a step among threads costs more than it saves.</summary>
    private const int LeastShared = 400;

    public HittingNetwork(int size, bool withMeans)
    {
        WithMeans = withMeans;
        Rows = [.. Enumerable.Range(1, size).Select(length => new ExtendedArray(length, withMeans))];
        Leaks = [.. Enumerable.Repeat(ExtendedNumber.Zero, size)];
        Tolls = [.. Leaks];
    }

    public int Size => Rows.Length;

    public bool WithMeans { get; }

    /// <summary>Each node's edges to the earlier nodes, and then to itself.</summary>
    public ExtendedArray[] Rows { get; }

    public ExtendedNumber[] Leaks { get; }

    public ExtendedNumber[] Tolls { get; }

    /// <summary>A copy of these nodes, in this order.</summary>
    public HittingNetwork Copy(int[] nodes)
    {
        var copy = new HittingNetwork(nodes.Length, WithMeans);
        for (var i = 0; i < nodes.Length; i++)
        {
            copy.Leaks[i] = Leaks[nodes[i]];
            copy.Tolls[i] = Tolls[nodes[i]];
            for (var j = 0; j <= i; j++)
            {
                copy.Rows[i][j] = Rows[Math.Max(nodes[i], nodes[j])][Math.Min(nodes[i], nodes[j])];
            }
        }

        return copy;
    }

    /// <summary>
    /// Takes out node k, the last that is left. Its row becomes the chance of each earlier node being the walker's
    /// next, and its toll what the walker pays until then.
    /// </summary>
    public void Eliminate(int k)
    {
        var edges = Rows[k];
        edges.Normalize(0, k + 1);
        var pivot = Leaks[k];
        for (var i = 0; i < k; i++)
        {
            pivot += edges[i];
        }

        var returns = ExtendedNumber.Returns(pivot, edges[k]);
        ExtendedNumber Chance(int i) => (edges[i] * returns).Normalized;
        void PassOn(int i)
        {
            var chance = Chance(i);
            if (!chance.IsZero)
            {
                Rows[i].Add(chance, edges, 0, i + 1);
                Leaks[i] = (Leaks[i] + (chance * Leaks[k])).Normalized;
                Tolls[i] = (Tolls[i] + (chance * Tolls[k])).Normalized;
            }
        }

        using (new Computation(Computation.Backend, k < LeastShared ? 1 : Computation.Threads))
        {
            Computation.For(k, PassOn);
        }

        Tolls[k] = (Tolls[k] * returns).Normalized;
        for (var i = 0; i < k; i++)
        {
            edges[i] = Chance(i);
        }
    }
}
