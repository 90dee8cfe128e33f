using Reproduce.Analysis.Claims;

namespace Reproduce.Reports;

internal static class ClaimTables
{
    public static Tally Count(Claim[] claims) =>
        new([
            .. Enum.GetValues<Verdict>()
                .Select(verdict => (claims.Count(claim => claim.Verdict == verdict), verdict.Name(), ToneOf(verdict))),
        ]);

    public static string Sentence(Claim[] claims)
    {
        var counts = Count(claims).Counts.Select(count => $"{count.Count} {count.Label}").ToArray();
        return $"This run gives {Numbers.Count(claims.Length, "verdict")}: {string.Join(", ", counts[..^1])} and {counts[^1]}.";
    }

    /// <summary>The claims whose rule does not hold, those that differ first.</summary>
    public static Claim[] Misses(Claim[] claims) =>
        [.. claims.Where(claim => claim.Verdict is Verdict.Differs or Verdict.Inconclusive).OrderBy(claim => claim.Verdict)];

    /// <summary>The count of each verdict, and the claims that do not hold.</summary>
    public static List<Block> Verdicts(Claim[] claims)
    {
        if (claims.Length == 0)
        {
            return [];
        }

        List<Block> blocks = [new Heading("Verdicts"), Count(claims), new Paragraph(Sentence(claims))];
        var misses = Misses(claims);
        if (misses.Length > 0)
        {
            blocks.Add(
                List(
                    "The published results that this run does not reproduce. Inconclusive: sampling error explains the miss.",
                    misses
                )
            );
        }

        return blocks;
    }

    /// <summary>Published beside reproduced: means in the shape of their table, and the other claims as a list.</summary>
    public static IEnumerable<Block> SideBySide(Claim[] claims)
    {
        var means = Array.FindAll(claims, claim => claim.Cell is not null);
        var others = Array.FindAll(claims, claim => claim.Cell is null);
        foreach (var table in means.Where(claim => claim.Verdict != Verdict.NotChecked).GroupBy(claim => claim.Cell!.Table))
        {
            yield return Means(table.Key, [.. table]);
        }

        if (others.Length > 0)
        {
            yield return List("Published beside reproduced.", others);
        }

        if (means.Length > 0)
        {
            yield return List("Each published mean, with its rule.", means) with
            {
                Prominence = Prominence.Detail,
            };
        }
    }

    private static Table Means(string title, Claim[] claims)
    {
        var methods = claims.Select(claim => claim.Cell!.Method).Distinct().ToArray();
        var rows = new List<Cell[]>();
        foreach (var row in claims.GroupBy(claim => claim.Cell!.Row))
        {
            var cells = Array.ConvertAll(methods, method => row.FirstOrDefault(claim => claim.Cell!.Method == method));
            rows.Add([row.Key, "published", .. cells.Select(claim => claim?.Published ?? "")]);
            rows.Add(["", "reproduced", .. cells.Select(ReproducedMean)]);
        }

        var caption = $"{title}, published beside reproduced. ≠ marks a cell that differs.";
        string[] header = ["Dataset", "", .. methods];
        return new Table("means", caption, header, rows) { TextColumns = 2 };
    }

    private static Cell ReproducedMean(Claim? claim)
    {
        if (claim is null)
        {
            return "";
        }

        var mark = claim.Verdict == Verdict.Differs ? "≠ " : "";
        return new Cell(mark + claim.Reproduced, Tone: ToneOf(claim.Verdict));
    }

    private static Table List(string caption, IEnumerable<Claim> claims)
    {
        var rows = new List<Cell[]>();
        foreach (var claim in claims)
        {
            var verdict = new Cell(claim.Verdict.Name(), Tone: ToneOf(claim.Verdict));
            rows.Add([claim.Name, verdict, claim.Published, claim.Reproduced, new Cell(claim.Rule, Tone: Tone.Muted)]);
        }

        return new Table("claims", caption, ["Claim", "Verdict", "Published", "Reproduced", "Why"], rows) { TextColumns = 5 };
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
