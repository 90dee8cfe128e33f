using System.Globalization;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A random connected graph, and the dice for the habits with which it is then written.</summary>
public sealed class Sample
{
    private static readonly string[] Trees =
        "Alder Birch Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan Spruce Teak Walnut Yew Érable".Split(' ');

    private readonly SeededRandom random;

    public Sample(SeededRandom random)
    {
        this.random = random;
        Size = Chance(0.85) ? 5 + random.Next(10) : 15 + random.Next(25);
        Names = DrawNames();
        var kind = random.Next(3);
        IsWeighted = kind > 0;
        double Weight() =>
            kind switch
            {
                0 => 1,
                1 => 1 + random.Next(9),
                _ => (1 + random.Next(400)) / 100.0,
            };

        // A random tree keeps it connected.
        var order = Shuffled(Enumerable.Range(0, Size));
        var pairs = new HashSet<(int, int)>();
        for (var at = 1; at < Size; at++)
        {
            var other = order[random.Next(at)];
            pairs.Add((Math.Min(other, order[at]), Math.Max(other, order[at])));
        }

        var density = Pick(0, 0.1, 0.3, 0.6, 1);
        pairs.UnionWith(Nodes.SelectMany(to => Enumerable.Range(0, to).Select(from => (from, to))).Where(_ => Chance(density)));
        var listed = Chance(0.5)
            ? [.. pairs.Order()]
            : Shuffled(pairs).Select(pair => Chance(0.5) ? pair : (pair.Item2, pair.Item1)).ToList();
        Edges = listed.ConvertAll(pair => (pair.Item1, pair.Item2, Weight()));
        Matrix = new double[Size, Size];
        foreach (var (from, to, weight) in Edges)
        {
            Matrix[from, to] = Matrix[to, from] = weight;
        }
    }

    public int Size { get; }

    /// <summary>What the reader should call the nodes.</summary>
    public string[] Names { get; private set; }

    public bool IsWeighted { get; }

    public List<(int From, int To, double Weight)> Edges { get; }

    public double[,] Matrix { get; }

    public IEnumerable<int> Nodes => Enumerable.Range(0, Size);

    public static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>For a layout that has no names.</summary>
    public void NumberFromOne() => Rename(node => Text(node + 1));

    public void Rename(Func<int, string> name) => Names = [.. Nodes.Select(name)];

    public bool Chance(double probability) => random.Next(1000) < 1000 * probability;

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next(int.MaxValue))];

    private string[] DrawNames()
    {
        string Word(int node) => Trees[node % Trees.Length] + new string('s', node / Trees.Length);
        var name = Pick<Func<int, string>>(
            node => Text(node),
            node => Text(node + 1),
            node => Text((100 * (node + 1)) + random.Next(100)),
            node => $"v{node + 1}",
            Word,
            node => Pick("", "", "Old ", "Great ") + Word(node)
        );
        return [.. Nodes.Select(name)];
    }
}
