using GraphDistances.Generators;

namespace GraphDistances.Tests.Generators;

public class GeneratorTests
{
    private static readonly LfrBenchmark Paper = new(315, 12, 160, 0.2, 80, 80, OverlappingNodes: 5);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void LFR_graphs_are_simple_and_near_what_was_asked(ulong seed) =>
        Assert.All(
            [
                Paper,
                new LfrBenchmark(1000, 20, 50, 0.4, 20, 100, CommunityExponent: 1),
                new LfrBenchmark(500, 8, 40, 0.1, 30, 90, 3, 2, 50),
            ],
            settings =>
            {
                var graph = settings.Generate(new SeededRandom(seed), out var mixing);
                Assert.DoesNotContain(graph.Edges, edge => edge.From == edge.To);
                Assert.Equal(settings.AverageDegree, 2.0 * graph.EdgeCount / graph.NodeCount, 0.05 * settings.AverageDegree);
                Assert.Equal(settings.Mixing, mixing, 0.03);
                Assert.True(graph.Degrees.Max() <= settings.MaxDegree);
                Assert.Equal(settings.OverlappingNodes, graph.Labels.Count(label => label is null));
                Assert.All(graph.Labels.OfType<string>().CountBy(label => label), size =>
                    Assert.True(size.Value <= settings.MaxCommunity)
                );
            }
        );

    [Fact]
    public void Impossible_LFR_settings_are_refused_by_name() =>
        Assert.All(
            new (LfrBenchmark Settings, string Name)[]
            {
                (Paper with { MaxDegree = 400 }, "max-degree"),
                (Paper with { AverageDegree = 200 }, "average-degree"),
                (Paper with { AverageDegree = 1 }, "average-degree"),
                (Paper with { OverlappingNodes = 0 }, "min-community"),
                (Paper with { Mixing = 0 }, "mixing"),
                (Paper with { MinCommunity = 5, MaxCommunity = 8 }, "max-community"),
                (Paper with { Nodes = 1_000_000_000 }, "too many"),
            },
            bad =>
                Assert.Contains(
                    bad.Name,
                    Assert.Throws<BadInputException>(() => bad.Settings.Generate(new SeededRandom(1))).Message
                )
        );

    [Fact]
    public void A_block_model_has_its_densities()
    {
        var graph = new BlockModel([100, 100], 0.3, 0.05).Generate(new SeededRandom(1));
        var inside = graph.Edges.Count(edge => graph.Labels[edge.From] == graph.Labels[edge.To]);
        Assert.Equal(0.3, inside / 9900.0, 0.02);
        Assert.Equal(0.05, (graph.EdgeCount - inside) / 10000.0, 0.01);
        Assert.Contains(
            "between",
            Assert.Throws<BadInputException>(() => new BlockModel([5, 5], 1, 0).Generate(new SeededRandom(1))).Message
        );
    }

    [Fact]
    public void A_geometric_graph_on_a_line_has_its_density() =>
        Assert.Equal(
            1 - (0.8 * 0.8),
            new GeometricGraph(600, 1, 0.2).Generate(new SeededRandom(1)).EdgeCount / (300.0 * 599),
            0.02
        );
}
