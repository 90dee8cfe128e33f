namespace Reproduce.Reports;

/// <summary>Panels in a grid, over one legend of all their named series.</summary>
internal sealed record Figure(string Name, string Caption, IReadOnlyList<Panel> Panels) : Exhibit(Name, Caption)
{
    /// <summary>By default, as square a grid as fits the width of a page.</summary>
    public int Columns { get; init; } = Math.Min(3, (int)Math.Ceiling(Math.Sqrt(Panels.Count)));

    /// <summary>In hundredths of an inch.</summary>
    public int Width { get; init; } = 630;

    /// <summary>Each column's share of the width; equal if left out.</summary>
    public IReadOnlyList<double>? ColumnShares { get; init; }

    public override string[] Extensions => ["pdf", "png", "svg"];

    /// <summary>All the words in it, without those that drawing adds.</summary>
    public string Text => string.Concat(Panels.SelectMany(panel => panel.Texts)) + Warning;
}

/// <summary>A chart; or, without axes, a map on which both directions have one scale.</summary>
internal sealed record Panel(string Title, Axis? X, Axis? Y, IReadOnlyList<Series> Series)
{
    /// <summary>Grey lines behind the series.</summary>
    public IReadOnlyList<(Point From, Point To)> Links { get; init; } = [];

    /// <summary>Named circles in front of them.</summary>
    public IReadOnlyList<NamedNode> Nodes { get; init; } = [];

    /// <summary>A heat map behind the series: a square of side 1 at each point, coloured by its value.</summary>
    public IReadOnlyList<(Point At, double Value)> Squares { get; init; } = [];

    /// <summary>If there is one, it is all that the panel shows.</summary>
    public RankDiagram? Ranks { get; init; }

    public IEnumerable<string?> Texts =>
        [
            Title,
            .. new[] { X, Y }.SelectMany(axis => (axis?.Ticks ?? []).Select(tick => tick.Text).Append(axis?.Label)),
            .. Series.Select(series => series.Name),
            .. Nodes.Select(node => node.Name),
            .. (Ranks?.Methods ?? []).Select(method => method.Label),
        ];
}

/// <summary>A critical-difference diagram. The methods are in the order of their mean ranks, the best first.</summary>
internal sealed record RankDiagram(IReadOnlyList<(string Label, double Rank, Style Style)> Methods, double CriticalDifference)
{
    /// <summary>Whether Friedman's test finds any difference. If not, no pair is told apart.</summary>
    public bool AnyDiffer { get; init; } = true;

    /// <summary>The places of the methods that are drawn. Too many for a page are shared out among several diagrams.</summary>
    public int[] Shown { get; init; } = [.. Enumerable.Range(0, Methods.Count)];

    /// <summary>The longest runs of methods whose ranks are all within the critical difference.</summary>
    public IEnumerable<(double From, double To)> Groups()
    {
        // A small table's critical difference is one that ranks can have exactly, so rounding must not decide.
        var reach = AnyDiffer ? CriticalDifference + 1e-9 : double.PositiveInfinity;
        var end = 0;
        foreach (var (first, method) in Methods.Index())
        {
            var last = Methods.Count(other => other.Rank <= method.Rank + reach) - 1;
            if (last > Math.Max(first, end))
            {
                yield return (method.Rank, Methods[last].Rank);
                end = last;
            }
        }
    }
}

internal sealed record NamedNode(Point At, string Name, bool IsMarked);

internal sealed record Axis(string Label, bool IsLogarithmic = false)
{
    /// <summary>Round numbers if left out.</summary>
    public IReadOnlyList<(double Value, string Text)>? Ticks { get; init; }

    /// <summary>What is shown; by default the data, with a margin.</summary>
    public (double Low, double High)? Limits { get; init; }

    /// <summary>Whether its ticks are names, one apart. None is left out, however little room there is.</summary>
    public bool HasNames { get; private init; }

    /// <summary>With the names at 0, 1, 2 and so on, times the direction.</summary>
    public static Axis OfNames(IReadOnlyList<string> names, int direction = 1) =>
        new("")
        {
            Ticks = [.. names.Select((name, i) => ((double)direction * i, name))],
            Limits = direction > 0 ? (-0.5, names.Count - 0.5) : (0.5 - names.Count, 0.5),
            HasNames = true,
        };
}

internal readonly record struct Point(double X, double Y, double Error = 0);

internal sealed record Series(string? Name, Style Style, IReadOnlyList<Point> Points, bool IsConnected = true);

internal enum Marker
{
    Circle,
    Square,
    TriangleUp,
    Diamond,
    TriangleDown,
    Plus,
    Cross,
    OpenCircle,
    OpenSquare,
    OpenTriangleUp,
    OpenDiamond,
    OpenTriangleDown,
    Star,
}

internal readonly record struct Style(string Colour, Marker Marker)
{
    /// <summary>
    /// Okabe and Ito's colours, then Tol's muted ones, which are both safe for colour-blind readers, and two more.
    /// </summary>
    private static readonly string[] Colours =
    [
        "#D55E00",
        "#0072B2",
        "#009E73",
        "#E69F00",
        "#CC79A7",
        "#56B4E9",
        "#000000",
        "#332288",
        "#882255",
        "#117733",
        "#999933",
        "#AA4499",
        "#44AA99",
        "#CC6677",
        "#661100",
        "#6699CC",
    ];

    public static int ColourCount => Colours.Length;

    /// <summary>The numbered styles all differ, as the counts of colours and of markers share no factor.</summary>
    public static int Count => Colours.Length * Enum.GetValues<Marker>().Length;

    public static Style Neutral => new("#666666", Marker.OpenCircle);

    public static Style Numbered(int index) =>
        new(Colours[index % Colours.Length], (Marker)(index % Enum.GetValues<Marker>().Length));
}
