using System.Numerics;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Running;

namespace Reproduce.Experiments.TriangleInequality;

/// <summary>The share of all triples of nodes that break the triangle inequality, along each method's grid.</summary>
internal sealed class TriangleInequalityExperiment(KindSettings settings, ExperimentContext context)
    : GridExperiment(context, drawsGraphs: false)
{
    /// <summary>Distances are right to this share, so a smaller excess may be rounding.</summary>
    private const double Slack = 1e-7;

    protected override IUnitTask TaskOf(StageName stage, Dataset dataset) =>
        new DistancesTask(
            distances => new Measurements { [settings.Metric] = [ViolatedShare(distances)] },
            new CostEstimate { Seconds = 1e-10 * Math.Pow(dataset.Graph.NodeCount, 3), Numbers = 1, Trials = 1 }
        );

    /// <summary>Only its longest side can break a triple, so counting detours that are shorter counts each triple once.</summary>
    public static double ViolatedShare(SquareMatrix distances)
    {
        var n = distances.Size;
        var shrink = 1 - Slack - (2 * distances.CertifiedGap ?? 0);
        var counts = new long[n];
        Computation.For(n, s =>
        {
            for (var t = 0; t < s; t++)
            {
                var direct = Math.Min(distances[s, t], shrink * distances[s, t]);
                counts[s] += ShorterDetours(distances.Row(s), distances.Row(t), direct);
            }
        });
        return n < 3 ? 0 : counts.Sum() / (n * (n - 1.0) * (n - 2) / 6);
    }

    private static long ShorterDetours(ReadOnlySpan<double> fromSource, ReadOnlySpan<double> fromTarget, double direct)
    {
        var found = Vector<long>.Zero;
        var k = 0;
        for (; k + Vector<double>.Count <= fromSource.Length; k += Vector<double>.Count)
        {
            found -= Vector.LessThan(
                new Vector<double>(fromSource[k..]) + new Vector<double>(fromTarget[k..]),
                new Vector<double>(direct)
            );
        }

        var count = Vector.Sum(found);
        for (; k < fromSource.Length; k++)
        {
            count += fromSource[k] + fromTarget[k] < direct ? 1 : 0;
        }

        return count;
    }
}
