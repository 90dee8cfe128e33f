using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Graphs;
using MathNet.Numerics.LinearAlgebra;

namespace GraphDistances.Tests.Learning;

/// <summary>Label spreading and the spectral kernel.</summary>
public class BaselineTests
{
    internal static readonly JsonNode Expected = JsonNode.Parse(File.ReadAllText(Checkout.TestData("reference/baselines.json")))!;

    private static readonly Graph Stored = new(
        9,
        Expected["edges"]!.AsArray().Select(edge => new Edge((int)edge![0]! - 1, (int)edge[1]! - 1, (double)edge[2]!))
    );

    [Fact]
    public void Label_spreading_is_NumPys()
    {
        var expected = Expected["label-spreading"]!;
        var kernel = new LabelSpreadingKernel((double)expected["parameter"]!).Compute(Stored);
        Samples.AssertClose((s, t) => (double)expected["kernel"]![s]![t]!, kernel, 1e-9);
    }

    [Fact]
    public void The_spectral_kernel_is_NumPys()
    {
        var expected = Expected["spectral"]!;
        var kernel = new SpectralKernel((int)expected["parameter"]!).Compute(Stored);
        Samples.AssertClose((s, t) => (double)expected["kernel"]![s]![t]!, kernel, 1e-8);
    }

    [Theory]
    [InlineData(150, 0.3, 2)]
    [InlineData(150, 0.01, 7)]
    [InlineData(200, 0, 4)]
    [InlineData(20, 0.3, 20)]
    public void It_is_that_of_all_the_Laplacians_eigenvectors(int nodes, double density, int dimensions)
    {
        var graph = Samples.RandomGraph(nodes, 3, density);
        var roots = Matrix<double>.Build.DenseOfDiagonalArray(Array.ConvertAll(graph.Degrees, degree => 1 / Math.Sqrt(degree)));
        var all = (-roots * graph.ToMathNet() * roots).Evd(Symmetricity.Symmetric).EigenVectors;
        var vectors = all.SubMatrix(0, nodes, 0, dimensions).NormalizeRows(2);
        var kernel = new SpectralKernel(dimensions).Compute(graph).ToMathNet();
        Assert.InRange((kernel - vectors.TransposeAndMultiply(vectors)).Enumerate().Max(Math.Abs), 0, 1e-7);
    }

    /// <summary>The second and third eigenvalues are equal, and so are the next two. They are only 1e-4 apart.</summary>
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void On_a_long_ring_equal_eigenvalues_are_used_all_or_none(int dimensions)
    {
        const int Nodes = 700;
        var ring = new Graph(Nodes, Enumerable.Range(0, Nodes).Select(node => new Edge(node, (node + 1) % Nodes)));
        var kernel = new SpectralKernel(dimensions).Compute(ring);
        Assert.All(Enumerable.Range(0, Nodes), t => Assert.Equal((1 + (2 * Math.Cos(Math.Tau * t / Nodes))) / 3, kernel[0, t], 1e-7));
        Assert.Contains("so symmetric", Assert.Throws<BadInputException>(() => new SpectralKernel(2).Compute(ring)).Message);
    }

    [Fact]
    public void What_chance_or_rounding_would_decide_is_refused()
    {
        static string Refusal(int dimensions, Graph graph) =>
            Assert.Throws<BadInputException>(() => new SpectralKernel(dimensions).Compute(graph)).Message;
        static IEnumerable<Edge> ToEarlier(int node) => Enumerable.Range(0, node).Select(other => new Edge(other, node));
        Assert.Contains("so symmetric", Refusal(5, new Graph(300, Enumerable.Range(1, 299).Select(leaf => new Edge(0, leaf)))));
        Assert.Contains("so symmetric", Refusal(5, new Graph(300, Enumerable.Range(0, 300).SelectMany(ToEarlier))));
        Assert.Contains("9 connected nodes have no 10", Refusal(10, Stored));
        Assert.Contains("Node 10 is tied so weakly", Refusal(2, new Graph(10, [.. Stored.Edges, new Edge(0, 9, 1e-20)])));
    }
}
