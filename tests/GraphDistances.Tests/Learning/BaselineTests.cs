using System.Text.Json.Nodes;
using GraphDistances.Distances;
using GraphDistances.Graphs;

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
}
