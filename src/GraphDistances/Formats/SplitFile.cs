using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Splits;
using GraphDistances.Graphs;
using GraphDistances.Learning;

namespace GraphDistances.Formats;

/// <summary>Reads which of a graph's nodes are for training, for validation and for the test.</summary>
public static class SplitFile
{
    internal const int MostSplits = 10_000;

    /// <summary>The splits in a table of nodes, or in the masks or indices of a .npz or MAT file.</summary>
    /// <param name="path">A table names the nodes as <see cref="Graph.Names"/> does, and masks follow their order.</param>
    /// <param name="graph">Its nodes without a label are left out of each split.</param>
    /// <exception cref="BadInputException">The file is missing, or its splits do not fit the graph.</exception>
    public static IReadOnlyList<NodeSplit> Read(string path, Graph graph)
    {
        int[] places = [.. Enumerable.Range(0, graph.NodeCount)];
        var splits = Parse(RawGraph.OfNodes(graph.Names, new()), SourceFile.Open(path));
        return splits.ConvertAll(split => split.Finish(graph, places));
    }

    internal static bool HasVariables(SourceFile file) => FormatDetection.Detect(file) is GraphFormat.Npz or GraphFormat.Mat;

    internal static List<RawSplit> Parse(RawGraph raw, SourceFile file)
    {
        var format = FormatDetection.Detect(file);
        return format is GraphFormat.Npy or GraphFormat.Npz or GraphFormat.Mat
            ? SplitMasks.Read(raw, file, Variables.Read(file, format.Value))
            : SplitTable.Read(raw, file, LabelsFile.Cells(raw, file, format, "splits", "set"));
    }

    /// <summary>The split in an attribute or a variable of the graph's file, or else in a column of the labels' file.</summary>
    internal static List<RawSplit> Named(RawGraph raw, string name)
    {
        if (raw.Attributes.TryGetValue(name, out var words))
        {
            return [SplitTable.FromWords(raw, raw.File, words.Select(word => ((int?)word.Key, word.Value)))];
        }

        var labels = raw.Options.LabelsFile is { } path ? SourceFile.Open(path) : null;
        foreach (var file in new[] { raw.File, labels }.OfType<SourceFile>().Where(HasVariables))
        {
            var texts = Variables.Read(file, FormatDetection.Detect(file)!.Value).Texts;
            if (texts.Find(text => text.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Values is { } list)
            {
                var nodes = new ListOrder(raw, file).Of(list.Length);
                return [SplitTable.FromWords(raw, file, list.Select((word, place) => (nodes[place], word)))];
            }
        }

        var format = labels is null ? null : FormatDetection.Detect(labels);
        if (labels is not null && format is (null or GraphFormat.Excel))
        {
            return SplitTable.Read(raw, labels, LabelsFile.Cells(raw, labels, format, "labels", "class"), wanted: name);
        }

        var choices = raw.Attributes.Count == 0 ? "" : $", or choose from: {Wording.Choices(raw.Attributes.Keys)}";
        throw raw.File.Error($"the nodes have no '{name}' with the words train, validation and test. Name a file{choices}.");
    }

    internal static BadInputException TooMany(SourceFile file, int splits) =>
        file.Error($"it has {splits:N0} splits, and the limit is {MostSplits:N0}. Keep fewer.");
}
