using Reproduce.Commands;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Running;
using Reproduce.Running.Slurm;
using Serilog.Core;

namespace Reproduce.Tests.Running;

/// <summary>What one task plans, loads and needs.</summary>
public class SlurmTaskTests : MockCluster
{
    public static TheoryData<string> Kinds => [.. ExperimentKinds.All.Select(kind => kind.Name), "family", "per graph"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Any_unit_of_any_stage_is_planned_from_its_line_alone(string kind)
    {
        var text = kind switch
        {
            "clustering" => Small,
            "family" => Tiny.Replace("[ct]", "{ fe: [1, 2] }\ntune-on: blocks")
                .Replace("} }]", "}, vary: { inside: [0.5, 1] } }]"),
            "per graph" => Tiny.Replace("[ct]", "{ fe: [1, 2], ward: { method: fe, clusterer: ward } }")
                .Replace("} }]", "}, draws: 2 }]\ntune-per-graph: true\nclusters: [2, 3]"),
            "seed-sweep" => "kind: seed-sweep\nseeds: 2\nmanifests: [small.yaml]",
            _ => Installation.Resource($"{kind}.yaml"),
        };
        Write("small.yaml", Small);
        var files = new CatalogFiles(CatalogKeys.Load(null), null, downloader: null, Logger.None);
        var manifest = ManifestLoader.Load(ExperimentKinds.Keys, [Write("e.yaml", text)], files.Catalog.Names)[0];
        foreach (var (name, content) in manifest.Resolved.ToFiles(At("out/e")))
        {
            Write($"out/e/{name}", content);
        }

        var cache = new UnitCache(At("cache"), At("of run"), GraphDistances.LinearAlgebra.Backend.Managed);
        var planner = new TaskPlanner(new ResultsFolder(At("out")), files, cache, Logger.None);
        var run = ExperimentKinds.StartAll([manifest], new DatasetStore(files, allowsStandIns: true, Logger.None))[0];
        while (run.Stage is { } stage)
        {
            foreach (var unit in new[] { stage.Units[0], stage.Units[^1] })
            {
                var listed = ListedUnit.FromRow(CsvFields(Csv.Text(ListedUnit.Of(unit, cache).ToRow())));
                Assert.Equal(unit.Identity, Assert.Single(planner.Plan([listed])).Identity);
            }

            if (kind is not ("clustering" or "family" or "per graph" or "seed-sweep"))
            {
                break;
            }

            stage.Units.ToList().ForEach(unit => unit.Finish(unit.Compute(new(_ => { }, default), new())));
            run.Advance();
        }
    }

    [SlowFact]
    public void A_task_loads_only_its_own_graph_and_fits_in_what_was_asked_for()
    {
        // Tuning's tasks have about 1 GB, in which neither large graph would even be accepted. Evaluation is not waited for.
        Mock("sbatch", $"[ $count = 1 ] || exit 1\n{RunTasks}echo 7");
        Write("path.csv", string.Join('\n', Enumerable.Range(1, 6999).Select(i => $"{i},{i + 1}")));
        var large = """
            datasets:
              - { file: path.csv, labels: { 1: a, 2: b } }
              - lfr: { nodes: 7000, average-degree: 8, max-degree: 20, mixing: 0.3, min-community: 50, max-community: 200 }
            """;
        Assert.SkipWhen(GraphDistances.Limits.MatrixNodes / 2 < 7000, "This machine has too little memory.");
        Finish(Submit("", [Write("e.yaml", Small.Replace("datasets:", large))])).Expect(2, "tuning: 5 of 5 units");
        var log = Read("out/slurm/array-1/task-0.log");
        Assert.Contains("practice:", log);
        Assert.DoesNotContain("7,000", log);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(5600)]
    [InlineData(12_000)]
    public void Three_quarters_of_the_request_hold_the_largest_unit(int nodes)
    {
        Assert.SkipWhen(GraphDistances.Limits.MatrixNodes / 2 < nodes, "This machine has too little memory.");
        WorkUnit[] units = [CacheTests.Unit(10), CacheTests.Unit(nodes)];
        Assert.InRange(0.75 * TaskMemory.Of(units, cpus: 1).Total, (30.0 * nodes * nodes) + 5e8, (31.0 * nodes * nodes) + 1e9);
    }
}
