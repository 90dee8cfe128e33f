using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using GraphDistances.Distances.Solvers;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Eight = System.Runtime.Intrinsics.Vector512<double>;
using Lanewise = System.Runtime.Intrinsics.Vector512;

namespace GraphDistances.Distances.Columns;

/// <summary>
/// L + Diag(leak), scaled to a unit diagonal: I − B − Bᵀ, with B the arcs to earlier nodes. It works on eight right-hand sides
/// at once, which fill one cache line for each node, so that they share each pass over the edges.
/// </summary>
internal sealed unsafe class ScaledSystem
{
    /// <summary>How many arcs ahead a node's cache line is asked for.</summary>
    private const int Ahead = 40;

    private readonly int n;
    private readonly Triangle earlier;
    private readonly Triangle later;

    /// <param name="graph">Its loops cancel in L.</param>
    /// <param name="roots">The root of each diagonal entry.</param>
    public ScaledSystem(Graph graph, double[] roots)
    {
        n = graph.NodeCount;
        earlier = new Triangle(graph.Arcs, roots, isEarlier: true);
        later = new Triangle(graph.Arcs, roots, isEarlier: false);
    }

    /// <summary>
    /// Turns right-hand sides into their residuals. One that is no more than the rounding of its node's value becomes 0, so that
    /// what is left shows the errors of far smaller values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractProduct(Eight* values, Eight* residuals)
    {
        for (var node = 0; node < n; node++)
        {
            var residual = later.AddRow(n - 1 - node, values, earlier.AddRow(node, values, residuals[node])) - values[node];
            var rounding = values[node] * (2 * Accuracy.OfSums(earlier.Count(node) + later.Count(n - 1 - node)));
            residuals[node] = Lanewise.AndNot(residual, Lanewise.LessThanOrEqual(Lanewise.Abs(residual), rounding));
        }
    }

    /// <summary>
    /// Conjugate gradients, preconditioned by symmetric Gauss–Seidel. In Eisenstat's form, a step needs only that pair of sweeps.
    /// </summary>
    /// <param name="work">Its residuals are the right-hand sides, and are used up. The solutions are left in it.</param>
    /// <param name="reduction">The share to which the residuals' norm must fall.</param>
    /// <param name="mostSteps">It stops after so many, and returns how many it took.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Solve(SolverSpace work, double reduction, int mostSteps)
    {
        var residuals = work.Residuals.Start;
        var solutions = work.Solutions.Start;
        var directions = work.Directions.Start;
        var backward = work.Backward.Start;
        var forward = work.Forward.Start;
        var squares = Eight.Zero;
        for (var node = 0; node < n; node++)
        {
            residuals[node] = earlier.AddRow(node, residuals, residuals[node]);
            squares += residuals[node] * residuals[node];
            solutions[node] = directions[node] = backward[node] = Eight.Zero;
        }

        var goal = squares * (reduction * reduction);
        var length = Eight.Zero;
        var keep = Eight.Zero;
        var steps = 0;
        for (; steps < mostSteps && Lanewise.GreaterThanAny(squares, goal); steps++)
        {
            // The last step's move is made here, where its direction is read anyway.
            for (var node = n - 1; node >= 0; node--)
            {
                solutions[node] += length * backward[node];
                var direction = residuals[node] + (keep * directions[node]);
                directions[node] = direction;
                backward[node] = later.AddRow(n - 1 - node, backward, direction);
            }

            var curvature = Eight.Zero;
            for (var node = 0; node < n; node++)
            {
                var sum = earlier.AddRow(node, forward, directions[node] - backward[node]);
                forward[node] = sum;
                curvature += directions[node] * (backward[node] + sum);
            }

            // A lane that has reached its goal, or had nothing to solve, stands still.
            var isOpen = Lanewise.GreaterThan(squares, goal) & Lanewise.GreaterThan(curvature, Eight.Zero);
            length = (squares / curvature) & isOpen;
            var before = squares;
            squares = Eight.Zero;
            for (var node = 0; node < n; node++)
            {
                var residual = residuals[node] - (length * (backward[node] + forward[node]));
                residuals[node] = residual;
                squares += residual * residual;
            }

            keep = (squares / before) & isOpen;
        }

        for (var node = 0; node < n; node++)
        {
            solutions[node] += length * backward[node];
        }

        return steps;
    }

    /// <summary>B or Bᵀ. The rows of Bᵀ are stored from the last node down, as its sweep goes that way.</summary>
    private sealed class Triangle
    {
        private readonly int[] starts;
        private readonly AlignedArray<int> targets;
        private readonly AlignedArray<double> weights;
        private readonly int* target;
        private readonly double* weight;

        public Triangle(Adjacency arcs, double[] roots, bool isEarlier)
        {
            var n = roots.Length;
            starts = new int[n + 1];
            targets = new((arcs.Count / 2) + Ahead);
            weights = new(arcs.Count / 2);
            target = targets.Start;
            weight = weights.Start;
            var count = 0;
            for (var row = 0; row < n; row++)
            {
                var node = isEarlier ? row : n - 1 - row;
                for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
                {
                    var other = arcs.Target[arc];
                    if (isEarlier ? other < node : other > node)
                    {
                        target[count] = other;
                        weight[count++] = arcs.Affinity[arc] / (roots[node] * roots[other]);
                    }
                }

                starts[row + 1] = count;
            }
        }

        public int Count(int row) => starts[row + 1] - starts[row];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Eight AddRow(int row, Eight* values, Eight sum)
        {
            var end = starts[row + 1];
            for (nint arc = starts[row]; arc < end; arc++)
            {
                if (Sse.IsSupported)
                {
                    Sse.Prefetch0(values + target[arc + Ahead]);
                }

                sum = Lanewise.MultiplyAddEstimate(Lanewise.Create(weight[arc]), values[target[arc]], sum);
            }

            return sum;
        }
    }
}

/// <summary>The vectors that one thread needs for a solve.</summary>
internal sealed class SolverSpace(int nodes)
{
    public AlignedArray<Eight> Residuals { get; } = new(nodes);

    public AlignedArray<Eight> Solutions { get; } = new(nodes);

    public AlignedArray<Eight> Directions { get; } = new(nodes);

    public AlignedArray<Eight> Backward { get; } = new(nodes);

    public AlignedArray<Eight> Forward { get; } = new(nodes);
}
