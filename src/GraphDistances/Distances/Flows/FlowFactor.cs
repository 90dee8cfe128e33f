using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Flows;

/// <summary>Solves with a sparse Laplacian whose edges have another weight in each lane. No pivot is a difference.</summary>
internal sealed unsafe class FlowFactor(FlowPattern pattern)
{
    private readonly AlignedArray<Lanes> entries = new(pattern.Neighbours.Length);

    /// <summary>Replaces what flows into each node by the potentials that carry it to the grounded one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<Lanes> edgeWeights, Span<Lanes> nodes)
    {
        var weights = entries.Span;
        weights.Clear();
        for (var e = 0; e < edgeWeights.Length; e++)
        {
            weights[pattern.EdgeEntries[e]] = edgeWeights[e];
        }

        fixed (Lanes* w = weights)
        fixed (Lanes* v = nodes)
        fixed (int* neighbours = pattern.Neighbours)
        {
            Eliminate(w, v, neighbours);
            v[pattern.Nodes[^1]] = Lanes.Zero;
            for (var step = nodes.Length - 2; step >= 0; step--)
            {
                var potential = v[pattern.Nodes[step]];
                for (nint a = pattern.Starts[step + 1] - 1, first = pattern.Starts[step]; a >= first; a--)
                {
                    potential = Vector.MultiplyAddEstimate(w[a], v[neighbours[a]], potential);
                }

                v[pattern.Nodes[step]] = potential;
            }
        }
    }

    /// <summary>Takes out each node in turn. Its entries become the shares in which it passes on what flows into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Lanes* w, Lanes* v, int* neighbours)
    {
        fixed (int* allFilled = pattern.Filled)
        {
            var filled = allFilled;
            for (var step = 0; step < pattern.Nodes.Length - 1; step++)
            {
                nint first = pattern.Starts[step];
                nint end = pattern.Starts[step + 1];
                var pivot = Lanes.Zero;
                for (var a = first; a < end; a++)
                {
                    pivot += w[a];
                }

                var reciprocal = Lanes.One / pivot;
                var inflow = v[pattern.Nodes[step]];
                v[pattern.Nodes[step]] = inflow * reciprocal;
                for (var a = first; a < end; a++)
                {
                    var share = w[a] * reciprocal;
                    w[a] = share;
                    v[neighbours[a]] += share * inflow;
                    for (var b = a + 1; b < end; b++, filled++)
                    {
                        w[*filled] = Vector.MultiplyAddEstimate(share, w[b], w[*filled]);
                    }
                }
            }
        }
    }
}
