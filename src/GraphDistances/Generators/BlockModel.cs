using System.Globalization;
using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>A stochastic block model: each pair is joined with one probability inside a block and another between blocks.</summary>
internal sealed record BlockModel(int[] Sizes, double Inside, double Between)
{
    /// <param name="random">The source of the draw.</param>
    /// <param name="affinity">Draws an edge's affinity, given whether it lies inside a block; 1 if left out.</param>
    public Graph Generate(SeededRandom random, Func<bool, double>? affinity = null)
    {
        var nodes = Sizes.Sum(size => (long)size);
        BadInputException.ThrowUnless(nodes <= Limits.Nodes, Limits.TooManyNodes(nodes));
        int[] block = [.. Sizes.SelectMany((size, index) => Enumerable.Repeat(index + 1, size))];
        double Draw(int i, int j)
        {
            var isInside = block[i] == block[j];
            var probability = isInside ? Inside : Between;
            if (random.NextDouble() >= probability)
            {
                return 0;
            }

            return affinity?.Invoke(isInside) ?? 1;
        }

        var edges = ConnectedDraw.Of(block.Length, "Raise inside or between.", () => Draw);
        return new Graph(block.Length, edges, labels: block.Select(b => b.ToString(CultureInfo.InvariantCulture)));
    }
}
