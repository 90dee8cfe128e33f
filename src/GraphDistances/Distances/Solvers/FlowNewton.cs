using System.Numerics.Tensors;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Solvers;

/// <summary>
/// One pair of a <see cref="FlowProblem"/> by Newton's method, with q raised by stages from 2. It is slow and sure, and
/// serves where conjugate gradients stall: near p = 1, and where affinities span many orders of magnitude.
/// </summary>
internal sealed class FlowNewton(FlowProblem problem, int s, int t)
{
    private const int MostSteps = 200;

    /// <summary>An edge without flow has no stiffness. This much keeps the Hessian invertible.</summary>
    private const double LeastStiffness = 1e-11;

    private readonly int n = problem.NodeCount;
    private readonly double[] affinity = problem.Affinity;

    public Bracket Solve()
    {
        // Edges hold x = a·Δv, which stays exact where the potentials themselves are large and close.
        var x = Currents(problem.Pseudoinverse.Times(Excess(new double[affinity.Length])), -1);
        var drop = problem.Pseudoinverse[s, s] + problem.Pseudoinverse[t, t] - (2 * problem.Pseudoinverse[s, t]);
        var q = 2.0;
        var bracket = default(Bracket);
        while (q < problem.Q)
        {
            q = Math.Min(problem.Q, 1.5 * q);
            for (var step = 0; step < MostSteps; step++)
            {
                bracket = Step(x, ref drop, q);
                if (bracket.Gap <= (q < problem.Q ? 1e-3 : FlowProblem.Tolerance))
                {
                    break;
                }
            }
        }

        return bracket.IsTight
            ? bracket
            : throw new ArithmeticException(
                $"The p-resistance of nodes {t + 1} and {s + 1} is only known to a relative gap of {bracket.Gap:0.0e0}. Use p = 1, or a p further from 1."
            );
    }

    private Bracket Step(double[] x, ref double drop, double q)
    {
        var p = q / (q - 1);
        var scale = Math.Pow(drop / Cost(x, q), p - 1);
        drop *= scale;
        var flow = new double[x.Length];
        var stiffness = new double[x.Length];
        for (var e = 0; e < x.Length; e++)
        {
            x[e] *= scale;
            var power = Math.Pow(Math.Abs(x[e]), q - 2);
            flow[e] = power * x[e];
            stiffness[e] = (q - 1) * (power + LeastStiffness);
        }

        // At the best multiple of v, the lower bound (v_s − v_t)^p / energy^(p−1) is the drop itself.
        var lower = drop;
        var direction = Descend(stiffness, Excess(flow));
        var change = Currents(direction, 1);

        // The linearised flow is feasible but for rounding, which L⁺ then removes.
        double[] moved = [.. flow.Select((current, e) => current + (stiffness[e] * change[e]))];
        var repair = Currents(problem.Pseudoinverse.Times(Excess(moved)), -1);
        var upper = Cost([.. moved.Zip(repair, (current, extra) => current + extra)], p);

        var length = LineSearch(x, change, direction[s] - direction[t], q);
        drop += length * (direction[s] - direction[t]);
        for (var e = 0; e < x.Length; e++)
        {
            x[e] += length * change[e];
        }

        return new(lower, upper);
    }

    /// <summary>−H⁻¹·gradient with t grounded, by an elimination that never subtracts, as H is very badly scaled.</summary>
    private double[] Descend(double[] stiffness, double[] excess)
    {
        using var weights = SquareMatrix.Filled(n, 0);

        // The target changes places with node 0, which is the one to be grounded.
        int[] place = [.. Enumerable.Range(0, n)];
        place[t] = 0;
        place[0] = t;
        foreach (var (e, edge) in problem.Edges.Index())
        {
            var i = place[edge.From];
            var j = place[edge.To];
            weights[Math.Max(i, j), Math.Min(i, j)] = stiffness[e] * edge.Affinity;
        }

        double[] values = [.. Enumerable.Range(0, n).Select(i => -excess[place[i]])];
        for (var k = n - 1; k > 0; k--)
        {
            var row = weights.Row(k)[..k];
            var pivot = TensorPrimitives.Sum<double>(row);
            weights[k, k] = pivot;
            for (var i = 0; i < k; i++)
            {
                if (row[i] > 0)
                {
                    TensorPrimitives.MultiplyAdd<double>(row[..i], row[i] / pivot, weights.Row(i)[..i], weights.Row(i)[..i]);
                    values[i] += row[i] / pivot * values[k];
                }
            }
        }

        values[0] = 0;
        for (var k = 1; k < n; k++)
        {
            values[k] = (values[k] + TensorPrimitives.Dot<double>(weights.Row(k)[..k], values.AsSpan(0, k))) / weights[k, k];
        }

        return [.. Enumerable.Range(0, n).Select(i => values[place[i]])];
    }

    /// <summary>Halves the step until the objective falls.</summary>
    private double LineSearch(double[] x, double[] change, double dropChange, double q)
    {
        var start = Cost(x, q) / q;
        for (var length = 1.0; length > 1e-15; length /= 2)
        {
            double[] moved = [.. x.Select((value, e) => value + (length * change[e]))];
            if ((Cost(moved, q) / q) - (length * dropChange) <= start * (1 + 1e-14))
            {
                return length;
            }
        }

        return 0;
    }

    private double Cost(double[] currents, double power) =>
        currents.Select((current, e) => Math.Pow(Math.Abs(current), power) / affinity[e]).Sum();

    private double[] Currents(double[] potential, double sign) =>
        [.. problem.Edges.Select(edge => sign * edge.Affinity * (potential[edge.From] - potential[edge.To]))];

    /// <summary>What leaves each node beyond what a unit flow from s to t should.</summary>
    private double[] Excess(double[] flow)
    {
        var excess = new double[n];
        excess[s] = -1;
        excess[t] = 1;
        foreach (var (e, edge) in problem.Edges.Index())
        {
            excess[edge.From] += flow[e];
            excess[edge.To] -= flow[e];
        }

        return excess;
    }
}
