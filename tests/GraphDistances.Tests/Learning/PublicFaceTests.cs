using GraphDistances.Distances;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using GraphDistances.Statistics;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.Learning;

/// <summary>What a user of the package can give it that the tool never does.</summary>
public class PublicFaceTests
{
    private static readonly SquareMatrix Line = new(new double[,] { { 0, 1, 3 }, { 1, 0, 2 }, { 3, 2, 0 } });

    [Fact]
    public void Matrices_go_to_MathNet_and_back_with_rows_as_rows()
    {
        var theirs = Matrix<double>.Build.DenseOfArray(new double[,] { { 1, 2 }, { 3, 4 } });
        Assert.Equal(2, SquareMatrix.FromMathNet(theirs)[0, 1]);
        Assert.Equal(theirs, SquareMatrix.FromMathNet(theirs).ToMathNet());
    }

    [Fact]
    public void A_graph_goes_to_MathNet_and_back_and_its_resistance_is_that_of_the_pseudoinverse()
    {
        var graph = Samples.RandomGraph(12, 1, 0.3);
        var affinities = graph.ToMathNet();
        var again = Graph.FromMathNet(affinities);
        Assert.Equal(graph.Edges.Select(edge => new Edge(edge.From, edge.To, edge.Affinity)), again.Edges);
        Assert.Equal(again.Edges, Graph.FromMathNet(Matrix<double>.Build.DenseOfMatrix(affinities)).Edges);

        var laplacian = Matrix<double>.Build.DenseOfDiagonalVector(affinities.RowSums()) - affinities;
        var pseudoinverse = (laplacian + (1.0 / 12)).Inverse() - (1.0 / 12);
        var kernel = KernelKMeans.KernelOf(new Resistance().Compute(again)).ToMathNet();
        Assert.True((kernel - pseudoinverse).FrobeniusNorm() < 1e-10);
    }

    [Fact]
    public void The_kernel_leaves_the_distances_as_they_are()
    {
        var distances = new Hops().Compute(Samples.RandomGraph(8, 1, 0.3));
        var before = distances.ToArray();
        KernelKMeans.KernelOf(distances);
        Assert.Equal(before, distances.ToArray());
    }

    [Fact]
    public void A_matrix_that_is_symmetric_but_for_rounding_is_taken()
    {
        // The two halves lie on either side of a step of the rounding that finds ties.
        var step = 1 + Math.ScaleB(1, -31);
        var distances = new SquareMatrix(new[,] { { 0, Math.BitDecrement(step), 3 }, { step, 0, 2 }, { 3, 2, 0 } });
        Assert.Equal(["a", "a", "b"], PropagatingNearestNeighbour.Classify(distances, ["a", null, "b"], new SeededRandom(1)));
    }

    [Fact]
    public void What_cannot_be_used_is_refused_with_its_cause()
    {
        var random = new SeededRandom(1);
        var directed = new SquareMatrix(new double[,] { { 0, 1 }, { 2, 0 } });
        var broken = new SquareMatrix(new[,] { { 0, double.NaN }, { double.NaN, 0 } });
        (string Cause, Func<object> Call)[] calls =
        [
            ("not symmetric", () => new KernelKMeans(directed, 2)),
            ("not symmetric", () => KernelKMeans.KernelOf(directed)),
            ("not symmetric", () => Graph.FromMathNet(directed.ToMathNet())),
            ("not symmetric", () => Graph.FromMathNet(Matrix<double>.Build.SparseOfArray(new double[,] { { 0, 0 }, { 1, 0 } }))),
            ("not square", () => SquareMatrix.FromMathNet(Matrix<double>.Build.Dense(2, 3))),
            ("finite", () => ClassicalScaling.Embed(broken, 1)),
            ("1 to 3 dimensions", () => ClassicalScaling.Embed(Line, 4)),
            ("1 to 3 clusters", () => new KernelKMeans(Line, 4)),
            ("one start", () => new KernelKMeans(Line, 2).BestOf(0, random)),
            ("at least one node", () => PropagatingNearestNeighbour.Classify(Line, [null, null, null], random)),
            ("for each node", () => PropagatingNearestNeighbour.Classify(Line, ["a"], random)),
            ("whole numbers", () => NodeSplit.Folds(new Graph(2, [new(0, 1)], null, ["a", "b"]), 2, 0.3, random)),
            ("fewer labelled nodes", () => NodeSplit.Folds(new Graph(2, [new(0, 1)], null, ["a", null]), 2, 0.5, random)),
            ("for each node", () => Agreement.AdjustedRandIndex([0, 1], [0])),
            ("No node has a class", () => Agreement.NormalizedMutualInformation([0, 1], [-1, -1])),
            ("at least one node", () => new BlockModel([5, -1], 0.5, 0.5).Generate(random)),
            ("two nodes", () => new GeometricGraph(-1, 2, 0.5).Generate(random)),
            ("min-community at least 2", () => new LfrBenchmark(50, 5, 10, 0.2, 0, 20).Generate(random)),
        ];
        Assert.All(calls, one => Assert.Contains(one.Cause, Assert.Throws<BadInputException>(one.Call).Message));
    }
}
