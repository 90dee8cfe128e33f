using Reproduce.Analysis.Claims;

namespace Reproduce.Reports;

internal static class ClaimTables
{
    public static Tally Count(Claim[] claims) =>
        new([
            .. Enum.GetValues<Verdict>()
                .Select(verdict => (claims.Count(claim => claim.Verdict == verdict), verdict.Name(), ToneOf(verdict))),
        ]);

    /// <summary>It names the seed, as a count over many seeds is lower, and must not seem to contradict this one.</summary>
    public static string Summary(RunReport report)
    {
        var claims = report.Claims;
        var counts = claims.CountBy(claim => claim.Verdict).OrderBy(count => count.Key).Select(Phrase);
        var summary = $"Of {Numbers.Count(claims.Length, "published result")}, {Names.Listed(counts)}.";
        var seeds = report.Experiments.Where(one => one.Claims.Length > 0).Select(one => one.Manifest.Common.Seed).Distinct();
        var which = seeds.Count() == 1 ? $"the seed {seeds.First()}" : "one seed each";
        return claims.All(claim => claim.Verdict == Verdict.NotChecked)
            ? summary
            : $"{summary} That is with {which}. A result near its limit can get another verdict with another seed.";
    }

    /// <summary>The claims whose rule does not hold, those that differ first.</summary>
    public static Claim[] Misses(Claim[] claims) =>
        [.. claims.Where(claim => claim.Verdict is Verdict.Differs or Verdict.Inconclusive).OrderBy(claim => claim.Verdict)];

    /// <summary>The count of each verdict, and the claims that do not hold.</summary>
    public static List<Block> Verdicts(RunReport report)
    {
        var claims = report.Claims;
        if (claims.Length == 0)
        {
            return [];
        }

        var tally = new Tally([.. Count(claims).Counts.Where(count => count.Count > 0)]);
        List<Block> blocks = [new Heading("Verdicts"), tally, new Paragraph(Summary(report))];
        var misses = Misses(claims);
        if (misses.Length > 0)
        {
            var hasDoubt = misses.Any(claim => claim.Verdict == Verdict.Inconclusive);
            var doubt = hasDoubt ? " One is inconclusive if sampling error explains the miss." : "";
            blocks.Add(List($"The published results that this run does not reproduce.{doubt}", misses));
        }

        return blocks;
    }

    /// <summary>The means are folded away, as they also stand in the shape of their table.</summary>
    public static IEnumerable<Block> Lists(Claim[] claims)
    {
        foreach (var alike in claims.GroupBy(claim => claim.Mean is not null).OrderBy(alike => alike.Key))
        {
            yield return alike.Key
                ? List("Each published mean, with its rule.", alike) with { Prominence = Prominence.Detail }
                : List("What the paper found, and what this run found.", alike);
        }
    }

    private static string Phrase(KeyValuePair<Verdict, int> count) =>
        count.Key switch
        {
            Verdict.Differs => $"{count.Value} {(count.Value == 1 ? "differs" : "differ")}",
            Verdict.NotChecked => $"{count.Value} could not be checked",
            _ => $"{count.Value} {(count.Value == 1 ? "is" : "are")} {count.Key.Name()}",
        };

    private static Table List(string caption, IEnumerable<Claim> claims)
    {
        var rows = new List<Cell[]>();
        foreach (var claim in claims)
        {
            var verdict = new Cell(claim.Verdict.Name(), Tone: ToneOf(claim.Verdict));
            rows.Add([claim.Name, verdict, claim.Published, claim.Reproduced, new Cell(claim.Rule, Tone: Tone.Muted)]);
        }

        return new Table("claims", caption, ["Claim", "Verdict", "In the paper", "In this run", "Why"], rows) { TextColumns = 5 };
    }

    private static Tone ToneOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Reproduced => Tone.Good,
            Verdict.Inconclusive => Tone.Unsure,
            Verdict.Differs => Tone.Bad,
            _ => Tone.Muted,
        };
}
