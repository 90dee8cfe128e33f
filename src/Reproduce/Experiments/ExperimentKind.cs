using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Running;

namespace Reproduce.Experiments;

/// <summary>A kind of experiment: its keys, its work, and its part of the report.</summary>
internal sealed record ExperimentKind(
    KindKeys Keys,
    Func<ExperimentContext, Experiment> Create,
    Func<IKindSettings, Scores, Section> Report
)
{
    /// <summary>The three parts must agree on the type of the settings.</summary>
    public static ExperimentKind Of<TSettings>(
        KindKeys<TSettings> keys,
        Func<TSettings, ExperimentContext, Experiment> create,
        Func<TSettings, Scores, Section> report
    )
        where TSettings : class, IKindSettings =>
        new(
            keys,
            context => create((TSettings)context.Manifest.Settings, context),
            (settings, scores) => report((TSettings)settings, scores)
        );
}
