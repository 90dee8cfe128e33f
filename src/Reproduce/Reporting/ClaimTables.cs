using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Methods;

namespace Reproduce.Reporting;

internal static class ClaimTables
{
    public static Tally Count(Claim[] claims) =>
        new([
            (claims.Count(claim => claim.Holds == true), "reproduced", Tone.Good),
            (claims.Count(claim => claim.Holds == false), "differs", Tone.Bad),
            (claims.Count(claim => claim.Holds is null), "not-checked", Tone.Muted),
        ]);

    /// <summary>The count of each verdict, and the claims that differ.</summary>
    public static Block[] Verdicts(Claim[] claims) =>
        claims.Length == 0
            ? []
            :
            [
                new Heading("Verdicts"),
                Count(claims),
                .. Array.FindAll(claims, claim => claim.Holds == false) is { Length: > 0 } differing
                    ?
                    [
                        new Table(
                            "differing",
                            "The published results that this run does not reproduce.",
                            ["Claim", "Published", "Reproduced", "Rule"],
                            [.. differing.Select(claim => Table.Row(claim.Name, claim.Published, claim.Reproduced, claim.Rule))]
                        )
                        {
                            TextColumns = 4,
                        },
                    ]
                    : Array.Empty<Block>(),
            ];

    /// <summary>Published beside reproduced: means in the shape of their table, and the other claims as a list.</summary>
    public static IEnumerable<Block> SideBySide(Claim[] claims)
    {
        foreach (
            var table in claims
                .Where(claim => claim.Cell is not null && claim.Holds is not null)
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
                                        new((claim.Holds == false ? "≠ " : "") + claim.Reproduced, Tone: ToneOf(claim))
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
            yield return new Table(
                "claims",
                listed.Key ? "Each published mean, with its rule." : "Published beside reproduced.",
                ["Claim", "Verdict", "Published", "Reproduced", "Rule"],
                [
                    .. listed.Select(claim =>
                        Table.Row(
                            claim.Name,
                            new(claim.Verdict, Tone: ToneOf(claim)),
                            claim.Published,
                            claim.Reproduced,
                            new(claim.Rule, Tone: Tone.Muted)
                        )
                    ),
                ]
            )
            {
                TextColumns = 5,
                IsDetail = listed.Key,
            };
        }
    }

    private static Tone ToneOf(Claim claim) =>
        claim.Holds switch
        {
            true => Tone.Good,
            false => Tone.Bad,
            null => Tone.Muted,
        };
}
