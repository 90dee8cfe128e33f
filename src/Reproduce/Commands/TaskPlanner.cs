using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Running.Slurm;
using Serilog;

namespace Reproduce.Commands;

/// <summary>
/// Plans a Slurm task's units again, each from its manifest, its stage, its graph and its grid point. So a task loads
/// no other graph, and needs no earlier stage's results.
/// </summary>
internal sealed class TaskPlanner(ResultsFolder folder, CatalogFiles files, UnitCache cache, ILogger log)
{
    private readonly Dictionary<string, Manifest> manifests = [];

    /// <summary>Whole graphs, and no more of them at once than it takes to keep the threads busy.</summary>
    public static IEnumerable<List<ListedUnit>> Portions(IEnumerable<ListedUnit> listed, int threads)
    {
        var portion = new List<ListedUnit>();
        foreach (var ofGraph in listed.GroupBy(unit => unit.Graph))
        {
            if (portion.Count >= threads)
            {
                yield return portion;
                portion = [];
            }

            portion.AddRange(ofGraph);
        }

        yield return portion;
    }

    public List<WorkUnit> Plan(IReadOnlyList<ListedUnit> listed)
    {
        var store = new DatasetStore(files, allowsStandIns: true, log);
        var planned = new List<WorkUnit>();
        foreach (var alike in listed.GroupBy(unit => (unit.Origin, unit.Dataset)))
        {
            planned.AddRange(PlanOnOneGraph([.. alike], store));
        }

        var keys = listed.Select(unit => unit.Key).ToHashSet();
        var mine = planned.Where(unit => keys.Contains(cache.Key(unit))).DistinctBy(cache.Key).ToList();
        BadInputException.ThrowUnless(
            mine.Count == keys.Count,
            $"{Numbers.Count(keys.Count - mine.Count, "unit")} of this task cannot be planned here. "
                + "The tool, the .NET runtime, the graphs and any scripts must be the same on every node, and stay so."
        );
        return mine;
    }

    /// <summary>For units that share their origin and their dataset.</summary>
    private IEnumerable<WorkUnit> PlanOnOneGraph(ListedUnit[] listed, DatasetStore store)
    {
        var origin = listed[0].Origin;
        var manifest = Load(origin.Experiment).WithSeed(origin.Seed);
        var grids = manifest.Common.Methods;
        var points = grids.Join(listed, grid => grid.Method.Name, unit => unit.Method, (grid, unit) => grid.At(unit.Parameter));
        foreach (var unit in listed)
        {
            (manifest.MethodNamed(unit.Method) as ExternalMethod)?.Files.Surroundings = unit.Surroundings;
        }

        var experiment = ExperimentKinds.Create(manifest, store, origin.Experiment, onlyGraph: listed[0].Dataset);
        return experiment.Context.Loader.Graphs.SelectMany(graph => experiment.Units(origin.Stage, graph, points));
    }

    private Manifest Load(string experiment)
    {
        if (!manifests.TryGetValue(experiment, out var manifest))
        {
            manifest = ManifestLoader.LoadResolved(ExperimentKinds.Keys, folder, experiment);
            manifests[experiment] = manifest;
        }

        return manifest;
    }
}
