using System.Runtime.InteropServices;
using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>Turns a file's entries into one undirected edge for each pair, or says why it cannot.</summary>
internal sealed class EdgeMerging(RawGraph raw)
{
    /// <summary>A matrix that is symmetric but for rounding is symmetric.</summary>
    private const double Rounding = 1e-12;

    private readonly ReadOptions options = raw.Options;
    private int repeats;
    private int bothWays;
    private int symmetrised;

    private bool HasCosts =>
        options.Weights == WeightMeaning.Costs || raw.Edges.TrueForAll(edge => double.IsNaN(edge.Weight) && edge.Cost > 0);

    public Edge[] Merge()
    {
        if (options.SumRepeated && options.KeepCheapest)
        {
            throw raw.File.Error(
                "repeated edges cannot both be added up and have the cheapest kept. Give one of the two options."
            );
        }

        var zeros = options.Weights == WeightMeaning.Costs ? 0 : raw.Edges.RemoveAll(edge => edge.Weight == 0);
        var tiny = options.Weights == WeightMeaning.Costs ? 0 : raw.Edges.RemoveAll(edge => double.IsSubnormal(edge.Weight));
        var entries = CollectionsMarshal.AsSpan(raw.Edges);

        // By pair, and within a pair in the order of the file.
        var order = SortByEnd(SortByEnd([.. Enumerable.Range(0, entries.Length)], lower: false), lower: true);
        var edges = new List<Edge>();
        for (var i = 0; i < order.Length;)
        {
            RawEdge? forth = null;
            RawEdge? back = null;
            var first = entries[order[i]];
            for (; i < order.Length && HaveSameEnds(entries[order[i]], first); i++)
            {
                var entry = entries[order[i]];
                if (entry.From == first.From)
                {
                    forth = forth is { } earlier ? Repeat(earlier, entry) : entry;
                }
                else
                {
                    back = back is { } earlier ? Repeat(earlier, entry) : entry;
                }
            }

            edges.Add(Join(forth ?? first, back));
        }

        Note(zeros, "edges of weight 0 dropped");
        Note(tiny, "affinities below 2.2e-308 taken as no edge");
        Note(repeats, RepeatsNote());
        Note(bothWays, "edges listed both ways merged");
        Note(symmetrised, $"pairs symmetrised by their {options.Symmetrise?.ToString().ToLowerInvariant()}");
        WarnIfProbablyDirected(edges.Count(edge => edge.From != edge.To));
        return [.. edges];
    }

    private static int End(in RawEdge edge, bool lower) => edge.From < edge.To == lower ? edge.From : edge.To;

    private static bool Same(double a, double b) => a.Equals(b) || Math.Abs(a - b) <= Rounding * a;

    private static bool Same(RawEdge a, RawEdge b) => Same(a.Weight, b.Weight) && Same(a.Cost, b.Cost);

    private static bool HaveSameEnds(in RawEdge a, in RawEdge b) =>
        End(a, lower: true) == End(b, lower: true) && End(a, lower: false) == End(b, lower: false);

    private static string Shown(RawEdge edge)
    {
        if (double.IsNaN(edge.Cost))
        {
            return double.IsNaN(edge.Weight) ? "1" : $"{edge.Weight}";
        }

        return double.IsNaN(edge.Weight) ? $"cost {edge.Cost}" : $"{edge.Weight} with cost {edge.Cost}";
    }

    /// <summary>A stable counting sort of positions in the list of entries.</summary>
    private int[] SortByEnd(int[] order, bool lower)
    {
        var entries = CollectionsMarshal.AsSpan(raw.Edges);
        var next = new int[raw.Names.Count + 1];
        var sorted = new int[order.Length];
        foreach (ref var entry in entries)
        {
            next[End(entry, lower) + 1]++;
        }

        for (var node = 1; node < next.Length; node++)
        {
            next[node] += next[node - 1];
        }

        foreach (var position in order)
        {
            sorted[next[End(entries[position], lower)]++] = position;
        }

        return sorted;
    }

    private void Note(int count, string what)
    {
        if (count > 0)
        {
            raw.Notes.Add($"{what} ({count:N0})");
        }
    }

    private void WarnIfProbablyDirected(int pairs)
    {
        if (!raw.ListsNodes && bothWays > 0 && bothWays < pairs)
        {
            raw.Warnings.Add(
                $"only {bothWays:N0} of the {pairs:N0} edges are listed both ways, so the graph is probably directed. "
                    + "Each pair was read as one edge; to say how directions are joined, "
                    + $"use {RawGraph.Option("symmetrise", "max")}, mean or sum."
            );
        }
    }

    private string RepeatsNote()
    {
        if (options.KeepCheapest)
        {
            return "repeated edges dropped for the cheapest";
        }

        return options.SumRepeated ? "repeated edges summed" : "equal repeated edges merged";
    }

    private RawEdge Repeat(RawEdge first, RawEdge again)
    {
        repeats++;
        if (options.KeepCheapest)
        {
            return Interpret(again).Cost < Interpret(first).Cost ? again : first;
        }

        if (!options.SumRepeated)
        {
            return Same(first, again) ? first : throw Repeated(first, again);
        }

        if (double.IsNaN(first.Weight) && !double.IsNaN(first.Cost))
        {
            return first with { Cost = first.Cost + again.Cost };
        }

        // The mean cost by affinity keeps the cost that a random walker expects.
        var a = double.IsNaN(first.Weight) ? 1 : first.Weight;
        var b = double.IsNaN(again.Weight) ? 1 : again.Weight;
        return first with { Weight = a + b, Cost = ((a * first.Cost) + (b * again.Cost)) / (a + b) };
    }

    private Edge Join(RawEdge forth, RawEdge? back)
    {
        if (forth.From == forth.To)
        {
            return Interpret(forth);
        }

        if (options.Symmetrise is { } how && (forth.IsDirected || back is not null || raw.Edges[0].IsDirected))
        {
            return Symmetrise(forth, back, how);
        }

        if (forth.IsDirected && !(back is { } mirror && Same(forth, mirror)))
        {
            throw NotSymmetric(forth, back);
        }

        if (back is not { } second || forth.IsDirected)
        {
            return Interpret(forth);
        }

        if (options.SumRepeated || !Same(forth, second))
        {
            return Interpret(Repeat(forth, second));
        }

        bothWays++;
        return Interpret(forth);
    }

    private Edge Symmetrise(RawEdge forth, RawEdge? back, Symmetrisation how)
    {
        symmetrised++;
        var one = Interpret(forth);
        var other = back is { } given ? Interpret(given) : one with { Affinity = 0 };
        var sum = one.Affinity + other.Affinity;
        var affinity = how switch
        {
            Symmetrisation.Max => Math.Max(one.Affinity, other.Affinity),
            Symmetrisation.Sum => sum,
            _ => sum / 2,
        };
        var hasOwnCost = !double.IsNaN(forth.Weight) && !double.IsNaN(forth.Cost);
        var cost = hasOwnCost ? ((one.Affinity * one.Cost) + (other.Affinity * other.Cost)) / sum : 1 / affinity;
        return Checked(new Edge(one.From, one.To, affinity, cost), forth.Line);
    }

    private Edge Interpret(RawEdge edge)
    {
        var weight = edge.Weight;
        var cost = edge.Cost;
        if (options.Weights == WeightMeaning.Costs && !double.IsNaN(weight))
        {
            if (!double.IsNaN(cost))
            {
                throw raw.File.Error(
                    edge.Line,
                    "the edges have a cost of their own, so their weights cannot be costs too. Leave out `weights costs`."
                );
            }

            cost = weight;
            weight = double.NaN;
        }

        var affinity = weight;
        if (double.IsNaN(weight))
        {
            affinity = double.IsNaN(cost) ? 1 : 1 / cost;
        }

        return Checked(new(edge.From, edge.To, affinity, double.IsNaN(cost) ? 1 / affinity : cost), edge.Line);
    }

    /// <summary>Adding up the lengths of two parallel streets would make the way longer than either.</summary>
    private BadInputException Repeated(RawEdge first, RawEdge again)
    {
        var remedy = HasCosts
            ? $"Keep one, or the shortest of such parallel edges with {RawGraph.Option("keep-cheapest")}."
            : $"Keep one, or add them up with {RawGraph.Option("sum-repeated")}.";
        var ifDirected = first.From == again.From || HasCosts ? "" : " If the graph is directed, use --symmetrise mean.";
        return raw.File.Error(
            again.Line,
            $"the edge {raw.Pair(first.From, first.To)} is {Shown(first)} on line {first.Line} and {Shown(again)} on line "
                + $"{again.Line}. "
                + remedy
                + ifDirected
        );
    }

    /// <summary>The mean would halve the weights of a half matrix, and double the length of a one-way street.</summary>
    private BadInputException NotSymmetric(RawEdge forth, RawEdge? back)
    {
        var arcs = raw.Edges.Select(edge => (edge.From, edge.To)).ToHashSet();
        var hasChoice = !HasCosts && arcs.Any(arc => arc.From != arc.To && arcs.Contains((arc.To, arc.From)));
        return raw.File.Error(
            forth.Line,
            $"the graph is not symmetric: {raw.Names[forth.From]} → {raw.Names[forth.To]} is {Shown(forth)}, but the way back is "
                + $"{(back is { } other ? Shown(other) : "missing")}. These distances need an undirected graph: "
                + $"use {RawGraph.Option("symmetrise", "max")}{(hasChoice ? ", mean or sum" : "")}."
        );
    }

    private Edge Checked(Edge edge, int line) =>
        double.IsNormal(edge.Affinity) && double.IsNormal(edge.Cost)
            ? edge
            : throw raw.File.Error(
                line,
                $"the edge {raw.Pair(edge.From, edge.To)} would have affinity {edge.Affinity} and cost {edge.Cost}. "
                    + "Both must be positive and finite: correct or remove it."
            );
}
