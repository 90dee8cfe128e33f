using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>Uniform points in the unit cube, joined where they are closer than a radius.</summary>
/// <param name="Nodes">The number of points.</param>
/// <param name="Dimensions">The cube's dimension.</param>
/// <param name="Radius">Points closer than this are joined.</param>
public sealed record GeometricGraph(int Nodes, int Dimensions, double Radius) : IGraphGenerator
{
    /// <inheritdoc/>
    public Graph Generate(SeededRandom random)
    {
        BadInputException.ThrowUnless(
            Nodes >= 2 && Dimensions >= 1 && Radius > 0,
            "Give two nodes or more, a dimension and a radius."
        );
        BadInputException.ThrowUnless(Nodes <= Limits.MatrixNodes, Limits.TooManyPairs(Nodes));
        return new Graph(Nodes, ConnectedDraw.Of(Nodes, "Raise radius.", () => ScatterPoints(random)));
    }

    /// <summary>Draws the points, and returns the affinity of any two.</summary>
    private Func<int, int, double> ScatterPoints(SeededRandom random)
    {
        var points = new double[Nodes][];
        for (var node = 0; node < Nodes; node++)
        {
            points[node] = [.. Enumerable.Range(0, Dimensions).Select(_ => random.NextDouble())];
        }

        return (i, j) => SquaredDistance(points[i], points[j]) < Radius * Radius ? 1 : 0;
    }

    private static double SquaredDistance(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var axis = 0; axis < a.Length; axis++)
        {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }

        return sum;
    }
}
