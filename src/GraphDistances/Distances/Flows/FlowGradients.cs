using System.Numerics;
using GraphDistances.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Flows;

/// <summary>
/// Conjugate gradients for a <see cref="FlowProblem"/>, preconditioned by the Hessian's diagonal, one pair to a vector
/// lane.
/// </summary>
internal sealed class FlowGradients(FlowProblem problem, FlowSweeps sweeps) : IFlowSolver
{
    private const int MostSteps = 400;

    /// <summary>
    /// Bounds cost as much as several steps, so they wait until a step gains this share of the tolerance or less.
    /// </summary>
    private const double FirstCheck = 0.3;

    private readonly int n = problem.NodeCount;
    private readonly AlignedArray<Lanes> vectors = new(4 * problem.NodeCount);

    /// <summary>Each lane's target, with a mask of that lane. All lanes share the source.</summary>
    private readonly (int Node, Lanes Lane)[] targets = new (int, Lanes)[Lanes.Count];
    private int source;

    private Span<Lanes> Potential => vectors.Span[..n];

    private Span<Lanes> Direction => vectors.Span.Slice(n, n);

    private Span<Lanes> Scaled => vectors.Span.Slice(2 * n, n);

    private Span<Lanes> LastGradient => vectors.Span[(3 * n)..];

    public static FlowGradients For(FlowProblem problem) => new(problem, FlowSweeps.For(problem));

    public double PotentialAt(int node, int lane) => Potential[node][lane];

    public Bracket[] Solve(int s, ReadOnlySpan<int> ends, SquareMatrix fields)
    {
        var (energy, drop) = Begin(s, ends, fields);
        var brackets = new Bracket[Lanes.Count];
        Lanes objective = new(double.MaxValue);
        Lanes length = Lanes.Zero;
        Lanes lastSlope = Lanes.One;
        var wanted = FirstCheck * FlowProblem.Tolerance;
        for (var step = 0; step < MostSteps; step++)
        {
            // A Newton step along the line can overshoot when q is large.
            for (var halvings = 0; halvings < 40; halvings++)
            {
                var better = FlowProblem.IsNoWorse(problem.Objective(energy, drop), objective);
                if (Vector.AllWhereAllBitsSet(better))
                {
                    break;
                }

                var back = Vector.AndNot(0.5 * length, better);
                Move(-back);
                length -= back;
                (energy, drop) = Evaluate();
            }

            var gain = objective - problem.Objective(energy, drop);
            objective = problem.Objective(energy, drop);
            if (Vector.LessThanOrEqualAll(gain, wanted * energy))
            {
                var gap = Tighten(brackets, energy, drop);
                if (!(gap > FlowProblem.Tolerance) || wanted < 1e-17)
                {
                    break;
                }

                wanted *= Math.Clamp(0.5 * FlowProblem.Tolerance / gap, 0.01, 0.5);
            }

            var descent = Turn(step == 0, ref lastSlope);
            length = descent / (((problem.Q - 1) * sweeps.Curvature(Direction)) + new Lanes(1e-300));
            Move(length);
            (energy, drop) = Evaluate();
        }

        return brackets[..ends.Length];
    }

    /// <summary>The first guess, scaled to its best multiple unless it is nearly that.</summary>
    private (Lanes Energy, Lanes Drop) Begin(int s, ReadOnlySpan<int> ends, SquareMatrix fields)
    {
        source = s;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            targets[lane] = (ends[Math.Min(lane, ends.Length - 1)], Lanes.Zero.WithElement(lane, 1));
        }

        FlowProblem.Guess(s, ends, fields, Potential);
        var (energy, drop) = Evaluate();
        Potential.CopyTo(Direction);
        if (Vector.LessThanAll(Vector.Abs(energy - drop), 0.1 * drop))
        {
            return (energy, drop);
        }

        Move(Vector.Exp((problem.P - 1) * Vector.Log(drop / energy)) - Lanes.One);
        return Evaluate();
    }

    /// <summary>Σ |x|^q / a and v_s − v_t. Leaves the gradient, which is the flow's excess at each node, in the sweeps.</summary>
    private (Lanes Energy, Lanes Drop) Evaluate()
    {
        var potential = Potential;
        sweeps.Outflow(potential);
        Lanes energy = Lanes.Zero;
        Lanes drop = potential[source];
        var nodes = sweeps.Nodes;
        for (var i = 0; i < nodes.Length; i++)
        {
            energy += potential[i] * nodes[i].Excess;
        }

        nodes[source].Excess -= Lanes.One;
        foreach (var (target, lane) in targets)
        {
            drop -= potential[target] * lane;
            nodes[target].Excess += lane;
        }

        return (energy, drop);
    }

    /// <summary>The next direction, by Polak and Ribière. Returns how steeply it descends.</summary>
    private Lanes Turn(bool isFirst, ref Lanes lastSlope)
    {
        Lanes slope = new(1e-300);
        Lanes overlap = Lanes.Zero;
        Lanes descent = Lanes.Zero;
        Lanes tiny = new(1e-300);
        Span<Lanes> direction = Direction;
        Span<Lanes> scaled = Scaled;
        Span<Lanes> lastGradient = LastGradient;
        var nodes = sweeps.Nodes;
        for (var i = 0; i < nodes.Length; i++)
        {
            var excess = nodes[i].Excess;
            var step = excess / (nodes[i].Stiffness + tiny);
            scaled[i] = step;
            slope += step * excess;
            overlap += step * lastGradient[i];
            lastGradient[i] = excess;
        }

        var keep = isFirst ? Lanes.Zero : Vector.MaxNative((slope - overlap) / lastSlope, Lanes.Zero);
        lastSlope = slope;
        for (var i = 0; i < direction.Length; i++)
        {
            direction[i] = (keep * direction[i]) - scaled[i];
            descent -= direction[i] * lastGradient[i];
        }

        return descent;
    }

    private void Move(Lanes length)
    {
        Span<Lanes> potential = Potential;
        Span<Lanes> direction = Direction;
        for (var i = 0; i < potential.Length; i++)
        {
            potential[i] += length * direction[i];
        }
    }

    /// <summary>Returns the widest gap that is left.</summary>
    private double Tighten(Bracket[] brackets, Lanes energy, Lanes drop)
    {
        var upper = sweeps.FeasibleCost(Potential);
        for (var lane = 0; lane < brackets.Length; lane++)
        {
            if (!brackets[lane].IsTight)
            {
                brackets[lane] = problem.Bounds(energy[lane], drop[lane], upper[lane]);
            }
        }

        return brackets.Max(bracket => bracket.Gap);
    }
}
