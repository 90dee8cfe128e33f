using System.Numerics.Tensors;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace Benchmarks;

/// <summary>
/// RSP as it was computed before the paper: one target at a time, made absorbing by the Sherman–Morrison rule. It has
/// the batch algorithm's advantages: the same inverse, sparse costs, vector instructions and all cores.
/// </summary>
internal sealed class TargetLoop(Graph graph, double beta)
{
    private readonly int n = graph.NodeCount;

    /// <summary>The published loop forms each Zₜ. Applying the rank-one update to vectors instead is the best a loop can do.</summary>
    public SquareMatrix Distances(bool formsEachMatrix)
    {
        using var walk = new KilledWalk(graph, beta);
        using var z = walk.InvertScaled()!.Entries;
        var (arcs, b) = (graph.Arcs, new double[graph.Arcs.Count]);
        Computation.For(n, i =>
        {
            for (var arc = arcs.Start[i]; arc < arcs.Start[i + 1]; arc++)
            {
                b[arc] = arcs.Cost[arc] * walk.Weights[arc] / (walk.Root[i] * walk.Root[arcs.Target[arc]]);
            }
        });

        using var costsTo = new SquareMatrix(n);
        Computation.For(
            n,
            () => new SquareMatrix(formsEachMatrix ? n : 0),
            (t, absorbing) =>
            {
                // Zₜ = Z − Z·eₜ·(wₜᵀZ) / zₜₜ, where wₜᵀZ is row t of Z − I. Its column t is the partition functions.
                double[] hitting = [.. z.Row(t)],
                    update = [.. z.Row(t)];
                TensorPrimitives.Divide(hitting, z[t, t], hitting);
                update[t] -= 1;
                var firstSteps = CostsTimes(b, hitting);
                firstSteps[t] = 0;

                var (costs, correction) = (new double[n], TensorPrimitives.Dot<double>(update, firstSteps));
                for (var s = 0; s < n; s++)
                {
                    if (formsEachMatrix)
                    {
                        TensorPrimitives.MultiplyAdd<double>(update, -hitting[s], z.Row(s), absorbing.Row(s));
                    }

                    costs[s] = formsEachMatrix
                        ? TensorPrimitives.Dot<double>(absorbing.Row(s), firstSteps)
                        : TensorPrimitives.Dot<double>(z.Row(s), firstSteps) - (hitting[s] * correction);
                }

                TensorPrimitives.Divide<double>(costs, hitting, costsTo.Row(t));
            }
        );
        return SquareMatrix.Symmetric(n, (s, t) => s == t ? 0 : (costsTo[s, t] + costsTo[t, s]) / 2);
    }

    private double[] CostsTimes(double[] b, double[] vector)
    {
        var (start, target, product) = (graph.Arcs.Start, graph.Arcs.Target, new double[n]);
        for (var i = 0; i < n; i++)
        {
            var (even, odd, arc, end) = (0.0, 0.0, start[i], start[i + 1]);
            for (; arc + 1 < end; arc += 2)
            {
                (even, odd) = (even + (b[arc] * vector[target[arc]]), odd + (b[arc + 1] * vector[target[arc + 1]]));
            }

            product[i] = even + odd + (arc < end ? b[arc] * vector[target[arc]] : 0);
        }

        return product;
    }
}
