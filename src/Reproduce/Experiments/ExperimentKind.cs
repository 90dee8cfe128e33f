using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Running;

namespace Reproduce.Experiments;

/// <summary>A kind of experiment: its keys, its work, and its part of the report.</summary>
internal sealed record ExperimentKind(
    KindKeys Keys,
    Func<Manifest, DatasetLoader, IExperiment> Create,
    Func<IKindSettings, Scores, Section> Report
)
{
    /// <summary>The three parts must agree on the type of the settings.</summary>
    public static ExperimentKind Of<TSettings>(
        KindKeys<TSettings> keys,
        Func<TSettings, DatasetLoader, IExperiment> create,
        Func<TSettings, Scores, Section> report
    )
        where TSettings : class, IKindSettings => Of(keys, (settings, _, loader) => create(settings, loader), report);

    /// <summary>For a kind that runs other manifests.</summary>
    public static ExperimentKind Of<TSettings>(
        KindKeys<TSettings> keys,
        Func<TSettings, Manifest[], DatasetLoader, IExperiment> create,
        Func<TSettings, Scores, Section> report
    )
        where TSettings : class, IKindSettings =>
        new(
            keys,
            (manifest, loader) => create((TSettings)manifest.Settings, manifest.Parts, loader),
            (settings, scores) => report((TSettings)settings, scores)
        );
}
