using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;
using Reproduce.Reports;
using Reproduce.Running;

namespace Reproduce.Experiments;

/// <summary>A kind of experiment: its keys, its protocol, and its part of the report.</summary>
internal abstract class ExperimentKind(string name, string summary, Key[] keys, RuleKeys[] rules)
    : KindKeys(name, summary, keys, rules)
{
    public abstract Experiment Create(ExperimentContext context);

    public abstract Section Report(KindSettings settings, Scores scores);
}

/// <summary>The three parts must agree on the type of the settings.</summary>
internal abstract class ExperimentKind<TSettings>(
    string name,
    string summary,
    Key[] keys,
    RuleKeys[] rules,
    Func<TSettings, ExperimentContext, Experiment> create,
    Func<TSettings, Scores, Section> report
) : ExperimentKind(name, summary, keys, rules)
    where TSettings : KindSettings
{
    public abstract override TSettings Read(Fields fields, CommonSettings common);

    public override Experiment Create(ExperimentContext context) => create((TSettings)context.Manifest.Settings, context);

    public override Section Report(KindSettings settings, Scores scores) => report((TSettings)settings, scores);
}
