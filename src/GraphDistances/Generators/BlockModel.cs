using System.Globalization;
using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>
/// A stochastic block model: each pair is joined with one probability inside a block and another between blocks.
/// </summary>
/// <param name="Sizes">The number of nodes in each block. The blocks are the classes.</param>
/// <param name="Inside">The probability of an edge inside a block.</param>
/// <param name="Between">The probability of an edge between blocks.</param>
public sealed record BlockModel(IReadOnlyList<int> Sizes, double Inside, double Between) : IGraphGenerator
{
    /// <inheritdoc/>
    public Graph Generate(SeededRandom random) => Generate(random, _ => 1);

    /// <param name="random">The source of the draw.</param>
    /// <param name="affinity">Draws an edge's affinity, given whether it lies inside a block.</param>
    internal Graph Generate(SeededRandom random, Func<bool, double> affinity)
    {
        BadInputException.ThrowUnless(Sizes.Count > 0 && Sizes.Min() >= 1, "Give blocks of at least one node.");
        BadInputException.ThrowUnless(Inside >= 0 && Between >= 0, "Give probabilities of at least 0.");
        var nodes = Sizes.Sum(size => (long)size);
        BadInputException.ThrowUnless(nodes <= Limits.MatrixNodes, Limits.TooManyPairs(nodes));
        var pairsInside = Sizes.Sum(size => size * (size - 1.0) / 2);
        var expected = (Math.Min(1, Inside) * pairsInside) + (Math.Min(1, Between) * ((nodes * (nodes - 1.0) / 2) - pairsInside));
        BadInputException.ThrowUnless(expected <= Limits.GeneratedEdges, Limits.TooManyEdges($"About {expected:N0}"));
        int[] block = [.. Sizes.SelectMany((size, index) => Enumerable.Repeat(index + 1, size))];
        double Draw(int i, int j)
        {
            var isInside = block[i] == block[j];
            var probability = isInside ? Inside : Between;
            if (random.NextDouble() >= probability)
            {
                return 0;
            }

            return affinity(isInside);
        }

        var edges = ConnectedDraw.Of(block.Length, "Raise inside or between.", () => Draw);
        return new Graph(block.Length, edges, labels: block.Select(b => b.ToString(CultureInfo.InvariantCulture)));
    }
}
