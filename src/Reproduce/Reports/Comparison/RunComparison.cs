using GraphDistances.Formats;
using Reproduce.Analysis.Claims;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>
/// All that differs between two runs. Only a cell beyond noise is a real difference; the rest explains it, or follows
/// from it.
/// </summary>
internal sealed class RunComparison
{
    public const string NoVerdict = "Some of these results were edited after their run, so the comparison has no verdict.";

    public RunComparison(RunReport a, RunReport b, double significance, double tolerance)
    {
        A = a;
        B = b;
        Significance = significance;
        Tolerance = tolerance;
        Pairs = ExperimentPair.Find(a, b);
        BadInputException.ThrowUnless(
            Pairs.Exists(pair => pair.HasCommonGround),
            $"These runs have nothing in common to compare: {Contents(a)}; {Contents(b)}. "
                + "Name two runs that measure some method on the same dataset."
        );

        Setup.AddRange(SetupChanges.Of(a.Run, b.Run));
        var cells = new List<TestedCell>();
        foreach (var pair in Pairs)
        {
            var matching = new CellMatching(pair, a.Folder.Path, b.Folder.Path);
            cells.AddRange(matching.Tested);
            NotComparable.AddRange(matching.Untested);
            Setup.AddRange(SetupChanges.Of(pair));
            Setup.AddRange(SetupChanges.OfDefinitions(pair, a.Run, b.Run));
            Conclusions.AddRange(ChangedConclusions(pair));
            OnlyInOne.AddRange(OnlyIn(pair.Name, matching.OnlyInA, isInA: true));
            OnlyInOne.AddRange(OnlyIn(pair.Name, matching.OnlyInB, isInA: false));
        }

        OnlyInOne.AddRange(OnlyIn(a.Experiments.Except(Pairs.Select(pair => pair.A)), isInA: true));
        OnlyInOne.AddRange(OnlyIn(b.Experiments.Except(Pairs.Select(pair => pair.B)), isInA: false));

        (Final, Tuning) = CellTests.Of(cells, significance);
        Tested = [.. Final.Cells, .. Tuning.Cells];
        var changed = Tested.FindAll(HasChanged);
        Real = changed.FindAll(cell => cell.Real);
        Noise = [.. changed.Where(cell => !cell.Real).OrderBy(cell => (!cell.IsFinal, -Math.Abs(cell.ShownChange)))];
    }

    public RunReport A { get; }

    public RunReport B { get; }

    public double Significance { get; }

    public double Tolerance { get; }

    public List<ExperimentPair> Pairs { get; }

    public List<Change> Setup { get; } = [];

    /// <summary>What was changed in either folder after its run.</summary>
    public List<string> Edits => [.. EditsOf("A", A), .. EditsOf("B", B)];

    public CellTests Final { get; }

    public CellTests Tuning { get; }

    /// <summary>Changed or not, the final ones first.</summary>
    public List<TestedCell> Tested { get; }

    public List<TestedCell> Real { get; }

    /// <summary>The cells that changed by no more than their test allows, the largest of the final ones first.</summary>
    public List<TestedCell> Noise { get; }

    public List<UntestedCell> NotComparable { get; } = [];

    public List<Change> Conclusions { get; } = [];

    public List<Change> OnlyInOne { get; } = [];

    public static IEnumerable<string> EditsOf(string side, RunReport run) =>
        run.Experiments.Where(one => one.EditWarning is not null).Select(one => $"In {side}: {one.EditWarning}");

    public bool HasChanged(CellPair cell) =>
        Math.Abs(cell.A - cell.B) > (Tolerance * Math.Max(Math.Abs(cell.A), Math.Abs(cell.B))) + 1e-12;

    private static string Contents(RunReport run) =>
        $"{run.Folder.Path} has {string.Join(", ", run.Experiments.Select(experiment => experiment.Name))}";

    private static IEnumerable<Change> ChangedConclusions(ExperimentPair pair)
    {
        static IEnumerable<(string, string)> Drawn(ExperimentReport run) =>
            [
                .. run.Section.Conclusions.Select(conclusion => (conclusion.Name, conclusion.Value)),
                .. run.Claims.Select(claim => ($"verdict on {claim.Name}", claim.Verdict.Name())),
            ];
        return Change
            .Between(pair.Name, Drawn(pair.A), Drawn(pair.B))
            .Where(change => change.A is not null && change.B is not null);
    }

    private static IEnumerable<Change> OnlyIn(IEnumerable<ExperimentReport> experiments, bool isInA) =>
        experiments.Select(experiment => Change.OnlyIn(experiment.Name, "the whole experiment", isInA));

    private static IEnumerable<Change> OnlyIn(string experiment, List<Sample> samples, bool isInA)
    {
        foreach (var stage in samples.GroupBy(sample => sample.Stage))
        {
            var methods = Wording.List(stage.Select(sample => sample.Method).Distinct());
            var datasets = Wording.List(stage.Select(sample => sample.Dataset).Distinct());
            yield return Change.OnlyIn(
                experiment,
                $"{Numbers.Count(stage.Count(), $"{stage.Key} cell")}: {methods} on {datasets}",
                isInA
            );
        }
    }
}
