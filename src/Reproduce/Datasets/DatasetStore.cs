using System.Collections.Concurrent;
using GraphDistances.LinearAlgebra;
using Serilog;
using Serilog.Events;

namespace Reproduce.Datasets;

/// <summary>Loads each dataset once for a whole run, so that experiments share its graph and what is derived from it.</summary>
internal sealed class DatasetStore(CatalogFiles files, bool allowsStandIns, ILogger log)
{
    private readonly ConcurrentDictionary<string, Lazy<Dataset>> drawn = new();

    public Catalog Catalog => files.Catalog;

    public ILogger Log => log;

    /// <summary>Those that no seed changes.</summary>
    private ConcurrentDictionary<string, Lazy<Dataset>> Fixed { get; init; } = new();

    /// <summary>A silent store with the same files. The graphs that it draws are freed with it.</summary>
    public DatasetStore ForAnotherSeed() => new(files, allowsStandIns, Serilog.Core.Logger.None) { Fixed = Fixed };

    /// <summary>Reports what is wrong with any of them at once.</summary>
    public Dataset[] Load(IReadOnlyList<DatasetSpec> specs, long seed)
    {
        var datasets = new Dataset[specs.Count];
        var errors = new string?[specs.Count];
        void LoadOne(int i)
        {
            var loaded = specs[i] is GeneratedDataset ? drawn : Fixed;
            var identity = specs[i] is GeneratedDataset ? $"{seed} {specs[i].Identity}" : specs[i].Identity;
            identity += specs[i].NeedsSplits || specs[i].NeedsPairs ? " with its splits" : "";
            try
            {
                datasets[i] = loaded.GetOrAdd(identity, new Lazy<Dataset>(() => Read(specs[i], seed))).Value;
            }
            catch (BadInputException error)
            {
                errors[i] = specs[i] is GeneratedDataset generated
                    ? $"{generated.Location}: {Variant(generated)}{error.Message}"
                    : error.Message;
            }
        }

        Computation.For(specs.Count, LoadOne);
        BadInputException.ThrowUnless(errors.All(error => error is null), string.Join('\n', errors.OfType<string>().Distinct()));
        return datasets;
    }

    private static string Variant(GeneratedDataset spec) => spec.Draw is null ? "" : $"{spec.Draw.Title}: ";

    private Dataset Read(DatasetSpec spec, long seed)
    {
        var dataset = spec switch
        {
            FileDataset file => ManifestDatasets.Read(file),
            InlineDataset inline => ManifestDatasets.Read(inline),
            GeneratedDataset generated => ManifestDatasets.Draw(generated, seed),
            _ => FromCatalog((CatalogDataset)spec),
        };
        var level = dataset.Draw?.Number > 0 ? LogEventLevel.Debug : LogEventLevel.Information;
        log.Write(level, "{Name}: {Summary}", dataset.Name, dataset.Summary);
        foreach (var warning in dataset.Warnings)
        {
            log.Warning("{Warning}", warning);
        }

        return dataset;
    }

    private Dataset FromCatalog(CatalogDataset spec)
    {
        var entry = Catalog.Entries.FirstOrDefault(one => one.Name == spec.Name)
            ?? throw spec.Location.Error($"the catalog has no '{spec.Name}'.");
        if (files.Get(entry) is not { } bytes)
        {
            BadInputException.ThrowUnless(
                entry.IsOfPaper,
                $"{entry.Name}: there is no copy of this graph here, and it was not downloaded. Run `{entry.FetchCommand}` "
                    + $"once you are online, or save {entry.Url} in a folder and name that with --data-dir."
            );
            BadInputException.ThrowUnless(
                allowsStandIns,
                $"{entry.Name}: there is no copy of this graph, and --strict refuses a stand-in. {StandIn.Remedy}"
            );
            return StandIn.For(entry);
        }

        var file = entry.Read(bytes, spec.NeedsSplits);
        var summary = entry.Credit is null ? file.Summary : $"{file.Summary}; by {entry.Credit}";
        return new Dataset(entry.Name, entry.Title, entry.Group, new(file.Graph), summary)
        {
            FileHash = entry.Sha256,
            FileBytes = entry.Bytes,
            Splits = file.Splits,
        };
    }
}
