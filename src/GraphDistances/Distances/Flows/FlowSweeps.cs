using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Flows;

/// <summary>The passes over all edges that <see cref="FlowGradients"/> spends its time in.</summary>
internal abstract class FlowSweeps(int nodeCount)
{
    private readonly AlignedArray<(Lanes, Lanes)> nodes = new(nodeCount);

    public Span<(Lanes Excess, Lanes Stiffness)> Nodes => nodes.Span;

    public static FlowSweeps For(FlowProblem problem) =>
        (problem.Q - 2) switch
        {
            1 => With(problem, default(FirstPower)),
            3 => With(problem, default(ThirdPower)),
            var exponent when QuarterPower.Fits(exponent) => With(problem, new QuarterPower(exponent)),
            var exponent => With(problem, new AnyPower(exponent)),
        };

    /// <summary>Sets each node's net outflow, and its sum of the edges' stiffness h = a·|x|^(q−2).</summary>
    public abstract void Outflow(Span<Lanes> potential);

    /// <summary>Σ h·(Δw)², with the h of the last <see cref="Outflow"/>.</summary>
    public abstract Lanes Curvature(Span<Lanes> direction);

    /// <summary>Σ |i|^p / a for the last flow, less the electrical flow that carries its excess away.</summary>
    public abstract Lanes FeasibleCost(Span<Lanes> potential);

    private static FlowSweeps With<TPower>(FlowProblem problem, TPower power)
        where TPower : struct, IPower =>
        QuarterPower.Fits(problem.P)
            ? new FlowSweeps<TPower, QuarterPower>(problem, power, new(problem.P))
            : new FlowSweeps<TPower, AnyPower>(problem, power, new(problem.P));
}

internal sealed unsafe class FlowSweeps<TStiffness, TCost>(FlowProblem problem, TStiffness stiffness, TCost cost)
    : FlowSweeps(problem.NodeCount)
    where TStiffness : struct, IPower
    where TCost : struct, IPower
{
    private readonly AlignedArray<Lanes> edgeStiffness = new(problem.To.Length);
    private readonly AlignedArray<Lanes> correction = new(problem.NodeCount + 3);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Outflow(Span<Lanes> potential)
    {
        Nodes.Clear();
        var power = stiffness;
        fixed (int* start = problem.Start)
        fixed (int* to = problem.To)
        fixed (double* affinity = problem.Affinity)
        fixed (Lanes* v = potential)
        fixed (Lanes* kept = edgeStiffness.Span)
        fixed ((Lanes Excess, Lanes Stiffness)* nodes = Nodes)
        {
            for (nint i = 0, e = 0, n = potential.Length; i < n; i++)
            {
                Lanes own = v[i];
                Lanes outflow = nodes[i].Excess;
                Lanes total = nodes[i].Stiffness;
                for (nint end = start[i + 1]; e < end; e++)
                {
                    nint j = to[e];
                    Lanes a = new(affinity[e]);
                    Lanes drop = own - v[j];
                    var h = a * power.Of(Vector.Abs(a * drop));
                    var flow = h * drop;
                    kept[e] = h;
                    outflow += flow;
                    total += h;
                    nodes[j].Excess -= flow;
                    nodes[j].Stiffness += h;
                }

                nodes[i].Excess = outflow;
                nodes[i].Stiffness = total;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Curvature(Span<Lanes> direction)
    {
        Lanes even = Lanes.Zero;
        Lanes odd = Lanes.Zero;
        fixed (int* from = problem.From)
        fixed (int* to = problem.To)
        fixed (Lanes* w = direction)
        fixed (Lanes* h = edgeStiffness.Span)
        {
            nint e = 0;
            nint count = problem.To.Length;
            for (; e + 1 < count; e += 2)
            {
                Lanes first = w[from[e]] - w[to[e]];
                Lanes second = w[from[e + 1]] - w[to[e + 1]];
                even += h[e] * first * first;
                odd += h[e + 1] * second * second;
            }

            var last = e < count ? w[from[e]] - w[to[e]] : Lanes.Zero;
            return even + odd + (h[count - 1] * last * last);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes FeasibleCost(Span<Lanes> potential)
    {
        Correct();
        var power = cost;
        var total = Lanes.Zero;
        fixed (int* from = problem.From)
        fixed (int* to = problem.To)
        fixed (double* affinity = problem.Affinity)
        fixed (Lanes* v = potential)
        fixed (Lanes* u = correction.Span)
        fixed (Lanes* h = edgeStiffness.Span)
        {
            for (nint e = 0, count = problem.To.Length; e < count; e++)
            {
                var flow = (h[e] * (v[from[e]] - v[to[e]])) - (affinity[e] * (u[from[e]] - u[to[e]]));
                total += power.Of(Vector.Abs(flow)) * (1 / affinity[e]);
            }
        }

        return total;
    }

    /// <summary>L⁻¹ times the excess, four rows at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correct()
    {
        nint n = Nodes.Length;
        fixed (double* inverse = problem.Inverse!.Values)
        fixed ((Lanes Excess, Lanes Stiffness)* nodes = Nodes)
        fixed (Lanes* u = correction.Span)
        {
            for (nint i = 0; i < n; i += 4)
            {
                double* a = inverse + (i * n);
                double* b = i + 1 < n ? a + n : a;
                double* c = i + 2 < n ? b + n : a;
                double* d = i + 3 < n ? c + n : a;
                Lanes sumA = Lanes.Zero;
                Lanes sumB = Lanes.Zero;
                Lanes sumC = Lanes.Zero;
                Lanes sumD = Lanes.Zero;
                for (nint j = 0; j < n; j++)
                {
                    var excess = nodes[j].Excess;
                    sumA += a[j] * excess;
                    sumB += b[j] * excess;
                    sumC += c[j] * excess;
                    sumD += d[j] * excess;
                }

                u[i] = sumA;
                u[i + 1] = sumB;
                u[i + 2] = sumC;
                u[i + 3] = sumD;
            }
        }
    }
}
