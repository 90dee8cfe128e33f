using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>Two columns, and how much they look like the two ends of edges.</summary>
internal sealed record ColumnPair(Column Source, Column Target)
{
    private const int FewRows = 1000;

    /// <summary>The share of the names in either column that are in both.</summary>
    public double Overlap()
    {
        var shared = Target.Names.Count(Source.Names.Contains);
        return (double)shared / (Source.Names.Count + Target.Names.Count - shared);
    }

    /// <summary>
    /// Whether <see cref="Overlap"/> is above 0. The first few sources nearly always show it, without a set of all.
    /// </summary>
    public bool SharesAName() => Source.Cells.Take(FewRows).ToHashSet().Overlaps(Target.Cells) || Overlap() > 0;

    /// <summary>Whether any name in either column is like this.</summary>
    public bool HasName(Func<string, bool> isLike) =>
        Source.Rows.Any(row => isLike(row[Source.Index]) || isLike(row[Target.Index]));

    public int Loops() => Source.Cells.Zip(Target.Cells).Count(ends => ends.First == ends.Second);

    /// <summary>What a real edge list has few of: loops, repeated rows, and pieces that hang loose.</summary>
    public int Faults()
    {
        var nodes = new Dictionary<string, int>();
        foreach (var name in Source.Names.Concat(Target.Names))
        {
            nodes.TryAdd(name, nodes.Count);
        }

        var components = new Components(nodes.Count);
        var seen = new HashSet<(int, int)>();
        var faults = 0;
        foreach (var (source, target) in Source.Cells.Zip(Target.Cells))
        {
            var from = nodes[Spelling.PlainNumber(source)];
            var to = nodes[Spelling.PlainNumber(target)];
            faults += from == to || !seen.Add((from, to)) ? 1 : 0;
            components.Join(from, to);
        }

        return faults + components.Count - 1;
    }

    /// <summary>1 2, 2 3, 3 4…: a path or a ring, whose first column is no row number.</summary>
    public bool IsChain() => Source.Cells.Skip(1).Zip(Target.Cells).All(cells => cells.First == cells.Second);
}
