using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Claims;
using Reproduce.Datasets;
using Reproduce.Documents;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>Tables and figures, and the conclusions whose change <c>compare</c> reports.</summary>
internal sealed record Findings(IReadOnlyList<Block> Blocks, params IReadOnlyList<(string Name, string Value)> Conclusions)
{
    /// <summary>The cells that depend on the seed but have no repeats to say how much.</summary>
    public IReadOnlyList<Sample> SingleDraws { get; init; } = [];
}

/// <summary>One manifest's work, and the reading of its results.</summary>
internal abstract class Experiment(Manifest manifest)
{
    public Manifest Manifest => manifest;

    /// <summary>The metric that tunes, ranks and is claimed about.</summary>
    protected abstract string Metric { get; }

    /// <summary>
    /// Yields the units of each stage in turn, and finds their results filled in when it is resumed. All that can be
    /// refused is refused before the first stage.
    /// </summary>
    public abstract IEnumerable<Stage> Run(Workspace work);

    public abstract Findings Analyse(Evidence evidence);

    public Evidence Read(ExperimentResults results) =>
        new(results, Metric, manifest.Root.Find("test")?.Text == "paired", manifest.Root.Find("significance")?.Number ?? 0.05);

    public Claim[] Judge(ExperimentResults results) =>
        [
            .. (manifest.Root.Find("claims")?.Items ?? [])
                .SelectMany(entry =>
                    manifest
                        .Kind.Rules.First(rule => rule.Name == entry["rule"].Text)
                        .Judge(new(entry, Read(results.AtPublishedValues()), manifest.Seed, manifest.HasAllMethods, manifest.HasAllDatasets))
                )
                .Select(claim => claim with { Experiment = manifest.Name }),
        ];

    /// <summary>Every method draws the same streams, so all see the same starts and splits.</summary>
    protected SeededRandom Stream(Dataset dataset, string purpose, int repeat) =>
        SeededRandom.For(manifest.Seed, dataset.Name, purpose, repeat);

    /// <summary>A stage with one unit for each dataset and variant. <paramref name="measure"/> is asked once for each dataset.</summary>
    protected Stage Measure(
        string stage,
        IEnumerable<Dataset> datasets,
        IEnumerable<Variant> variants,
        Func<Dataset, Func<SquareMatrix, double[]>> measure,
        bool onKernel = false
    )
    {
        var protocol = $"{manifest.Protocol}\n{stage}";
        return new(
            stage,
            [
                .. datasets.SelectMany(dataset =>
                    measure(dataset) is var own
                        ? variants.Select(variant => new WorkUnit(dataset, variant, protocol, onKernel, own))
                        : []
                ),
            ]
        );
    }

    /// <summary>A node's number, from a key of the manifest that names it.</summary>
    protected int Node(Dataset dataset, string key, string name) =>
        dataset.Graph.Names.ToList().IndexOf(name) is >= 0 and var node
            ? node
            : throw manifest.Error(
                key,
                $"{dataset.Name} has no node '{name}'.{Manifests.Problems.Suggest(name, dataset.Graph.Names)}"
            );

    protected void RequireClasses(IEnumerable<Dataset> datasets)
    {
        if (datasets.FirstOrDefault(dataset => dataset.Graph.ClassNames.Count < 2) is { } bare)
        {
            throw manifest.Error(
                "datasets",
                $"{bare.Name} needs nodes of at least two classes to score against. Say where its labels are with `labels`."
            );
        }
    }
}
