using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances.Flows;

/// <summary>Solves several pairs of a <see cref="FlowProblem"/> at once, one to a vector lane. Each thread has its own.</summary>
internal interface IFlowSolver
{
    /// <summary>Brackets for the pairs of s and each of up to one target a lane. Some may not be tight.</summary>
    /// <param name="s">The source.</param>
    /// <param name="ends">The targets.</param>
    /// <param name="fields">A potential for each node, such that row s less row t is a first guess for the pair.</param>
    Bracket[] Solve(int s, ReadOnlySpan<int> ends, SquareMatrix fields);

    /// <summary>One lane's potential at a node, after <see cref="Solve"/>.</summary>
    double PotentialAt(int node, int lane);
}
