using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>A model of random graphs.</summary>
public interface IGraphGenerator
{
    /// <summary>Draws until the graph is connected, up to 20 times.</summary>
    /// <exception cref="BadInputException">The settings allow no graph, or no draw was connected.</exception>
    Graph Generate(SeededRandom random);
}
