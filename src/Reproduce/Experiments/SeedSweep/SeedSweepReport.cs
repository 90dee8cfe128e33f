using Reproduce.Analysis;
using Reproduce.Analysis.Claims;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Experiments.SeedSweep;

internal static class SeedSweepReport
{
    public static Section Of(SeedSweepSettings settings, Scores scores)
    {
        var verdicts = Verdicts(scores.Results.Trials);
        var cells = scores.Results.Where(Trial.AcrossSeeds, null);
        Block[] ofScores = cells.Length > 0 ? [ScoresAcrossSeeds(cells)] : [];
        if (verdicts.Count == 0 && cells.Length > 0)
        {
            return new Section(ofScores);
        }

        var claims = verdicts.GroupBy(one => (one.Experiment, one.Claim)).Select(same => same.ToArray()).ToArray();
        var fragile = claims.Where(claim => Holding(claim) < settings.Seeds).OrderBy(Holding).ToArray();
        var always = claims.Length - fragile.Length;
        var differing = claims.Count(claim => claim.Any(one => one.Verdict == Verdict.Differs));
        var summary =
            $"{always} of {Numbers.Count(claims.Length, "checked claim")} hold under all of "
            + $"{Numbers.Count(settings.Seeds, "seed")}. "
            + $"At worst inconclusive: {fragile.Length - differing}. Differing under some seed: {differing}.";
        var allClaims = ByClaim("all-claims", "How often each claim holds.", claims);
        Block[] blocks =
        [
            new Paragraph(summary),
            BySeed(verdicts),
            ByClaim("fragile-claims", "The claims that do not hold under some seed.", fragile),
            allClaims with { Prominence = Prominence.Detail },
            .. ofScores,
        ];
        return new Section(blocks) { Conclusions = [new("claims that always hold", $"{always}")] };
    }

    private static Table ScoresAcrossSeeds(Sample[] cells)
    {
        var rows = new List<Cell[]>();
        foreach (var cell in cells)
        {
            string Shown(double value) => cell.Scale == 1 ? Numbers.Short(value) : Numbers.Fixed(cell.Scale * value, "0.0#");
            var label = MethodRegistry.Named(cell.Method)?.Label ?? cell.Method;
            var method = cell.Parameter is null ? label : $"{label} at {cell.Parameter.Short()}";
            var metric = cell.Condition == "" ? cell.Metric : $"{cell.Metric} at {cell.Condition}";
            double[] numbers = [cell.Mean, cell.Deviation, cell.Values.Min(), cell.Values.Max()];
            rows.Add([cell.Dataset, method, metric, $"{cell.Values.Length}", .. numbers.Select(Shown)]);
        }

        var caption = "Each seed's mean score, across the seeds, where there is no claim to judge. Fractions are times 100.";
        string[] header = ["Experiment/dataset", "Method", "Metric", "Seeds", "Mean", "SD", "Lowest", "Highest"];
        return new Table("scores-across-seeds", caption, header, rows) { TextColumns = 3 };
    }

    private static List<SeedVerdict> Verdicts(IReadOnlyList<Trial> trials)
    {
        var inconclusive = trials
            .Where(trial => trial.Metric == SeedSweepExperiment.Inconclusive && trial.Value == 1)
            .Select(trial => (trial.Dataset, trial.Condition, trial.Repeat))
            .ToHashSet();
        var verdicts = new List<SeedVerdict>();
        foreach (var trial in trials.Where(trial => trial.Metric == SeedSweepExperiment.Holds))
        {
            var miss = inconclusive.Contains((trial.Dataset, trial.Condition, trial.Repeat))
                ? Verdict.Inconclusive
                : Verdict.Differs;
            verdicts.Add(
                new SeedVerdict(trial.Dataset, trial.Condition, trial.Repeat, trial.Value == 1 ? Verdict.Reproduced : miss)
            );
        }

        return verdicts;
    }

    private static int Count(IEnumerable<SeedVerdict> verdicts, Verdict verdict) => verdicts.Count(one => one.Verdict == verdict);

    /// <summary>A claim has no verdict under a seed with which its cell was refused, and so does not hold under all.</summary>
    private static int Holding(SeedVerdict[] claim) => Count(claim, Verdict.Reproduced);

    private static string Seeds(SeedVerdict[] claim, Verdict verdict) =>
        string.Join(", ", claim.Where(one => one.Verdict == verdict).Select(one => one.Seed));

    private static Table BySeed(List<SeedVerdict> verdicts)
    {
        Verdict[] columns = [Verdict.Reproduced, Verdict.Inconclusive, Verdict.Differs];
        var rows = verdicts
            .GroupBy(one => one.Seed)
            .Select(seed => Table.Row([$"{seed.Key}", .. columns.Select(verdict => $"{Count(seed, verdict)}")]));
        string[] header = ["Seed", .. columns.Select(verdict => $"{verdict}")];
        return new Table("verdicts-by-seed", "How many claims have each verdict.", header, [.. rows]);
    }

    private static Table ByClaim(string name, string caption, SeedVerdict[][] claims)
    {
        var rows = new List<Cell[]>();
        foreach (var claim in claims)
        {
            var holds = new Cell($"{Holding(claim)} of {claim.Length}")
            {
                Parts = [("under", $"{Holding(claim)}"), ("of", $"{claim.Length}")],
            };
            rows.Add([
                claim[0].Experiment,
                claim[0].Claim,
                holds,
                Seeds(claim, Verdict.Differs),
                Seeds(claim, Verdict.Inconclusive),
            ]);
        }

        return new Table(name, caption, ["Experiment", "Claim", "Holds", "Differs under seeds", "Inconclusive under seeds"], rows)
        {
            TextColumns = 2,
        };
    }

    private sealed record SeedVerdict(string Experiment, string Claim, int Seed, Verdict Verdict);
}
