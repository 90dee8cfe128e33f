using GraphDistances.Formats;
using Reproduce.Manifests;

namespace Reproduce.Reports.Comparison;

/// <summary>
/// A comparison's last word. It keeps apart that scores changed, and why; and which changes are more than chance.
/// </summary>
internal sealed class ComparisonSummary(RunComparison comparison)
{
    private const int MostCauses = 3;

    private readonly List<CellPair> all = [.. comparison.Tested, .. comparison.NotComparable];

    private List<CellPair> Changed => field ??= all.FindAll(comparison.HasChanged);

    public Paragraph Paragraph()
    {
        if (comparison.Edits.Count > 0)
        {
            return new Paragraph(RunComparison.NoVerdict, Tone.Bad);
        }

        var untested = comparison.NotComparable.Count;
        var rest = untested > 0 ? $" Not comparable: {Numbers.Count(untested, "score")}." : "";
        var isGood = comparison.Real.Count == 0 && (comparison.Tested.Count > 0 || untested == 0);
        return new Paragraph($"{WhatChanged()} {Verdict()}{rest}", isGood ? Tone.Good : Tone.Bad);
    }

    private string WhatChanged()
    {
        string Share(bool isFinal, string noun) =>
            $"{Changed.Count(cell => cell.IsFinal == isFinal)} of "
            + Numbers.Count(all.Count(cell => cell.IsFinal == isFinal), noun);
        var ofTuning = Changed.Exists(cell => !cell.IsFinal) ? $" and {Share(false, "tuning score")}" : "";
        var changed = $"{Share(true, "final score")}{ofTuning} changed";
        if (Changed.Count == 0)
        {
            return $"{changed}.";
        }

        var causes = Causes();
        return causes.Count == 0
            ? $"{changed}, and the set-up shows no cause."
            : $"{changed}, because of {Wording.List(causes, MostCauses)}.";
    }

    private string Verdict()
    {
        var real = comparison.Real;
        if (real.Count == 0)
        {
            var reason = comparison.Noise.Count > 0 ? ": no change is beyond what another seed would do" : "";
            return comparison.Tested.Count == 0 && all.Count > 0 ? "Nothing could be tested." : $"No real difference{reason}.";
        }

        var differences = Numbers.Count(real.Count, "real difference");
        var large = real.Count(cell => cell.BeyondSeed);
        return large == real.Count
            ? $"{differences}, beyond what another seed would do."
            : $"{differences}: {large} beyond what another seed would do, "
                + $"and {real.Count - large} smaller but clear in the paired repeats.";
    }

    /// <summary>What differs, and can bear on a score that changed. A build is blamed only where nothing else is.</summary>
    private List<string> Causes()
    {
        var ofExperiments = comparison.Pairs.SelectMany(CausesIn).Distinct().ToList();
        var ofRuns = comparison.Setup.Where(change => change.Experiment is null).Select(change => $"the {change.What}").ToList();
        var backend = ofRuns.FindAll(cause => cause == "the backend");
        return ofExperiments.Count + backend.Count > 0 ? [.. ofExperiments, .. backend] : ofRuns;
    }

    private IEnumerable<string> CausesIn(ExperimentPair pair)
    {
        var cells = Changed.FindAll(cell => cell.Experiment == pair.Name);
        var changes = comparison.Setup.FindAll(change => change.Experiment == pair.Name && cells.Count > 0);
        bool Bears(Change change) =>
            change.What.Split('.', 2) switch
            {
                ["name" or "only", ..] => false,
                ["methods", var method] => cells.Exists(cell => cell.Method == method),
                ["datasets", var dataset] => pair.ChangedGraphs().Any(name => name.StartsWith(dataset, StringComparison.Ordinal)),
                var path => !StoredSettings.IsFree(path[0]),
            };
        var settings = changes.Where(change => change.Input is null && Bears(change)).Select(change => change.What).ToList();

        // A graph that a seed drew or a setting changed is no cause of its own.
        var inputs = changes.Select(change => change.Input).OfType<string>();
        var own = inputs.Where(input => settings.Count == 0 || !input.StartsWith("the graph ", StringComparison.Ordinal));
        return settings.Select(setting => setting == "seed" ? "the seed" : setting).Concat(own);
    }
}
