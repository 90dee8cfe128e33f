namespace GraphDistances.Distances.Sparse.Numbers;

/// <summary>
/// What is known of a set of paths. Adding two joins the sets, and multiplying them lets one follow the other.
/// The sparse solver is written once over this, and each kind of number makes it another distance or regime.
/// </summary>
internal unsafe interface IPathSum<T>
    where T : unmanaged, IPathSum<T>
{
    /// <summary>How many doubles a number has. A block holds each part of all its lanes together.</summary>
    static abstract int Parts { get; }

    /// <summary>No path.</summary>
    static abstract T Zero { get; }

    /// <summary>The path of no steps.</summary>
    static abstract T One { get; }

    bool IsZero { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator *(T a, T b);

    /// <summary>
    /// The sum over any number of rounds from a node back to it: one over the pivot. That is the sum of the ways
    /// to leave, so nothing is subtracted (Grassmann, Taksar and Heyman).
    /// </summary>
    static abstract T Returns(T leaving, T loops);

    static abstract T Load(double* lane);

    /// <summary>Lane by lane, result = start + Σ factors[i]·blocks[rows[i]]. The result may be one of the others.</summary>
    static abstract void Combine(double* result, double* start, double* blocks, int* rows, T* factors, int count);

    void Store(double* lane);
}
