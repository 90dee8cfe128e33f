using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>A model of random graphs.</summary>
public interface IGraphGenerator
{
    /// <summary>Draws until the graph is connected, up to 20 times.</summary>
    /// <exception cref="BadInputException">The settings allow no graph, or no draw was connected.</exception>
    Graph Generate(SeededRandom random);
}

internal static class ConnectedDraw
{
    private const int Attempts = 20;

    /// <summary>Draws an affinity for every pair, 0 for no edge, until the graph is connected.</summary>
    public static Edge[] Of(int nodes, string remedy, Func<Func<int, int, double>> newDraw)
    {
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var draw = newDraw();
            var edges = new List<Edge>();
            for (var i = 0; i < nodes; i++)
            {
                for (var j = i + 1; j < nodes; j++)
                {
                    var affinity = draw(i, j);
                    if (affinity > 0)
                    {
                        edges.Add(new Edge(i, j, affinity));
                    }
                }

                if (edges.Count > Limits.GeneratedEdges)
                {
                    throw new BadInputException(Limits.TooManyEdges($"Over {edges.Count:N0}"));
                }
            }

            Edge[] drawn = [.. edges];
            if (Components.Of(nodes, drawn).Count == 1)
            {
                return drawn;
            }
        }

        throw new BadInputException($"No connected graph came of {Attempts} draws. {remedy}");
    }
}
