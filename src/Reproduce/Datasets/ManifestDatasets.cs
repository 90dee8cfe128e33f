using GraphDistances.Formats;
using GraphDistances.Formats.Splits;
using GraphDistances.Formats.Workbooks;
using GraphDistances.Generators;
using GraphDistances.Graphs;
using Reproduce.Results;

namespace Reproduce.Datasets;

/// <summary>Makes the datasets that a manifest describes itself: from a file, from its own edges, or from a generator.</summary>
internal static class ManifestDatasets
{
    /// <summary>So many in all, over several graphs. Chance then moves their mean mixing by about 0.002.</summary>
    private const int NodesToJudgeMixing = 3000;

    public static Dataset Read(FileDataset spec)
    {
        var source = SourceFile.Open(Names.Shown(spec.Path));
        var raw = GraphFile.Parse(source, WithLabels(spec.Options, spec.Labels));
        return Finish(spec, raw, spec.Labels) with
        {
            FileHash = Names.Hash(source.Bytes),
            FileBytes = source.Bytes.Length,
            HasUnreadCells = raw.HasUnreadColumns || Workbook.IsWorkbook(source),
        };
    }

    public static Dataset Read(InlineDataset spec)
    {
        var raw = new RawGraph(new SourceFile(spec.Source, []), WithLabels(spec.Options, spec.Labels)) { ListsNodes = false };
        raw.Notes.Add("edges in the manifest");
        var isDirected = spec.Options.ReadsArcs;
        foreach (var (from, to, weight, cost, line) in spec.Edges)
        {
            raw.Add(raw.Node(from, line), raw.Node(to, line), weight, cost, line, isDirected);
        }

        return Finish(spec, raw, spec.Labels);
    }

    public static Dataset Draw(GeneratedDataset spec, long seed)
    {
        SeededRandom Random() => SeededRandom.For(seed, spec.Name, "graph");
        var (graph, mixing) = Generate(spec.Generator, Random());
        if (mixing?.IsFarOff() == true)
        {
            RequireMixing((LfrBenchmark)spec.Generator);
        }

        var outline = new GraphOutline(graph, spec.Draw is null ? null : () => spec.Generator.Generate(Random()));
        var summary =
            $"{spec.Model}, {graph.NodeCount:N0} nodes, {graph.EdgeCount:N0} edges, mean degree {graph.Degrees.Average():0.0}"
            + (mixing is null ? "" : $", mixing {mixing.OfNodes:0.000}");
        return Named(spec, outline, summary) with { IsDrawn = true, Draw = spec.Draw, Mixing = mixing };
    }

    /// <summary>One small graph may miss its mixing by chance, so the settings are judged by draws of their own.</summary>
    private static void RequireMixing(LfrBenchmark lfr)
    {
        var random = new SeededRandom(0);
        var draws = Enumerable.Range(0, 1 + (NodesToJudgeMixing / lfr.Nodes));
        var mixing = MixingRecord.Mean([.. draws.Select(_ => Generate(lfr, random).Mixing!)]);
        var remedy = mixing.OfEdges > mixing.Asked
            ? "The hubs have more edges than their communities have nodes. Raise min-community and max-community, or lower"
            : "The hubs find too few nodes outside their communities. Lower max-community or";
        BadInputException.ThrowUnless(!mixing.IsFarOff(), $"these settings give a mixing of {mixing}. {remedy} max-degree.");
    }

    private static (Graph Graph, MixingRecord? Mixing) Generate(IGraphGenerator generator, SeededRandom random)
    {
        if (generator is not LfrBenchmark lfr)
        {
            return (generator.Generate(random), null);
        }

        var graph = lfr.Generate(random, out var ofNodes);

        // A node in two communities has no class, so its edges cannot be counted.
        var edges = graph.Edges.Where(edge => graph.Classes[edge.From] >= 0 && graph.Classes[edge.To] >= 0).ToList();
        var leaving = edges.Count(edge => graph.Classes[edge.From] != graph.Classes[edge.To]);
        var ofEdges = edges.Count == 0 ? ofNodes : (double)leaving / edges.Count;
        return (graph, new MixingRecord(lfr.Mixing, ofNodes, ofEdges));
    }

    private static ReadOptions WithLabels(ReadOptions options, InlineLabel[]? labels) =>
        labels is null ? options : options with { Labels = RawGraph.StatedLabels };

    private static Dataset Finish(DatasetSpec spec, RawGraph raw, InlineLabel[]? labels)
    {
        foreach (var (name, label, location) in labels ?? [])
        {
            var known = raw.TakesIsolatedNodes ? raw.Node(name, (int)location.Line) : raw.Find(name);
            var node = known ?? throw location.Error($"the graph has no node '{name}'. Correct the name.");
            raw.SetAttribute(RawGraph.StatedLabels, node, label);
        }

        var file = GraphAssembly.Finish(
            raw,
            spec.NeedsSplits ? () => SplitsOf(spec, raw) : null,
            spec is { NeedsPairs: true, Splits: [FileForEachSet files] } ? files.ReadPairs : null
        );
        return Named(spec, new(file.Graph), file.Summary) with
        {
            Warnings = file.Warnings,
            Splits = file.Splits,
            Pairs = file.Pairs,
            Dropped = new(file.DroppedCounts.Nodes, file.DroppedCounts.Edges),
        };
    }

    private static List<RawSplit> SplitsOf(DatasetSpec spec, RawGraph raw)
    {
        if (spec.Splits is { } sources)
        {
            return [.. sources.SelectMany(source => source.Read(raw))];
        }

        return spec is FileDataset && SplitFile.HasVariables(raw.File) ? SplitFile.Parse(raw, raw.File) : [];
    }

    private static Dataset Named(DatasetSpec spec, GraphOutline graph, string summary) =>
        new(spec.Name, spec.Title ?? spec.Name, spec.Group, graph, summary);
}
