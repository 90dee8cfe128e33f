using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// Path sums for small β. With G the inverse without one node, u the chance of reaching that node and σ the Schur
/// complement, Z = G + uuᵀ/σ = (uuᵀ/σ)∘(1 + x). The huge first factor cancels from every distance, and x = σG ÷ uuᵀ
/// is found with no subtraction.
/// </summary>
internal sealed class GroundedSums(KilledWalk walk, RoundedKernel inverse, double[] u)
{
    /// <summary>With a smaller leak, x could underflow.</summary>
    public const double LeastLeak = 1e-150;

    private readonly SquareMatrix g = inverse.Entries;
    private readonly double sigma = TensorPrimitives.Dot<double>(walk.Leak, u);

    /// <summary>Null if entries were lost to rounding or to underflow.</summary>
    public static GroundedSums? Of(KilledWalk walk)
    {
        var ground = walk.Hub;
        var arcs = walk.Graph.Arcs;
        if (walk.Leak.Sum() < LeastLeak || walk.InvertGrounded(ground) is not { Entries: var g } inverse)
        {
            return null;
        }

        var toGround = new double[g.Size];
        for (var arc = arcs.Start[ground]; arc < arcs.Start[ground + 1]; arc++)
        {
            toGround[arcs.Target[arc]] = walk.Weights[arc];
        }

        var u = g.Times(toGround);
        u[ground] = 1;
        if (u.Min() > Math.Sqrt(Underflow.Trusted))
        {
            return new(walk, inverse, u);
        }

        g.Dispose();
        return null;
    }

    public LogPathSums Logarithms()
    {
        Computation.For(g.Size, s =>
        {
            var row = g.Lower(s);
            for (var t = 0; t <= s; t++)
            {
                row[t] = sigma * row[t] / (u[s] * u[t]);
            }

            Logarithm.OfOnePlus(row);
        });
        return new(inverse, [.. u.Select(chance => Math.Log(chance))]) { Constant = -Math.Log(sigma) };
    }

    /// <summary>−β·∂/∂β of ln(1 + x). With B = βC∘W, the same derivative of G is GBG, of u is GBu, and of σ is −uᵀBu.</summary>
    public RoundedKernel MeanExponents()
    {
        using var used = g;
        var arcs = walk.Graph.Arcs;
        var b = new double[arcs.Count];
        var bu = new double[g.Size];
        for (var i = 0; i < g.Size; i++)
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                b[arc] = walk.Beta * arcs.Cost[arc] * walk.Weights[arc];
                bu[i] += b[arc] * u[arcs.Target[arc]];
            }
        }

        var sigmaRate = TensorPrimitives.Dot<double>(u, bu) / sigma;
        var uRate = g.Times(bu);
        TensorPrimitives.Divide<double>(uRate, u, uRate);
        using var bg = new SparseProduct(arcs.Start, arcs.Target, b).Times(g);
        var means = Computation.Backend.MultiplyLower(g, bg);
        Computation.For(g.Size, s =>
        {
            var row = means.Lower(s);
            for (var t = 0; t <= s; t++)
            {
                row[t] = (row[t] - (g[s, t] * (sigmaRate + uRate[s] + uRate[t]))) / (g[s, t] + (u[s] * u[t] / sigma));
            }
        });
        double Subtracted(int s) => g[s, s] * (sigmaRate + (2 * uRate[s])) / (g[s, s] + (u[s] * u[s] / sigma));
        return inverse with { Entries = means, Cancelled = [.. Enumerable.Range(0, g.Size).Select(s => 2 * Subtracted(s))] };
    }
}
