using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>Turns a file's entries into one edge for each pair, or one arc for each direction, or says why it cannot.</summary>
internal sealed class EdgeMerging(RawGraph raw)
{
    /// <summary>A matrix that is symmetric but for rounding is symmetric.</summary>
    private const double Rounding = 1e-12;

    private readonly ReadOptions options = raw.Options;
    private readonly EdgeWeights weights = new(raw);
    private int repeats;
    private int bothWays;
    private int symmetrised;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Edge[] Merge()
    {
        if (options.SumRepeated && options.KeepCheapest)
        {
            throw raw.File.Error(
                "repeated edges cannot both be added up and have the cheapest kept. Give one of the two options."
            );
        }

        if (options.Directed && (options.Symmetrise is not null || options.AllComponents))
        {
            var other = options.AllComponents ? "all-components" : "symmetrise";
            throw raw.File.Error($"`directed` and `{other}` cannot both hold. Give one of the two options.");
        }

        weights.DropThoseThatAreNoEdge();
        if (options.Directed)
        {
            DoubleUndirectedEdges();
        }

        var entries = CollectionsMarshal.AsSpan(raw.Edges);
        var order = PairOrder.Of(raw);
        var edges = GC.AllocateUninitializedArray<Edge>(order.Length);
        var count = 0;
        for (var i = 0; i < order.Length;)
        {
            RawEdge? forth = null;
            RawEdge? back = null;
            var first = entries[order[i]];
            for (; i < order.Length && PairOrder.HaveSameEnds(entries[order[i]], first); i++)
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

            edges[count++] = options.Directed ? weights.Interpret(forth!.Value) : Join(forth ?? first, back);
            if (options.Directed && back is { } arc)
            {
                edges[count++] = weights.Interpret(arc);
            }
        }

        raw.Note(repeats, RepeatsNote());
        raw.Note(bothWays, "edges listed both ways merged");
        raw.Note(symmetrised, $"pairs symmetrised by their {options.Symmetrise?.ToString().ToLowerInvariant()}");
        Array.Resize(ref edges, count);
        WarnIfProbablyDirected(edges.Count(edge => edge.From != edge.To));
        weights.RefuseDistancesAsAffinities(edges);
        return edges;
    }

    private static bool Same(double a, double b) => a.Equals(b) || Math.Abs(a - b) <= Rounding * a;

    private static bool Same(RawEdge a, RawEdge b) => Same(a.Weight, b.Weight) && Same(a.Cost, b.Cost);

    private static string Shown(RawEdge edge)
    {
        if (double.IsNaN(edge.Cost))
        {
            return double.IsNaN(edge.Weight) ? "1" : $"{edge.Weight}";
        }

        return double.IsNaN(edge.Weight) ? $"cost {edge.Cost}" : $"{edge.Weight} with cost {edge.Cost}";
    }

    /// <summary>An edge that the file calls undirected is an arc each way.</summary>
    private void DoubleUndirectedEdges()
    {
        var undirected = raw.Edges.FindAll(edge => !edge.IsDirected && edge.From != edge.To);
        raw.Edges.AddRange(undirected.Select(edge => edge with { From = edge.To, To = edge.From }));
        raw.Note(undirected.Count, "undirected edges taken both ways");
    }

    private void WarnIfProbablyDirected(int pairs)
    {
        if (!raw.ListsNodes && bothWays > 0 && bothWays < pairs)
        {
            raw.Warnings.Add(
                $"only {bothWays:N0} of the {pairs:N0} edges are listed both ways, so the graph is probably directed. "
                    + "Each pair was read as one edge; to say how directions are joined, "
                    + $"use {Wording.Option("symmetrise", "max")}, mean or sum. To keep them, use {Wording.Option("directed")}."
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
            return weights.Interpret(again).Cost < weights.Interpret(first).Cost ? again : first;
        }

        if (!options.SumRepeated)
        {
            return Same(first, again) && !raw.IsMultigraph ? first : throw Repeated(first, again);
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
            return weights.Interpret(forth);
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
            return weights.Interpret(forth);
        }

        if (options.SumRepeated || !Same(forth, second) || raw.GivesEachEdgeOnce)
        {
            return weights.Interpret(Repeat(forth, second));
        }

        bothWays++;
        return weights.Interpret(forth);
    }

    private Edge Symmetrise(RawEdge forth, RawEdge? back, Symmetrisation how)
    {
        symmetrised++;
        var one = weights.Interpret(forth);
        var other = back is { } given ? weights.Interpret(given) : one with { Affinity = 0 };
        var sum = one.Affinity + other.Affinity;
        var affinity = how switch
        {
            Symmetrisation.Max => Math.Max(one.Affinity, other.Affinity),
            Symmetrisation.Sum => sum,
            _ => sum / 2,
        };
        var hasOwnCost = !double.IsNaN(forth.Weight) && !double.IsNaN(forth.Cost);
        var cost = hasOwnCost ? ((one.Affinity * one.Cost) + (other.Affinity * other.Cost)) / sum : 1 / affinity;
        return weights.Checked(new Edge(one.From, one.To, affinity, cost), forth.Line);
    }

    /// <summary>Adding up the lengths of two parallel streets would make the way longer than either.</summary>
    private BadInputException Repeated(RawEdge first, RawEdge again)
    {
        if (Same(first, again))
        {
            return raw.File.Error(
                again.Line,
                $"the edge {raw.Pair(first.From, first.To)} is on line {first.Line} too, and this file may have parallel edges. "
                    + $"Add them up with {Wording.Option("sum-repeated")}, or count them once with --keep-cheapest."
            );
        }

        var remedy = weights.AreCosts
            ? $"Keep one, or the shortest of such parallel edges with {Wording.Option("keep-cheapest")}."
            : $"Keep one, or add them up with {Wording.Option("sum-repeated")}.";
        if (first.From != again.From)
        {
            var example = weights.AreCosts ? ", as with one-way streets" : "";
            var option = Wording.Option("symmetrise", weights.AreCosts ? "max" : "mean");
            remedy =
                $"If these are its two directions{example}, join them with {option}, "
                + $"or keep them with {Wording.Option("directed")}. If not: {remedy}";
        }

        return raw.File.Error(
            again.Line,
            $"the edge {raw.Pair(first.From, first.To)} is {Shown(first)} on line {first.Line} and {Shown(again)} on line "
                + $"{again.Line}. {remedy}"
        );
    }

    /// <summary>The mean would halve the weights of a half matrix, and double the length of a one-way street.</summary>
    private BadInputException NotSymmetric(RawEdge forth, RawEdge? back)
    {
        var arcs = raw.Edges.Select(edge => (edge.From, edge.To)).ToHashSet();
        var hasChoice = !weights.AreCosts && arcs.Any(arc => arc.From != arc.To && arcs.Contains((arc.To, arc.From)));
        return raw.File.Error(
            forth.Line,
            $"the graph is not symmetric: {raw.Names[forth.From]} → {raw.Names[forth.To]} is {Shown(forth)}, but the way back is "
                + $"{(back is { } other ? Shown(other) : "missing")}. Keep the directions with {Wording.Option("directed")}, "
                + $"or use {Wording.Option("symmetrise", "max")}{(hasChoice ? ", mean or sum" : "")}."
        );
    }
}
