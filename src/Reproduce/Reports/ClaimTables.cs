using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Formatting;
using Reproduce.Methods;

namespace Reproduce.Reports;

internal static class ClaimTables
{
    public static Tally Count(Claim[] claims) =>
        new([.. Enum.GetValues<Verdict>().Select(verdict => (claims.Count(claim => claim.Verdict == verdict), verdict.Name(), ToneOf(verdict)))]);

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
            blocks.Add(List("The published results that this run does not reproduce. Inconclusive: sampling error explains the miss.", misses));
        }

        return blocks;
    }

    /// <summary>Published beside reproduced: means in the shape of their table, and the other claims as a list.</summary>
    public static IEnumerable<Block> SideBySide(Claim[] claims)
    {
        foreach (
            var table in claims
                .Where(claim => claim.Cell is not null && claim.Verdict != Verdict.NotChecked)
                .GroupBy(claim => claim.Cell!.Value.Table)
        )
        {
            string[] methods = [.. table.Select(claim => claim.Cell!.Value.Method).Distinct()];
            IEnumerable<Cell> Cells(IEnumerable<Claim> row, Func<Claim, Cell> cell) =>
                methods.Select(method =>
                    row.FirstOrDefault(claim => claim.Cell!.Value.Method == method) is { } claim ? cell(claim) : ""
                );
            yield return new Table(
                "means",
                $"{table.Key}, published beside reproduced. ≠ marks a cell that differs.",
                ["Dataset", "", .. methods.Select(method => MethodRegistry.Get(method).Label)],
                [
                    .. table
                        .GroupBy(claim => claim.Cell!.Value.Row)
                        .SelectMany(row =>
                            new IReadOnlyList<Cell>[]
                            {
                                [row.Key, "published", .. Cells(row, claim => claim.Published)],
                                [
                                    "",
                                    "reproduced",
                                    .. Cells(row, claim =>
                                        new((claim.Verdict == Verdict.Differs ? "≠ " : "") + claim.Reproduced, Tone: ToneOf(claim.Verdict))
                                    ),
                                ],
                            }
                        ),
                ]
            )
            {
                TextColumns = 2,
            };
        }

        foreach (var listed in claims.GroupBy(claim => claim.Cell is not null).OrderBy(kind => kind.Key))
        {
            var caption = listed.Key ? "Each published mean, with its rule." : "Published beside reproduced.";
            yield return List(caption, listed) with
            {
                IsDetail = listed.Key,
            };
        }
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
