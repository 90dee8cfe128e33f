using System.Globalization;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Distances;

/// <summary>A distance, or dissimilarity, between all pairs of a graph's nodes.</summary>
public interface IDistance
{
    /// <summary>What holds on every graph, beyond symmetry and a zero diagonal.</summary>
    DistanceProperties Properties { get; }

    /// <summary>The matrix of all distances.</summary>
    /// <exception cref="BadInputException">The parameter cannot be used, at all or on this graph.</exception>
    SquareMatrix Compute(Graph graph);
}

/// <summary>What a distance promises.</summary>
[Flags]
public enum DistanceProperties
{
    /// <summary>Nothing more.</summary>
    None = 0,

    /// <summary>The triangle inequality holds.</summary>
    Metric = 1,

    /// <summary>Δ_st = Δ_sk + Δ_kt when every path from s to t passes through k.</summary>
    CutAdditive = 2,

    /// <summary>The square roots are distances between points of a Euclidean space.</summary>
    SquaredEuclidean = 4,
}

/// <summary>A distance that can be found among some nodes of a graph that is too large for a matrix of all pairs.</summary>
public interface IChosenNodesDistance : IDistance
{
    /// <summary>The rows and columns of these nodes in <see cref="IDistance.Compute"/>'s matrix, which is never formed.</summary>
    /// <param name="graph">The whole graph: paths lead through all of its nodes.</param>
    /// <param name="nodes">Two or more distinct nodes, numbered from 0, in the order of the result.</param>
    /// <exception cref="BadInputException">The nodes or the parameter cannot be used, or memory is lacking.</exception>
    SquareMatrix ComputeAmong(Graph graph, IReadOnlyList<int> nodes);
}

/// <summary>A distance that is made of a value each way. These, and no others, take a directed graph.</summary>
public interface IOneWayDistance : IChosenNodesDistance
{
    /// <summary>
    /// The value from each source, by row, to each target. The distance is the mean of both directions, or for a commute
    /// their sum.
    /// </summary>
    /// <param name="graph">Directed or not.</param>
    /// <param name="sources">Distinct nodes, numbered from 0; by default all.</param>
    /// <param name="targets">Likewise; by default the sources.</param>
    /// <exception cref="BadInputException">The nodes or the parameter cannot be used, or memory is lacking.</exception>
    double[,] ComputeOneWay(Graph graph, IReadOnlyList<int>? sources = null, IReadOnlyList<int>? targets = null);
}

/// <summary>The symbol and the valid range of a distance's parameter.</summary>
internal sealed record Parameter(string Symbol, double Low, double High, bool IncludesEnds)
{
    public bool IsWhole { get; init; }

    public string Range =>
        double.IsInfinity(High)
            ? string.Create(CultureInfo.InvariantCulture, $"{Symbol} > {Low}")
            : string.Create(CultureInfo.InvariantCulture, $"{Low} {Sign} {Symbol} {Sign} {High}");

    private char Sign => IncludesEnds ? '≤' : '<';

    public static Parameter Positive(string symbol) => new(symbol, 0, double.PositiveInfinity, false);

    public bool Allows(double value) => IncludesEnds ? value >= Low && value <= High : value > Low && value < High;

    public bool EndsAt(double value) => value == Low || value == High;

    public double Checked(double value) =>
        Allows(value) ? value : throw new BadInputException($"{Symbol} = {value} is out of range: use {Range}.");
}
