using System.Numerics;
using System.Runtime.CompilerServices;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Flows;

internal static class SparseNewton
{
    public static IFlowSolver For(FlowProblem problem, FlowPattern pattern) =>
        (problem.Q - 2) switch
        {
            1 => With(problem, pattern, default(FirstPower)),
            var exponent when QuarterPower.Fits(exponent) => With(problem, pattern, new QuarterPower(exponent)),
            var exponent => With(problem, pattern, new AnyPower(exponent)),
        };

    private static IFlowSolver With<TPower>(FlowProblem problem, FlowPattern pattern, TPower power)
        where TPower : struct, IPower =>
        QuarterPower.Fits(problem.P - 1)
            ? new SparseNewton<TPower, QuarterPower>(problem, pattern, power, new(problem.P - 1))
            : new SparseNewton<TPower, AnyPower>(problem, pattern, power, new(problem.P - 1));
}

/// <summary>
/// Newton's method for a <see cref="FlowProblem"/>, with the Hessian's sparse factor at every step. The spread of the
/// weights then hardly matters. The linearised flow is feasible, and so gives the upper bound.
/// </summary>
/// <param name="problem">The graph and p.</param>
/// <param name="pattern">Of the factor.</param>
/// <param name="stiffnessOf">The power q − 2.</param>
/// <param name="currentOf">The power p − 1, which gives the x that a flow would need.</param>
internal sealed unsafe class SparseNewton<TStiffness, TCurrent>(
    FlowProblem problem,
    FlowPattern pattern,
    TStiffness stiffnessOf,
    TCurrent currentOf
) : IFlowSolver
    where TStiffness : struct, IPower
    where TCurrent : struct, IPower
{
    private const int MostSteps = 60;
    private const int MostHalvings = 40;

    /// <summary>An edge without flow has no stiffness. This much keeps the Hessian invertible.</summary>
    private const double LeastStiffness = 1e-9;

    private readonly FlowFactor factor = new(pattern);
    private readonly AlignedArray<Lanes> potentials = new(problem.NodeCount);
    private readonly AlignedArray<Lanes> directions = new(problem.NodeCount);
    private readonly AlignedArray<Lanes> supplies = new(problem.NodeCount);
    private readonly AlignedArray<Lanes> leftOvers = new(problem.NodeCount);
    private readonly AlignedArray<Lanes> flows = new(problem.Edges.Length);
    private readonly AlignedArray<Lanes> stiffnesses = new(problem.Edges.Length);

    /// <summary>For each edge, the |x| that the last feasible flow would need.</summary>
    private readonly AlignedArray<Lanes> needed = new(problem.Edges.Length);

    public double PotentialAt(int node, int lane) => potentials.Span[node][lane];

    public Bracket[] Solve(int s, ReadOnlySpan<int> ends, SquareMatrix fields)
    {
        var (energy, drop) = Begin(s, ends, fields);
        var brackets = new Bracket[ends.Length];
        for (var step = 0; step < MostSteps && !Array.TrueForAll(brackets, bracket => bracket.IsTight); step++)
        {
            Linearise(step == 0);
            factor.Solve(stiffnesses.Span, directions.Span);
            var upper = FeasibleCost();
            (energy, drop) = Descend(energy, drop);
            for (var lane = 0; lane < brackets.Length; lane++)
            {
                if (!brackets[lane].IsTight)
                {
                    brackets[lane] = problem.Bounds(energy[lane], drop[lane], upper[lane]);
                }
            }
        }

        return brackets;
    }

    /// <summary>The first guess, scaled to its best multiple.</summary>
    private (Lanes Energy, Lanes Drop) Begin(int s, ReadOnlySpan<int> ends, SquareMatrix fields)
    {
        var supply = supplies.Span;
        supply.Clear();
        supply[s] = Lanes.One;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            supply[ends[Math.Min(lane, ends.Length - 1)]] -= Lanes.Zero.WithElement(lane, 1);
        }

        FlowProblem.Guess(s, ends, fields, directions.Span);
        potentials.Span.Clear();
        var (energy, drop) = Move(Lanes.One);
        return Move(Vector.Exp((problem.P - 1) * Vector.Log(drop / energy)) - Lanes.One);
    }

    /// <summary>
    /// Sets each edge's flow and stiffness, and each node's lack of outflow. The tangent at a small x is nearly flat, and
    /// would overshoot by far. So it is taken halfway to what the last feasible flow needs, which is about their chord.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Linearise(bool isFirst)
    {
        Lanes* potential = potentials.Start;
        Lanes* lack = directions.Start;
        Lanes* flow = flows.Start;
        Lanes* stiffness = stiffnesses.Start;
        Lanes* need = needed.Start;
        var power = stiffnessOf;
        var slope = problem.Q - 1;

        // Before there is a feasible flow, any edge may yet need a little more.
        var little = new Lanes(Math.Min(0.1, 0.02 * (problem.Q - 2)));
        var leastShare = new Lanes(1 - (1 / slope));
        supplies.Span.CopyTo(directions.Span);
        var edges = problem.Edges;
        for (var e = 0; e < edges.Length; e++)
        {
            var (from, to, affinity, _) = edges[e];
            var x = affinity * (potential[from] - potential[to]);
            var size = Vector.Abs(x);
            var between = isFirst ? size + little : Vector.MaxNative(leastShare * size, 0.5 * (size + need[e]));
            var own = power.Of(size) * x;
            flow[e] = own;
            stiffness[e] = slope * affinity * (power.Of(between) + new Lanes(LeastStiffness));
            lack[from] -= own;
            lack[to] += own;
        }
    }

    /// <summary>Σ |i|^p / a for the linearised flow. What rounding leaves over at a node goes back along the tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes FeasibleCost()
    {
        Lanes* direction = directions.Start;
        Lanes* leftOver = leftOvers.Start;
        Lanes* flow = flows.Start;
        Lanes* stiffness = stiffnesses.Start;
        Lanes* need = needed.Start;
        supplies.Span.CopyTo(leftOvers.Span);
        var edges = problem.Edges;
        for (var e = 0; e < edges.Length; e++)
        {
            var (from, to, _, _) = edges[e];
            var linearised = flow[e] + (stiffness[e] * (direction[from] - direction[to]));
            flow[e] = linearised;
            leftOver[from] -= linearised;
            leftOver[to] += linearised;
        }

        foreach (var (node, parent, e) in problem.Tree.LeavesFirst)
        {
            flow[e] += node < parent ? leftOver[node] : -leftOver[node];
            leftOver[parent] += leftOver[node];
        }

        var power = currentOf;
        var cost = Lanes.Zero;
        for (var e = 0; e < edges.Length; e++)
        {
            var size = Vector.Abs(flow[e]);
            need[e] = power.Of(size);
            cost += size * need[e] * (1 / edges[e].Affinity);
        }

        return cost;
    }

    /// <summary>Takes the whole step, and halves it in the lanes where the objective rises.</summary>
    private (Lanes Energy, Lanes Drop) Descend(Lanes energy, Lanes drop)
    {
        var before = problem.Objective(energy, drop);
        var length = Lanes.One;
        (energy, drop) = Move(length);
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var isBetter = FlowProblem.IsNoWorse(problem.Objective(energy, drop), before);
            if (Vector.AllWhereAllBitsSet(isBetter))
            {
                break;
            }

            var back = Vector.AndNot(0.5 * length, isBetter);
            length -= back;
            (energy, drop) = Move(-back);
        }

        return (energy, drop);
    }

    /// <summary>Moves the potentials along the direction. Returns Σ |x|^q / a and v_s − v_t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Lanes Energy, Lanes Drop) Move(Lanes length)
    {
        Lanes* potential = potentials.Start;
        Lanes* direction = directions.Start;
        Lanes* supply = supplies.Start;
        var drop = Lanes.Zero;
        for (int node = 0, count = problem.NodeCount; node < count; node++)
        {
            potential[node] += length * direction[node];
            drop += supply[node] * potential[node];
        }

        var power = stiffnessOf;
        var energy = Lanes.Zero;
        foreach (var (from, to, affinity, _) in problem.Edges)
        {
            var fall = potential[from] - potential[to];
            var x = affinity * fall;
            energy += power.Of(Vector.Abs(x)) * x * fall;
        }

        return (energy, drop);
    }
}
