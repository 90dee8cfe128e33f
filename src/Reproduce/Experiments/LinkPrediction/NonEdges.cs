using GraphDistances.Graphs;

namespace Reproduce.Experiments.LinkPrediction;

/// <summary>How the pairs are drawn that the hidden edges must beat.</summary>
/// <param name="Name">In manifests.</param>
/// <param name="Wording">To follow "drawn".</param>
/// <param name="Urn">The nodes of a training graph, each as often as its chance of being an end.</param>
internal sealed record NonEdges(string Name, string Wording, Func<Graph, IEnumerable<int>> Urn)
{
    public static NonEdges Uniform { get; } = new("uniform", "uniformly", train => Enumerable.Range(0, train.NodeCount));

    /// <summary>Uniform pairs mostly join nodes of low degree, so a method can beat them by knowing the degrees alone.</summary>
    public static NonEdges ByDegree { get; } = new("by-degree", "by degree", EndsOfEdges);

    /// <summary>Distinct pairs, each with its lower node first. In a two-mode graph, they join its sides.</summary>
    /// <param name="train">The training graph.</param>
    /// <param name="hidden">The edges that it lacks.</param>
    /// <param name="count">How many.</param>
    /// <param name="random">Their stream.</param>
    public (int, int)[] Draw(Graph train, IEnumerable<(int, int)> hidden, int count, SeededRandom random)
    {
        int[] firsts = [.. Urn(train).Where(node => train.Sides is null || train.Sides[node] > 0)];
        var seconds = train.Sides is null ? firsts : [.. Urn(train).Where(node => train.Sides[node] < 0)];
        var taken = hidden.ToHashSet();
        var pairs = new List<(int, int)>();
        for (var tries = 0L; pairs.Count < count; tries++)
        {
            if (firsts is [] || tries > 1e7 + (1e3 * count))
            {
                throw new BadInputException(
                    $"The graph is too dense for {count:N0} non-edges to be drawn {Wording}. Hide fewer edges."
                );
            }

            var s = firsts[random.Next(firsts.Length)];
            var t = seconds[random.Next(seconds.Length)];
            (s, t) = train.Sides is not null && s > t ? (t, s) : (s, t);
            if (s < t && train.Arcs.Between(s, t) == 0 && taken.Add((s, t)))
            {
                pairs.Add((s, t));
            }
        }

        return [.. pairs];
    }

    private static IEnumerable<int> EndsOfEdges(Graph graph) =>
        graph.Edges.Where(edge => edge.From != edge.To).SelectMany(edge => new[] { edge.From, edge.To });
}
