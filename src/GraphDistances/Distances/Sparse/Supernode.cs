namespace GraphDistances.Distances.Sparse;

/// <summary>
/// Consecutive steps whose nodes have nearly the same neighbours, and are taken out together in one dense front.
/// </summary>
/// <param name="Number">Its place among all supernodes.</param>
/// <param name="Steps">The front's rows, in order: the pivots, and then all later steps that they have edges to.</param>
/// <param name="Pivots">How many of those are taken out here.</param>
/// <param name="Children">The earlier supernodes whose new edges come to this front.</param>
internal sealed record Supernode(int Number, int[] Steps, int Pivots, Supernode[] Children)
{
    /// <summary>Handing an entry to the parent takes about as long as so many multiplications in a vector.</summary>
    private const double HandingOn = 30;

    /// <summary>The steps that are left for later fronts.</summary>
    public ReadOnlySpan<int> Rest => Steps.AsSpan(Pivots);

    /// <summary>Roughly, in multiplications.</summary>
    public double Work => ((Math.Pow(Steps.Length, 3) - Math.Pow(Rest.Length, 3)) / 6) + (HandingOn * Triangle(Steps.Length + 4));

    /// <summary>The entries that it hands on: those among the rest, and their leaks.</summary>
    public long HandedOn => Triangle(Rest.Length + 1);

    public static long Triangle(long side) => side * (side + 1) / 2;
}
