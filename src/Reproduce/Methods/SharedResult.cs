using Reproduce.Methods.External;

namespace Reproduce.Methods;

/// <summary>What a method gave on a graph, with a matrix for each component, and what is known of how it did.</summary>
internal sealed record MethodResult(NodeMatrix[] Matrices, double? Seconds, double? CertifiedGap, bool IsRandom) : IDisposable
{
    public void Dispose() => Array.ForEach(Matrices, matrix => matrix.Dispose());
}

/// <summary>Keeps a method's result for the units that use it one after another.</summary>
internal sealed class SharedResult : IDisposable
{
    /// <summary>A refusal is kept too, and thrown again for each unit.</summary>
    private Lazy<MethodResult>? result;

    private int? keptFor;

    /// <summary>A program's calls. A random one has a matrix for each repeat, and only the first is held in memory.</summary>
    public KeptCalls? Calls { get; init; }

    /// <summary>Whether a later unit will need the result too. The last one takes it over, and may overwrite it.</summary>
    public bool IsNeededLater { get; set; }

    /// <param name="clusters">How many the method is told to find; null if it does not ask.</param>
    /// <param name="compute">Is called unless the result is at hand.</param>
    public MethodResult Take(int? clusters, Func<MethodResult> compute)
    {
        if (result is null || clusters != keptFor)
        {
            Dispose();
            result = new(compute);
            keptFor = clusters;
        }

        var kept = result.Value;
        result = IsNeededLater ? result : null;
        return IsNeededLater ? kept with { Matrices = Array.ConvertAll(kept.Matrices, matrix => matrix.Lent()) } : kept;
    }

    public void Dispose()
    {
        if (result is { IsValueCreated: true })
        {
            result.Value.Dispose();
        }
    }
}
