using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Flows;

/// <summary>
/// One pair of a <see cref="FlowProblem"/> by Newton's method, with q raised by stages from 2. It is slow and sure, and
/// serves where an <see cref="IFlowSolver"/> stalls: near p = 1, and where affinities span many orders of magnitude. Its unknowns
/// are the drops along a <see cref="FlowTree"/>.
/// </summary>
internal sealed class FlowNewton(FlowProblem problem, int s, int t)
{
    private const int MostSteps = 200;

    /// <summary>An edge without flow has no stiffness. This much keeps the Hessian invertible.</summary>
    private const double LeastStiffness = 1e-11;

    private readonly FlowTree tree = problem.Tree;
    private readonly (int Branch, int Sign)[] route = problem.Tree.Route(s, t);
    private readonly double[] affinity = problem.Affinity;
    private readonly int branches = problem.NodeCount - 1;

    /// <summary>The bracket is not tight if the method failed.</summary>
    public Bracket Solve()
    {
        var drops = Descend([.. affinity.Select(_ => 1.0)], Excess(new double[affinity.Length]));
        var q = 2.0;
        var bracket = default(Bracket);
        while (q < problem.Q)
        {
            q = Math.Min(problem.Q, 1.5 * q);
            for (var step = 0; step < MostSteps; step++)
            {
                bracket = Step(drops, q);
                if (!(bracket.Gap > (q < problem.Q ? 1e-3 : FlowProblem.Tolerance)))
                {
                    break;
                }
            }
        }

        return bracket;
    }

    private static double Along((int Branch, int Sign)[] route, double[] drops)
    {
        var sum = 0.0;
        foreach (var (branch, sign) in route)
        {
            sum += sign * drops[branch];
        }

        return sum;
    }

    private Bracket Step(double[] drops, double q)
    {
        // At the best multiple of v, the lower bound (v_s − v_t)^p / energy^(p−1) is the drop itself.
        var p = q / (q - 1);
        TensorPrimitives.Multiply(drops, Math.Pow(Along(route, drops) / Cost(Currents(drops), q), p - 1), drops);
        var lower = Along(route, drops);

        var x = Currents(drops);
        var flow = new double[x.Length];
        var stiffness = new double[x.Length];
        for (var e = 0; e < x.Length; e++)
        {
            var power = Math.Pow(Math.Abs(x[e]), q - 2);
            flow[e] = power * x[e];
            stiffness[e] = (q - 1) * (power + LeastStiffness);
        }

        var direction = Descend(stiffness, Excess(flow));
        var change = Currents(direction);

        // The linearised flow is feasible but for rounding, which the branches then carry back.
        TensorPrimitives.MultiplyAdd<double>(stiffness, change, flow, flow);
        foreach (var (branch, excess) in Excess(flow).Index())
        {
            var edge = tree.EdgeOf[branch];
            flow[edge] -= tree.Routes[edge][0].Sign * excess;
        }

        var length = LineSearch(x, change, Along(route, direction), q);
        TensorPrimitives.MultiplyAdd<double>(direction, length, drops, drops);
        return new(lower, Cost(flow, p));
    }

    /// <summary>−H⁻¹·gradient, by an elimination from the last branch to the first that passes over zeros.</summary>
    private double[] Descend(double[] stiffness, double[] excess)
    {
        using var hessian = Hessian(stiffness);
        var diagonal = hessian.Diagonal();
        var descent = Array.ConvertAll(excess, slope => -slope);
        for (var k = branches - 1; k >= 0; k--)
        {
            // If rounding has used a pivot up, a larger one still gives a way down.
            var row = hessian.Lower(k);
            row[k] = Math.Max(row[k], 1e-14 * diagonal[k]);
            for (var i = 0; i < k; i++)
            {
                if (row[i] != 0)
                {
                    var factor = -row[i] / row[k];
                    TensorPrimitives.MultiplyAdd<double>(row[..(i + 1)], factor, hessian.Lower(i), hessian.Lower(i));
                    descent[i] += factor * descent[k];
                }
            }
        }

        for (var k = 0; k < branches; k++)
        {
            var row = hessian.Lower(k);
            descent[k] = (descent[k] - TensorPrimitives.Dot<double>(row[..k], descent.AsSpan(0, k))) / row[k];
        }

        return descent;
    }

    /// <summary>All terms of an entry have the same sign.</summary>
    private SquareMatrix Hessian(double[] stiffness)
    {
        var hessian = SquareMatrix.Filled(branches, 0);
        foreach (var (e, around) in tree.Routes.Index())
        {
            foreach (var (branch, sign) in around)
            {
                var row = hessian.Row(branch);
                var weight = sign * stiffness[e] * affinity[e];
                foreach (var (other, otherSign) in around)
                {
                    row[other] += otherSign * weight;
                }
            }
        }

        return hessian;
    }

    /// <summary>Halves the step until the objective falls.</summary>
    private double LineSearch(double[] x, double[] change, double dropChange, double q)
    {
        var start = Cost(x, q) / q;
        var moved = new double[x.Length];
        for (var length = 1.0; length > 1e-15; length /= 2)
        {
            TensorPrimitives.MultiplyAdd<double>(change, length, x, moved);
            if ((Cost(moved, q) / q) - (length * dropChange) <= start * (1 + 1e-14))
            {
                return length;
            }
        }

        return 0;
    }

    private double Cost(double[] currents, double power) =>
        currents.Select((current, e) => Math.Pow(Math.Abs(current), power) / affinity[e]).Sum();

    /// <summary>x = a·Δv on each edge.</summary>
    private double[] Currents(double[] drops) => [.. tree.Routes.Select((around, e) => affinity[e] * Along(around, drops))];

    /// <summary>What leaves the nodes below each branch, beyond what a unit flow from s to t should.</summary>
    private double[] Excess(double[] flow)
    {
        var excess = new double[branches];
        foreach (var (branch, sign) in route)
        {
            excess[branch] = -sign;
        }

        foreach (var (e, around) in tree.Routes.Index())
        {
            foreach (var (branch, sign) in around)
            {
                excess[branch] += sign * flow[e];
            }
        }

        return excess;
    }
}
