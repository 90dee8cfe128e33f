using System.Globalization;
using GraphDistances.Graphs;
using static GraphDistances.BadInputException;

namespace GraphDistances.Generators;

/// <summary>
/// The benchmark graphs of Lancichinetti, Fortunato and Radicchi: power laws for degrees and community sizes, and a share
/// of each node's edges, the mixing, leading out of its communities. A node in two communities gets no label.
/// </summary>
/// <param name="Nodes">The number of nodes.</param>
/// <param name="AverageDegree">The mean degree.</param>
/// <param name="MaxDegree">The largest degree.</param>
/// <param name="Mixing">The share of a node's edges that leave its communities.</param>
/// <param name="MinCommunity">The size of the smallest community.</param>
/// <param name="MaxCommunity">The size of the largest community.</param>
/// <param name="DegreeExponent">The exponent of the degrees' power law, without its minus sign.</param>
/// <param name="CommunityExponent">The exponent of the community sizes' power law.</param>
/// <param name="OverlappingNodes">How many nodes sit in two communities.</param>
public sealed record LfrBenchmark(
    int Nodes,
    double AverageDegree,
    int MaxDegree,
    double Mixing,
    int MinCommunity,
    int MaxCommunity,
    double DegreeExponent = 2,
    double CommunityExponent = 1,
    int OverlappingNodes = 0
) : IGraphGenerator
{
    private const int Attempts = 20;

    private int Seats => Nodes + OverlappingNodes;

    /// <inheritdoc/>
    public Graph Generate(SeededRandom random) => Generate(random, out _);

    /// <summary>Draws a graph, and gives the mean share of a node's edges that really lead out of its communities.</summary>
    public Graph Generate(SeededRandom random, out double realisedMixing)
    {
        Check();
        var expected = Nodes * AverageDegree / 2;
        BadInputException.ThrowUnless(expected <= Limits.GeneratedEdges, Limits.TooManyEdges($"About {expected:N0}"));
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var degrees = Degrees(random);
            var (members, inner) = Seat(degrees, CommunitySizes(random), random);
            var communities = members
                .Index()
                .SelectMany(c => c.Item.Select(node => (node, c.Index)))
                .ToLookup(seat => seat.node, seat => seat.Index);
            int[][] own = [.. Enumerable.Range(0, Nodes).Select(node => communities[node].ToArray())];
            bool Apart(int a, int b) => !own[a].AsSpan().ContainsAny(own[b]);

            var wiring = new StubWiring(Nodes, random);
            members.ForEach(nodes => wiring.Connect(nodes, node => inner[node], (_, _) => true));
            wiring.Connect([.. Enumerable.Range(0, Nodes)], node => degrees[node] - wiring.Neighbours[node].Count, Apart);
            if (Components.Of(Nodes, [.. wiring.Edges]).Count == 1)
            {
                var labels = own.Select(c => c.Length == 1 ? (c[0] + 1).ToString(CultureInfo.InvariantCulture) : null);
                realisedMixing = wiring
                    .Neighbours.Select((others, node) => others.Count(other => Apart(node, other)) / (double)others.Count)
                    .Average();
                return new Graph(Nodes, wiring.Edges, labels: labels);
            }
        }

        throw new BadInputException($"No connected graph came of {Attempts} draws. Raise average-degree or mixing.");
    }

    /// <summary>The value below which this share of a continuous power law lies.</summary>
    private static double Quantile(double share, double low, double high, double exponent) =>
        Math.Abs(exponent - 1) < 1e-9
            ? low * Math.Pow(high / low, share)
            : low * Math.Pow(1 + (share * (Math.Pow(high / low, 1 - exponent) - 1)), 1 / (1 - exponent));

    private static int RoundAtRandom(double value, SeededRandom random) => (int)(value + random.NextDouble());

    /// <summary>One of the candidates, each as likely as it has tickets.</summary>
    private static int ByLottery(int[] candidates, Func<int, int> tickets, SeededRandom random)
    {
        var winning = random.Next(candidates.Sum(tickets));
        var place = 0;
        while (winning >= tickets(candidates[place]))
        {
            winning -= tickets(candidates[place]);
            place++;
        }

        return candidates[place];
    }

    private void Check()
    {
        ThrowUnless(Nodes <= Limits.MatrixNodes, Limits.TooManyPairs(Nodes));
        ThrowUnless(
            MaxDegree >= 1 && MinCommunity >= 2 && OverlappingNodes >= 0,
            "max-degree must be at least 1, min-community at least 2, and overlapping-nodes at least 0."
        );
        ThrowUnless(MaxDegree < Nodes, $"max-degree must be below nodes ({Nodes}).");
        ThrowUnless(AverageDegree <= MaxDegree, $"average-degree must be at most max-degree ({MaxDegree}).");
        ThrowUnless(
            MeanDegree(1) <= AverageDegree,
            $"average-degree must be at least {MeanDegree(1):0.0#} with this max-degree and degree-exponent."
        );
        ThrowUnless(Mixing is > 0 and <= 1, "mixing must be above 0, or the communities are not connected, and at most 1.");
        ThrowUnless(OverlappingNodes <= Nodes, $"overlapping-nodes must be at most nodes ({Nodes}).");
        ThrowUnless(
            MinCommunity <= MaxCommunity && MaxCommunity < Nodes,
            "min-community must be at most max-community, and that below nodes."
        );
        ThrowUnless(
            Seats / MinCommunity * (long)MaxCommunity >= Seats,
            $"No number of communities between min-community and max-community in size holds nodes + overlapping-nodes = {Seats}."
        );
        ThrowUnless(
            (1 - Mixing) * AverageDegree < MaxCommunity - 1,
            "The communities are too small for the edges inside them. Raise max-community, or lower average-degree."
        );
    }

    private double MeanDegree(double least) =>
        Enumerable.Range(0, 1000).Average(i => Quantile((i + 0.5) / 1000, least, MaxDegree, DegreeExponent));

    /// <summary>
    /// One draw from each slice of the distribution, which keeps the mean near its target despite the heavy tail.
    /// </summary>
    private int[] Degrees(SeededRandom random)
    {
        double low = 1;
        double high = MaxDegree;
        while (high - low > 1e-4)
        {
            var middle = (low + high) / 2;
            if (MeanDegree(middle) < AverageDegree)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return
        [
            .. random
                .Permutation(Nodes)
                .Select(slice =>
                    Math.Min(
                        MaxDegree,
                        RoundAtRandom(Quantile((slice + random.NextDouble()) / Nodes, low, MaxDegree, DegreeExponent), random)
                    )
                ),
        ];
    }

    private List<int> CommunitySizes(SeededRandom random)
    {
        var sizes = new List<int>();
        var total = 0;
        while (total < Seats && sizes.Count < Seats / MinCommunity)
        {
            sizes.Add(
                Math.Min(MaxCommunity, (int)Quantile(random.NextDouble(), MinCommunity, MaxCommunity + 1, CommunityExponent))
            );
            total += sizes[^1];
        }

        for (var c = 0; total != Seats; c = (c + 1) % sizes.Count)
        {
            var size = Math.Clamp(sizes[c] + Math.Sign(Seats - total), MinCommunity, MaxCommunity);
            total = total + size - sizes[c];
            sizes[c] = size;
        }

        return sizes;
    }

    /// <summary>
    /// Seats each node in a community that has room for its inner edges, or failing that in the largest one left.
    /// </summary>
    private (List<List<int>> Members, int[] Inner) Seat(int[] degrees, List<int> sizes, SeededRandom random)
    {
        var seats = new int[Nodes];
        Array.Fill(seats, 1);
        foreach (var node in random.Permutation(Nodes)[..OverlappingNodes])
        {
            seats[node] = 2;
        }

        int[] inner = [.. degrees.Select((degree, node) => RoundAtRandom((1 - Mixing) * degree / seats[node], random))];
        var members = sizes.ConvertAll(_ => new List<int>());
        foreach (
            var node in Enumerable.Range(0, Nodes).OrderByDescending(node => seats[node]).ThenByDescending(node => inner[node])
        )
        {
            for (var seat = 0; seat < seats[node]; seat++)
            {
                bool HasRoom(int c) => members[c].Count < sizes[c] && members[c].LastOrDefault(-1) != node;
                int[] open = [.. Enumerable.Range(0, sizes.Count).Where(HasRoom)];
                ThrowUnless(
                    open.Length > 0,
                    "Too many nodes must sit in two communities. Lower overlapping-nodes or max-community."
                );
                var needed = Math.Min(inner[node] + 1, open.Max(c => sizes[c]));
                int[] fitting = [.. open.Where(c => sizes[c] >= needed)];
                var chosen = ByLottery(fitting, c => sizes[c] - members[c].Count, random);
                members[chosen].Add(node);
            }
        }

        return (members, inner);
    }
}
