using System.Numerics;
using System.Runtime.InteropServices;
using Lanes = System.Numerics.Vector<double>;

namespace GraphDistances.Distances.Solvers;

/// <summary>Conjugate gradients for a <see cref="FlowProblem"/>, preconditioned by the Hessian's diagonal, one pair to a vector lane.</summary>
internal sealed class FlowGradients(FlowProblem problem, FlowSweeps sweeps)
{
    private const int MostSteps = 400;

    /// <summary>Bounds cost as much as several steps, so they wait until a step gains this share of the tolerance or less.</summary>
    private const double FirstCheck = 0.02;

    private readonly int n = problem.NodeCount;
    private readonly Lanes[] potential = new Lanes[problem.NodeCount];
    private readonly Lanes[] demand = new Lanes[problem.NodeCount];
    private readonly Lanes[] direction = new Lanes[problem.NodeCount];
    private readonly Lanes[] scaled = new Lanes[problem.NodeCount];
    private readonly Lanes[] lastGradient = new Lanes[problem.NodeCount];

    public static FlowGradients For(FlowProblem problem) => new(problem, FlowSweeps.For(problem));

    /// <summary>Brackets for the pairs (s, first), (s, first + 1)…, one for each lane. Those that are not tight need Newton's method.</summary>
    public Bracket[] Solve(int s, int first)
    {
        Begin(s, first);
        var brackets = new Bracket[Lanes.Count];
        Lanes objective = new(double.MaxValue), length = Lanes.Zero, lastSlope = Lanes.One;
        var wanted = FirstCheck * FlowProblem.Tolerance;
        for (var step = 0; step < MostSteps; step++)
        {
            var (energy, drop) = Evaluate();

            // A Newton step along the line can overshoot when q is large.
            for (var halvings = 0; halvings < 40; halvings++)
            {
                var better = Vector.LessThanOrEqual<double>((energy / problem.Q) - drop, objective + (1e-13 * Vector.Abs(objective)));
                if (Vector.AllWhereAllBitsSet(better))
                {
                    break;
                }

                var back = Vector.AndNot(0.5 * length, better);
                Move(-back);
                length -= back;
                (energy, drop) = Evaluate();
            }

            var gain = objective - ((energy / problem.Q) - drop);
            objective = (energy / problem.Q) - drop;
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
            length = descent / (((problem.Q - 1) * sweeps.Curvature(direction)) + new Lanes(1e-300));
            Move(length);
        }

        return brackets;
    }

    /// <summary>The potentials for p = 2, scaled to the best multiple.</summary>
    private void Begin(int s, int first)
    {
        Span<double> values = stackalloc double[Lanes.Count];
        Array.Clear(demand);
        demand[s] = Lanes.One;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var t = Math.Min(first + lane, s - 1);
            demand[t] = demand[t].WithElement(lane, -1);
            var all = MemoryMarshal.Cast<Lanes, double>(potential.AsSpan());
            ReadOnlySpan<double> fromSource = problem.Pseudoinverse.Row(s), fromTarget = problem.Pseudoinverse.Row(t);
            for (var i = 0; i < n; i++)
            {
                all[(i * Lanes.Count) + lane] = fromSource[i] - fromTarget[i];
            }
        }

        var (energy, drop) = Evaluate();
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            values[lane] = Math.Pow(drop[lane] / energy[lane], problem.P - 1);
        }

        var scale = new Lanes(values);
        for (var i = 0; i < n; i++)
        {
            (potential[i], direction[i]) = (potential[i] * scale, Lanes.Zero);
        }
    }

    /// <summary>Σ |x|^q / a and v_s − v_t. Leaves the gradient, which is the flow's excess at each node, in the sweeps.</summary>
    private (Lanes Energy, Lanes Drop) Evaluate()
    {
        sweeps.Outflow(potential);
        Lanes energy = Lanes.Zero, drop = Lanes.Zero;
        var nodes = sweeps.Nodes;
        for (var i = 0; i < nodes.Length; i++)
        {
            energy += potential[i] * nodes[i].Excess;
            drop += potential[i] * demand[i];
            nodes[i].Excess -= demand[i];
        }

        return (energy, drop);
    }

    /// <summary>The next direction, by Polak and Ribière. Returns how steeply it descends.</summary>
    private Lanes Turn(bool isFirst, ref Lanes lastSlope)
    {
        Lanes slope = new(1e-300), overlap = Lanes.Zero, descent = Lanes.Zero, tiny = new(1e-300);
        var nodes = sweeps.Nodes;
        for (var i = 0; i < nodes.Length; i++)
        {
            scaled[i] = nodes[i].Excess / (nodes[i].Stiffness + tiny);
            slope += scaled[i] * nodes[i].Excess;
            overlap += scaled[i] * lastGradient[i];
            lastGradient[i] = nodes[i].Excess;
        }

        var keep = isFirst ? Lanes.Zero : Vector.MaxNative((slope - overlap) / lastSlope, Lanes.Zero);
        lastSlope = slope;
        for (var i = 0; i < nodes.Length; i++)
        {
            direction[i] = (keep * direction[i]) - scaled[i];
            descent -= direction[i] * nodes[i].Excess;
        }

        return descent;
    }

    private void Move(Lanes length)
    {
        for (var i = 0; i < potential.Length; i++)
        {
            potential[i] += length * direction[i];
        }
    }

    /// <summary>Returns the widest gap that is left.</summary>
    private double Tighten(Bracket[] brackets, Lanes energy, Lanes drop)
    {
        var upper = sweeps.FeasibleCost(potential);
        for (var lane = 0; lane < brackets.Length; lane++)
        {
            if (!brackets[lane].IsTight)
            {
                brackets[lane] = new(drop[lane] * Math.Pow(drop[lane] / energy[lane], problem.P - 1), upper[lane]);
            }
        }

        return brackets.Max(bracket => bracket.Gap);
    }
}
