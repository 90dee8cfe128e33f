using Reproduce.Analysis.Claims;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Reports;

internal sealed record ExperimentReport(Manifest Manifest, ExperimentResults Results, Section Section, Claim[] Claims)
{
    public string Name => Manifest.Name;

    public IEnumerable<Exhibit> Exhibits => Section.Blocks.OfType<Exhibit>();
}

/// <summary>A results folder, read and analysed.</summary>
internal sealed record RunReport(ResultsFolder Folder, RunRecord Run, IReadOnlyList<ExperimentReport> Experiments)
{
    public Claim[] Claims => [.. Experiments.SelectMany(experiment => experiment.Claims)];

    public int RefusalCount => Experiments.Sum(experiment => experiment.Results.Refusals.Count);

    public string Title => Experiments is [var only] ? only.Manifest.Common.Title : "Graph node distances: results";
}
