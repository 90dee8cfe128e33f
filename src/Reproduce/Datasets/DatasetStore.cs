using System.Collections.Concurrent;
using GraphDistances.Formats;
using GraphDistances.LinearAlgebra;
using Reproduce.Formatting;
using Reproduce.Manifests.Yaml;
using Serilog;

namespace Reproduce.Datasets;

/// <summary>Loads each dataset once for a whole run, so that experiments share its graph and what is derived from it.</summary>
internal sealed class DatasetStore(CatalogFiles files, bool allowsStandIns, ILogger log)
{
    /// <summary>The attribute that labels written in the manifest become.</summary>
    private const string InlineLabels = "labels in the manifest";

    private readonly ConcurrentDictionary<string, Lazy<Dataset>> loaded = new();

    public Catalog Catalog => files.Catalog;

    public Dataset[] Load(IReadOnlyList<DatasetSpec> specs, long seed)
    {
        var datasets = new Dataset[specs.Count];
        var errors = new string?[specs.Count];
        Computation.For(specs.Count, i =>
        {
            var generator = GraphGenerator.All.FirstOrDefault(one => specs[i].Keys.Find(one.Key.Name) is not null);
            var identity = $"{(generator is null ? "" : seed)} {YamlWriter.Line(specs[i].Keys)}";
            try
            {
                datasets[i] = loaded.GetOrAdd(identity, _ => new(() => Announce(Read(specs[i], generator, seed)))).Value;
            }
            catch (BadInputException error)
            {
                errors[i] = generator is null ? error.Message : $"{specs[i].Keys[generator.Key.Name].Place}: {error.Message}";
            }
        });
        BadInputException.ThrowUnless(errors.All(error => error is null), string.Join('\n', errors.OfType<string>()));
        return datasets;
    }

    private static GraphFile ReadInline(YamlValue keys, RawGraph raw)
    {
        raw.Notes.Add("edges in the manifest");
        raw.ListsNodes = false;
        foreach (var edge in keys["edges"].Items)
        {
            var parts = edge.Items;
            var line = (int)edge.Place.Line;
            raw.Add(
                raw.Node(parts[0].Text, line),
                raw.Node(parts[1].Text, line),
                parts.ElementAtOrDefault(2)?.Number,
                parts.ElementAtOrDefault(3)?.Number,
                line,
                raw.Options.Symmetrise is not null
            );
        }

        return Finish(keys, raw);
    }

    private static GraphFile Finish(YamlValue keys, RawGraph raw)
    {
        foreach (var (node, label) in keys.Find("labels")?.Entries ?? [])
        {
            raw.SetAttribute(
                InlineLabels,
                raw.Find(node.Text)
                    ?? throw new BadInputException($"{node.Place}: the graph has no node '{node.Text}'. Correct the name."),
                label.Text
            );
        }

        return GraphAssembly.Finish(raw);
    }

    private Dataset Announce(Dataset dataset)
    {
        log.Information("{Name}: {Summary}", dataset.Name, dataset.Summary);
        return dataset;
    }

    private Dataset Read(DatasetSpec spec, GraphGenerator? generator, long seed)
    {
        var keys = spec.Keys;
        if (keys is Scalar)
        {
            return FromCatalog(
                Catalog.Entries.FirstOrDefault(entry => entry.Name == spec.Name)
                    ?? throw new BadInputException($"{keys.Place}: the catalog has no '{spec.Name}'.")
            );
        }

        var title = keys.Find("title")?.Text ?? spec.Name;
        var group = keys.Find("group")?.Text;
        if (generator is not null)
        {
            var (graph, realised) = generator.Draw(keys[generator.Key.Name], SeededRandom.For(seed, spec.Name, "graph"));
            string?[] facts =
            [
                generator.Key.Name,
                $"{graph.NodeCount:N0} nodes",
                $"{graph.EdgeCount:N0} edges",
                $"mean degree {graph.Degrees.Average():0.0}",
                realised,
            ];
            return new(spec.Name, title, group, graph, string.Join(", ", facts.OfType<string>())) { IsDrawn = true };
        }

        var options =
            keys.Find("labels") is Mapping ? ReadingKeys.Read(keys) with { Labels = InlineLabels } : ReadingKeys.Read(keys);
        var source = keys.Find("file") is { } path ? SourceFile.Open(Names.Shown(path.Text)) : null;
        var file = source is null
            ? ReadInline(keys, new RawGraph(new SourceFile(keys["edges"].Place.Source, []), options))
            : Finish(keys, GraphFile.Parse(source, options));
        return new(spec.Name, title, group, file.Graph, file.Summary)
        {
            FileHash = source is null ? null : CatalogFiles.Hash(source.Bytes),
        };
    }

    private Dataset FromCatalog(CatalogEntry entry)
    {
        if (files.Get(entry) is not { } bytes)
        {
            return allowsStandIns
                ? StandIn.For(entry)
                : throw new BadInputException(
                    $"{entry.Name}: there is no copy of this graph, and --strict refuses a stand-in. {StandIn.Remedy}"
                );
        }

        var file = GraphFile.Read(new SourceFile(entry.File, bytes), new() { Labels = entry.Labels });
        return new(entry.Name, entry.Title, entry.Group, file.Graph, file.Summary) { FileHash = entry.Sha256 };
    }
}
