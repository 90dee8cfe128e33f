using Reproduce.Analysis;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>
/// Sorts one experiment's cells into those that can be tested, those that cannot, and those that only one run has.
/// </summary>
internal sealed class CellMatching
{
    private readonly ExperimentPair pair;
    private readonly string folderA;
    private readonly string folderB;
    private readonly HashSet<string> otherGraphs;

    public CellMatching(ExperimentPair pair, string folderA, string folderB)
    {
        this.pair = pair;
        this.folderA = folderA;
        this.folderB = folderB;
        otherGraphs = [.. pair.ChangedGraphs()];
        var first = pair.A.Results.Samples.Where(sample => sample.IsResult).ToLookup(WithoutParameter);
        var second = pair.B.Results.Samples.Where(sample => sample.IsResult).ToLookup(WithoutParameter);
        foreach (var cell in first.Concat(second).Select(samples => samples.Key).Distinct())
        {
            Match([.. first[cell]], [.. second[cell]]);
        }
    }

    public List<TestedCell> Tested { get; } = [];

    public List<UntestedCell> Untested { get; } = [];

    public List<Sample> OnlyInA { get; } = [];

    public List<Sample> OnlyInB { get; } = [];

    private bool SeedsDiffer => pair.A.Manifest.Common.Seed != pair.B.Manifest.Common.Seed;

    /// <summary>A score at the published value is one more evaluation of the same cell.</summary>
    private static (string, string, string, string, string) WithoutParameter(Sample one) =>
        (one.Stage == Trial.Published ? Trial.Evaluation : one.Stage, one.Dataset, one.Method, one.Condition, one.Metric);

    private static bool HasValueOf(Sample[] samples, Sample other) => samples.Any(sample => sample.Parameter == other.Parameter);

    /// <summary>Both lists hold one measurement, at the values of the parameter that each run has.</summary>
    private void Match(Sample[] first, Sample[] second)
    {
        var shared = first.Where(sample => HasValueOf(second, sample)).ToArray();
        foreach (var before in shared)
        {
            Add(before, second.First(after => after.Parameter == before.Parameter));
        }

        var shownInA = first.Where(sample => sample.Stage != Trial.Published).ToArray();
        var shownInB = second.Where(sample => sample.Stage != Trial.Published).ToArray();
        if (shownInA is not [var a] || shownInB is not [var b])
        {
            OnlyInA.AddRange(shownInA.Where(sample => !HasValueOf(second, sample)));
            OnlyInB.AddRange(shownInB.Where(sample => !HasValueOf(first, sample)));
        }
        else if (shared.Length == 0 && !IsTunedAlike(a))
        {
            // The manifests ask for different values, and what that changes is the very question.
            Add(a, b);
        }
        else if (!HasValueOf(second, a) || !HasValueOf(first, b))
        {
            AddAtDifferentValues(a, b, shared.FirstOrDefault(), isBLacking: !HasValueOf(second, a));
        }
    }

    private void Add(Sample before, Sample after)
    {
        if (!TryAddAsLuckOfSeed(before, after))
        {
            var isSameGraph = !otherGraphs.Contains(before.Dataset);
            var isPaired = !SeedsDiffer && isSameGraph && before.Values.Length == after.Values.Length && after.Values.Length > 1;
            Tested.Add(new TestedCell(pair.Name, before, after) { Paired = isPaired });
        }
    }

    /// <summary>All repeats share a drawn graph, so their spread cannot say how far another draw may move a cell.</summary>
    private bool TryAddAsLuckOfSeed(Sample before, Sample after)
    {
        var isRedrawn = pair.Datasets().Any(graphs => graphs.A.Name == before.Dataset && IsRedrawn(graphs.A, graphs.B));
        var isSingleDraw = SeedsDiffer && pair.A.Section.SingleDraws.Contains(before);
        if (!isRedrawn && !isSingleDraw)
        {
            return false;
        }

        var reason = isRedrawn
            ? "another seed drew another graph"
            : "they come from random starts or a random program, without repeats, and the seeds differ";
        var command = Rerun(folderB, pair.B, "--seed", $"{pair.A.Manifest.Common.Seed}");
        Untested.Add(new UntestedCell(pair.Name, before, after, reason, "B", command));
        return true;
    }

    private void AddAtDifferentValues(Sample a, Sample b, Sample? shared, bool isBLacking)
    {
        if (pair.Datasets().Any(graphs => graphs.A.Name == a.Dataset && IsRedrawn(graphs.A, graphs.B)))
        {
            // The same value would not be enough, and the same seed settles both.
            if (shared is null)
            {
                TryAddAsLuckOfSeed(a, b);
            }

            return;
        }

        var reason = $"the parameter is {a.Parameter!.Short()} in A and {b.Parameter!.Short()} in B";
        reason += shared is null
            ? ", as tuning chose"
            : $" (the cells at {shared.Parameter!.Short()}, which both runs have, were tested)";
        var command = isBLacking ? Rerun(folderB, pair.B, Fixing(a, pair.A)) : Rerun(folderA, pair.A, Fixing(b, pair.B));
        Untested.Add(new UntestedCell(pair.Name, a, b, reason, isBLacking ? "B" : "A", command));
    }

    /// <summary>A family's repeats are its draws, so there another draw is just the noise that is tested for.</summary>
    private bool IsRedrawn(DatasetRecord a, DatasetRecord b) =>
        SeedsDiffer && a.Drawn && b.Drawn && a.GraphSha256 != b.GraphSha256 && !(a.Family?.Draws > 1 && b.Family?.Draws > 1);

    /// <summary>
    /// Whether both runs chose a cell's value over the same grid, on the same graph and by the same metric, so that chance
    /// alone may part their choices.
    /// </summary>
    private bool IsTunedAlike(Sample cell)
    {
        HashSet<(string, ParameterValues?, string)> Points(ExperimentReport run)
        {
            var samples = run.Results.Where(Trial.Tuning, null, run.Manifest.Settings.TunesPerGraph ? cell.Dataset : null);
            var curve = TuningCurve.Of(samples, cell.Method, run.Manifest.Settings.Ties)?.Points ?? [];
            return [.. curve.Select(point => (point.Dataset, point.Parameter, point.Metric))];
        }

        var points = Points(pair.A);
        return points.Count > 0 && points.SetEquals(Points(pair.B));
    }

    /// <summary>The options that give a method just the values of this sample.</summary>
    private static IEnumerable<string> Fixing(Sample sample, ExperimentReport run)
    {
        var axes = run.Manifest.Common.Methods.First(grid => grid.Method.Name == sample.Method).Axes;
        foreach (var (axis, one) in axes.Zip(sample.Parameter!.All))
        {
            yield return "--set";
            yield return $"methods.{sample.Method}{(axis.Key is null ? "" : ".")}{axis.Key}={one.Value}";
        }
    }

    private static string Rerun(string folder, ExperimentReport experiment, params IEnumerable<string> options)
    {
        string[] words = ["reproduce", "run", Path.Combine(folder, experiment.Name, ResultsFolder.ManifestFile), .. options];
        return Names.CommandLine(experiment.Manifest.Commands.Any() ? [.. words, ExternalMethod.AllowOption] : words);
    }
}
