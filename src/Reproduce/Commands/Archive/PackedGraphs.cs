using CsvHelper;
using GraphDistances.Formats.Splits;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Commands.Archive;

/// <summary>Puts the user's graphs, labels and splits side by side into one folder of an archive.</summary>
internal sealed class PackedGraphs(string folder)
{
    private readonly Dictionary<(string Identity, string Graph, SplitsRecord? Splits), DatasetFiles> packed = [];
    private readonly Dictionary<string, string> copies = [];
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="spec">As the manifest gives it.</param>
    /// <param name="dataset">As it was read. Null if the run did not use it, as when <c>only</c> left it out.</param>
    public DatasetFiles Pack(DatasetSpec spec, Dataset? dataset)
    {
        var file = spec as FileDataset;
        if (dataset is null)
        {
            // Its entry stays, as claims may name it, and an entry's file must exist.
            return new DatasetFiles(file is null ? null : Write($"{spec.Name}-not-used.txt", []), null, null);
        }

        var key = (spec.Identity, dataset.Outline.Hash, dataset.SplitsRecord);
        if (!packed.TryGetValue(key, out var files))
        {
            var graph = dataset.Graph;
            var labelsFile = (file?.Options ?? ((InlineDataset)spec).Options).LabelsFile;
            var needsLabels = (labelsFile is not null || dataset.HasUnreadCells) && graph.ClassNames.Count > 0;
            var edges = dataset.HasUnreadCells ? Write($"{spec.Name}.csv", GraphTables.Edges(graph)) : null;
            var labels = needsLabels ? Write($"{spec.Name}-labels.csv", GraphTables.Labels(graph)) : null;
            var hasSplits = spec.Splits is not null && dataset.Pairs is null;
            var splits = hasSplits ? Write($"{spec.Name}-splits.csv", GraphTables.Splits(graph, dataset.Splits)) : null;
            string? PairsIn(string set, NodePairs? pairs) =>
                pairs is null ? null : Write($"{spec.Name}-{set}.csv", GraphTables.Pairs(graph, pairs));
            files = new DatasetFiles(edges ?? Copy(file?.Path), labels, splits)
            {
                IsRewritten = dataset.HasUnreadCells,
                IsTwoMode = graph.Sides is not null,
                ValidationPairs = PairsIn("validation", dataset.Pairs?.Validation),
                TestPairs = PairsIn("test", dataset.Pairs?.Test),
            };
            packed[key] = files;
        }

        return files;
    }

    private string? Copy(string? path)
    {
        if (path is not null && !copies.ContainsKey(path))
        {
            copies[path] = NewPath(Path.GetFileName(path));
            ArchiveFiles.Copy(path, copies[path]);
        }

        return path is null ? null : copies[path];
    }

    /// <summary>Unlike in a table of results, a name must read back exactly, so it gets quotes and never an apostrophe.</summary>
    private string Write(string name, IEnumerable<string[]> rows)
    {
        var path = NewPath(name);
        using var csv = CsvWriter.Create(File.Create(path), new() { NewLine = "\n", Quoting = CsvQuoting.Always });
        foreach (var row in rows)
        {
            csv.WriteRecord(row);
        }

        return path;
    }

    /// <summary>The manifest is all that names these files, so they may be renamed to suit every system.</summary>
    private string NewPath(string wanted)
    {
        var safe = string.Join('.', wanted.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(Names.ForFile));
        var name = safe;
        for (var count = 2; !names.Add(name); count++)
        {
            name = $"{count}-{safe}";
        }

        Directory.CreateDirectory(folder);
        return Path.Combine(folder, name);
    }
}
