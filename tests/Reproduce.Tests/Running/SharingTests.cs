using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Serilog.Core;

namespace Reproduce.Tests.Running;

/// <summary>Variants and a learner's values share a matrix, and give the numbers that each would give alone.</summary>
public class SharingTests : Sandbox
{
    private const string Graph = "datasets: [{ name: g, block-model: { sizes: [15, 15, 15], inside: 0.4, between: 0.15 } }]";

    private const string Clustering = """
        kind: clustering
        tune-per-graph: true
        restarts: 2
        repeats: 3
        methods:
          fe: 0.5
          heat: 0.3
          a: { method: fe, clusterer: ward, clusters: [2, 3, 5] }
          b: { method: fe, clusterer: k-medoids }
          c: { method: fe, clip-eigenvalues: true, clusters: [2, 4] }
          d: { method: fe, clip-eigenvalues: true, clusterer: ward }
          e: { method: heat, clusterer: ward }
          f: { method: heat, clusters: 4 }
        """;

    private const string Classification = """
        kind: classification
        splits: { per-class: 3, validation: 9 }
        repeats: 3
        methods:
          a: { method: fe, values: 0.5, classifier: svm, c: [0.01, 1, 100] }
          b: { method: fe, values: 0.5, classifier: propagating-1-nn }
          c: { method: fe, values: 0.5, classifier: svm, dimensions: 2 }
          d: { method: fe, values: 0.5 }
          e: { method: heat, values: 0.3, classifier: propagating-1-nn }
          f: { method: heat, values: 0.3 }
        """;

    [Theory]
    [InlineData(Clustering)]
    [InlineData(Classification)]
    public void Each_unit_gives_what_it_gives_alone_and_a_later_variant_finds_the_others_cached(string kind)
    {
        var manifest = Write("e.yaml", $"{kind}\n{Graph}");
        Run("together", manifest, "--no-cache").Expect(0);

        var files = new CatalogFiles(CatalogKeys.Load(null), null, downloader: null, Logger.None);
        var store = new DatasetStore(files, allowsStandIns: false, Logger.None);
        var run = ExperimentKinds.StartAll(ManifestLoader.Load(ExperimentKinds.Keys, [manifest], []), store).Single();
        while (run.Stage is { } stage)
        {
            foreach (var unit in stage.Units)
            {
                using var alone = new SharedResult();
                unit.Finish(unit.Compute(new ProgramHost(_ => { }, default), alone));
            }

            run.Advance();
        }

        Assert.Equal(run.Results.Trials, ResultsIn("together").Trials);

        Run("part", manifest, "--only", "method=b,e").Expect(0);
        Run("rest", manifest).Expect(0, "2 from the cache");
        Assert.Equal(Read("together/e/trials.csv"), Read("rest/e/trials.csv"));
    }

    [Theory]
    [InlineData("", 2)]
    [InlineData(", '{seed}'", 3)]
    public void One_call_of_a_program_serves_all_its_variants(string seed, int calls)
    {
        var rows = Enumerable.Range(0, 45).Select(i => string.Join(',', Enumerable.Range(0, 45).Select(j => i == j ? 0 : 1)));
        Write("flat.csv", string.Join('\n', rows));
        WriteScript("mine.sh", "echo call >>calls.log; cp flat.csv \"$2\"");
        var methods = $$"""
            methods:
              mine: { command: [sh, mine.sh, '{graph}', '{out}'{{seed}}], returns: distances, clusterer: ward }
              two: { method: mine, clusters: 2 }
              five: { method: mine, clusters: 5 }
            """;
        Run("out", Write("e.yaml", $"kind: clustering\nrepeats: 3\n{Graph}\n{methods}")).Expect(0, "3 units computed");
        Assert.Equal(calls, File.ReadAllLines(At("calls.log")).Length);
    }
}
