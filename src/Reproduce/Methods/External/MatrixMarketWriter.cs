using GraphDistances.Graphs;

namespace Reproduce.Methods.External;

/// <summary>A graph for another program: no names and no labels, only numbers from 1.</summary>
internal static class MatrixMarketWriter
{
    /// <summary>Every arc, from row to column, so that a program that reads it by hand cannot miss half of the graph.</summary>
    public static void Write(string path, Graph graph, double[] valueOfArc)
    {
        var arcs = graph.OutArcs;
        using var writer = new StreamWriter(path);
        writer.Write($"%%MatrixMarket matrix coordinate real general\n{graph.NodeCount} {graph.NodeCount} {arcs.Count}\n");
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var arc = arcs.Start[node]; arc < arcs.Start[node + 1]; arc++)
            {
                writer.Write($"{node + 1} {arcs.Target[arc] + 1} {valueOfArc[arc]}\n");
            }
        }
    }
}
