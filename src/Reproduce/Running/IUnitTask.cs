using Reproduce.Methods;

namespace Reproduce.Running;

/// <summary>What a unit does with its method's result. The runner knows no more of an experiment's work than this.</summary>
internal interface IUnitTask
{
    /// <summary>
    /// What its numbers depend on, beyond the graph, the grid point, the stage and the manifest's protocol: above all, its
    /// learner. Every field of these goes into the <see cref="CacheKey"/>.
    /// </summary>
    object?[] Settings(GridPoint point) => [];

    CostEstimate Cost(GridPoint point);

    /// <exception cref="BadInputException">No right numbers can be given, and so this one unit is refused.</exception>
    Measurements Run(MethodCall call);
}

/// <summary>What a unit's task takes, beyond computing the method's matrix.</summary>
internal sealed record CostEstimate
{
    /// <summary>Roughly, on one core.</summary>
    public double Seconds { get; init; }

    /// <summary>Further work that serves all the learner's values, such as Ward's trees. It has only one core.</summary>
    public double SharedSeconds { get; init; }

    /// <summary>The memory that it needs on the way.</summary>
    public double Bytes { get; init; }

    /// <summary>The n×n matrices that it holds at once, if they can be more than the method's.</summary>
    public int Matrices { get; init; }

    /// <summary>
    /// False if the method's matrix is never formed, so that the method takes time by the edges, and no memory.
    /// </summary>
    public bool HasMatrix { get; init; } = true;

    /// <summary>What the method takes on top of that, if it solves in the place of forming its matrix.</summary>
    public double SolverSeconds { get; init; }

    /// <summary>Whether it converts or searches the whole matrix, or else only looks up some entries.</summary>
    public bool ReadsAllPairs { get; init; } = true;

    /// <summary>How many numbers it keeps, in memory and in the cache.</summary>
    public double Numbers { get; init; } = 3;

    /// <summary>How many rows of <c>trials.csv</c> it leads to.</summary>
    public double Trials { get; init; } = 3;
}
