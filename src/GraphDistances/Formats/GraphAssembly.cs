using System.Globalization;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Splits;
using GraphDistances.Formats.Text;
using GraphDistances.Graphs;

namespace GraphDistances.Formats;

/// <summary>The last steps of reading any format: merge the edges, attach the labels, check that it is all one piece.</summary>
internal static class GraphAssembly
{
    /// <param name="raw">What a reader found.</param>
    /// <param name="readSplits">Is called once the labels are read, as masks follow their order.</param>
    /// <param name="readPairs">The same for a link prediction, once the graph is finished.</param>
    public static GraphFile Finish(
        RawGraph raw,
        Func<List<RawSplit>>? readSplits = null,
        Func<PairSplitReader, PairSplit>? readPairs = null
    )
    {
        RefuseLookalikeNodes(raw);
        TwoModes.NameColumnsApartIfNeeded(raw);
        var edges = new EdgeMerging(raw).Merge();
        if (!edges.Any(edge => edge.From != edge.To))
        {
            throw raw.File.Error("it has no edge between two nodes. Check that this is the right file, and not cut short.");
        }

        var labels = NodeLabels.Of(raw);
        var rawSplits = readSplits?.Invoke() ?? [];
        var order = InOrder(raw, raw.Options.Directed ? StronglyConnected(raw, edges) : KeptNodes(raw, edges));
        var places = new int[raw.Names.Count];
        Array.Fill(places, -1);
        foreach (var (place, node) in order.Index())
        {
            places[node] = place;
        }

        bool IsKept(Edge edge) => places[edge.From] >= 0 && places[edge.To] >= 0;
        var keptEdges = order.Length == places.Length ? edges : Array.FindAll(edges, IsKept);
        foreach (ref var edge in keptEdges.AsSpan())
        {
            edge = edge with { From = places[edge.From], To = places[edge.To] };
        }

        var graph = new Graph(
            order.Length,
            keptEdges,
            Array.ConvertAll(order, node => OnOneLine(raw.Names[node])),
            Array.ConvertAll(order, node => labels.ElementAtOrDefault(node) is { } label ? OnOneLine(label) : null),
            raw.Options.AllComponents,
            raw.Options.Directed
        )
        {
            Sides = TwoModes.SidesOf(raw, order, places),
        };
        var sizes = graph.Labels.OfType<string>().CountBy(label => label).OrderByDescending(size => size.Value);
        raw.Note(sizes.Select(size => $"{Wording.Quote(size.Key)} ({size.Value:N0})"), list => $"classes {list}");
        var splits = rawSplits.ConvertAll(split => split.Finish(graph, places));
        raw.Note(rawSplits.FirstOrDefault()?.Unlabelled ?? 0, "nodes without a label left out of the split");
        if (rawSplits.Find(split => split.Dropped > 0) is { } cut)
        {
            raw.Warnings.Add(
                $"its split loses {cut.Dropped:N0} of its nodes, which are outside the largest component or have no edge. "
                    + "To compare with published scores, keep them with `all-components: true`."
            );
        }

        var pairs = readPairs?.Invoke(new PairSplitReader(raw, graph, places));
        string[] dropped = [.. raw.Names.Where((_, node) => places[node] < 0)];
        var warnings = raw.Warnings.ConvertAll(warning => $"{raw.File.Name}: {warning}");
        return new(graph, Summarize(raw, graph), warnings, dropped, raw.IsNameless)
        {
            Splits = splits,
            Pairs = pairs,
            DroppedCounts = (dropped.Length + raw.UnnamedNodes, edges.Length - keptEdges.Length),
        };
    }

    /// <summary>GML and XML allow line breaks in a name, which no table or terminal could show.</summary>
    private static string OnOneLine(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    private static void RefuseLookalikeNodes(RawGraph raw)
    {
        if (raw is { ListsNodes: false, Options.MergeLookalikeNodes: null } && LookalikeNames.Find(raw.Names) is var (one, other))
        {
            var node = raw.Find(other);
            throw raw.File.Error(
                raw.Edges.Find(edge => edge.From == node || edge.To == node).Line,
                $"{Wording.Quote(other)} looks like {Wording.Quote(one)}, so they could be one node or two. "
                    + Wording.Ask("lookalike-nodes", "same", "different")
            );
        }
    }

    /// <summary>Where a file does not list its nodes and names them by whole numbers, they go in numerical order.</summary>
    private static int[] InOrder(RawGraph raw, int[] kept)
    {
        var numbers = new long[raw.Names.Count];
        for (var node = 0; node < numbers.Length; node++)
        {
            if (raw.ListsNodes || !long.TryParse(raw.Names[node], CultureInfo.InvariantCulture, out numbers[node]))
            {
                return kept;
            }
        }

        // 7 and 007 are two nodes, and stay in the order of the file.
        var keys = Array.ConvertAll(kept, node => ((Int128)numbers[node] << 32) + node);
        Array.Sort(keys, kept);
        return kept;
    }

    private static int[] KeptNodes(RawGraph raw, Edge[] edges)
    {
        var components = Components.Of(raw.Names.Count, edges);
        if (components.Count == 1 || raw.Options.AllComponents)
        {
            return [.. Enumerable.Range(0, raw.Names.Count)];
        }

        var parts = components.Members();
        if (!raw.Options.LargestComponent)
        {
            var sizes = parts.Select(part => part.Length).Take(6).ToArray();
            var fewer = parts.Length > sizes.Length;
            var listed = fewer ? $"{Wording.List(sizes)} and fewer" : $"{Wording.List(sizes[..^1])} and {sizes[^1]}";
            var smallest = Wording.List(parts[^1].Take(3).Select(node => $"'{raw.Names[node]}'"));
            var ifHeader = $" If line {raw.Edges[0].Line} is a header or a title, use {Wording.Option("header", "first-row")}.";
            throw raw.NotConnected(
                0,
                $"the graph has {parts.Length} components, of {listed} nodes; the smallest has {smallest}. "
                    + $"Distances need a connected graph: keep the largest with {Wording.Option("largest-component")}. "
                    + "A classification can keep them all, with `all-components: true`."
                    + (!raw.ListsNodes && parts.Any(part => part is [0, 1]) ? ifHeader : "")
            );
        }

        raw.Notes.Add(
            $"kept the largest of {parts.Length} components, "
                + $"dropping {raw.Names.Count - parts[0].Length} of {raw.Names.Count} nodes"
        );
        return parts[0];
    }

    private static int[] StronglyConnected(RawGraph raw, Edge[] arcs)
    {
        var parts = new StrongComponents(raw.Names.Count, arcs);
        var largest = parts.Largest;
        if (parts.Unreachable is not var (from, to))
        {
            return largest;
        }

        if (!raw.Options.LargestComponent || largest.Length == 1)
        {
            var remedy = largest.Length == 1
                ? "It has no cycle at all. If it lists each edge only one way, leave out `directed`."
                : $"Keep its largest such part, of {largest.Length:N0} nodes, with {Wording.Option("largest-component")}.";
            throw raw.NotConnected(
                0,
                $"the graph is not strongly connected: no path leads from '{raw.Names[from]}' to '{raw.Names[to]}'. {remedy}"
            );
        }

        raw.Notes.Add(
            $"kept the largest of {parts.Count} strongly connected parts, "
                + $"dropping {raw.Names.Count - largest.Length} of {raw.Names.Count} nodes"
        );
        return largest;
    }

    private static string Summarize(RawGraph raw, Graph graph)
    {
        var hasWeights = raw.Edges.Any(edge => !double.IsNaN(edge.Weight));
        var hasCosts = raw.Edges.Any(edge => !double.IsNaN(edge.Cost));
        var weights = (hasWeights, hasCosts) switch
        {
            (true, true) => "affinities and costs",
            (true, false) => raw.Options.Weights == WeightMeaning.Costs ? "weights as costs" : "weights as affinities",
            (false, true) => "costs",
            _ => "no weights",
        };
        var loops = graph.LoopCount;
        var unlabelled = graph.Labels.Count(label => label is null);
        string?[] facts =
        [
            raw.Notes[0],
            $"{graph.NodeCount:N0} nodes",
            graph.EdgeCount == 1 ? "1 edge" : $"{graph.EdgeCount:N0} {(graph.IsDirected ? "arcs" : "edges")}",
            graph.IsConnected ? null : $"{graph.ComponentCount:N0} components",
            loops > 0 ? $"self-loops ({loops})" : null,
            weights,
            graph.ClassNames.Count > 0 ? $"{graph.ClassNames.Count} classes" : null,
            graph.ClassNames.Count > 0 && unlabelled > 0 ? $"{unlabelled} unlabelled" : null,
        ];
        return string.Join(
            "; ",
            raw.Notes.Skip(1).Prepend($"{Path.GetFileName(raw.File.Name)}: {string.Join(", ", facts.OfType<string>())}")
        );
    }
}
