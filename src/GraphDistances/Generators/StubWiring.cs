using GraphDistances.Graphs;

namespace GraphDistances.Generators;

/// <summary>
/// Joins nodes at random towards given degrees, with no loop and no double edge. Ends that find no partner are dropped.
/// </summary>
internal sealed class StubWiring(int nodeCount, SeededRandom random)
{
    private const int BlindDraws = 20;

    public HashSet<int>[] Neighbours { get; } = [.. Enumerable.Range(0, nodeCount).Select(_ => new HashSet<int>())];

    public List<Edge> Edges { get; } = [];

    public void Connect(List<int> nodes, Func<int, int> degree, Func<int, int, bool> mayJoin)
    {
        var wanted = nodes.ToDictionary(node => node, node => Math.Max(0, degree(node)));
        List<int> stubs = [.. nodes.SelectMany(node => Enumerable.Repeat(node, wanted[node]))];

        // The hubs choose first, while there are still enough partners for them.
        foreach (var node in nodes.OrderByDescending(node => wanted[node]).ToList())
        {
            bool Suits(int other) =>
                other != node && wanted[other] > 0 && !Neighbours[node].Contains(other) && mayJoin(node, other);
            while (wanted[node] > 0 && Draw(stubs, Suits, other => wanted[other] == 0) is { } other)
            {
                Neighbours[node].Add(other);
                Neighbours[other].Add(node);
                Edges.Add(new Edge(node, other));
                wanted[node]--;
                wanted[other]--;
            }

            wanted[node] = 0;
        }
    }

    private int? Draw(List<int> stubs, Func<int, bool> suits, Predicate<int> isFull)
    {
        var place = -1;
        for (var draw = 0; draw < BlindDraws && place < 0 && stubs.Count > 0; draw++)
        {
            var drawn = random.Next(stubs.Count);
            place = suits(stubs[drawn]) ? drawn : -1;
        }

        if (place < 0)
        {
            stubs.RemoveAll(isFull);
            int[] suitable = [.. Enumerable.Range(0, stubs.Count).Where(i => suits(stubs[i]))];
            if (suitable.Length == 0)
            {
                return null;
            }

            place = suitable[random.Next(suitable.Length)];
        }

        var partner = stubs[place];
        stubs[place] = stubs[^1];
        stubs.RemoveAt(stubs.Count - 1);
        return partner;
    }
}
