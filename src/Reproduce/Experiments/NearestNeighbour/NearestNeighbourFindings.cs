using Reproduce.Analysis;
using Reproduce.Documents;
using Reproduce.Exhibits;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.NearestNeighbour;

internal static class NearestNeighbourFindings
{
    private const int MostPanels = 12;

    public static Findings Of(Manifest manifest, Evidence evidence)
    {
        string[] rates = [.. evidence.Scores().Select(score => score.Condition).Distinct()];
        var rankings = rates
            .Append(null)
            .Select(rate => (Name: rate is null ? "Overall" : Percent(rate), Standings: evidence.Copeland(rate)))
            .ToArray();
        var pages = evidence
            .Results.DatasetsOf(Trial.Evaluation)
            .GroupBy(dataset => dataset.Group)
            .SelectMany(group =>
                group
                    .Chunk(MostPanels)
                    .Select((datasets, page) => (Name: page == 0 ? group.Key : $"{group.Key}{page + 1}", Datasets: datasets))
            )
            .ToArray();
        return new(
            [
                .. pages.Select(page =>
                    Accuracies(Charts.FileName("accuracy", page.Name, pages.Length), page.Datasets, rates, manifest, evidence)
                ),
                Copeland(rankings, evidence),
                .. new ChosenValues(evidence.Results).Blocks(manifest.Methods),
                evidence.ScoreTable("scores", "Accuracy in %", ("Labelled", Percent)) with
                {
                    IsDetail = true,
                },
                evidence.PValueTable("p-values", "each Copeland point", ("Labelled", Percent)),
            ],
            [
                .. rankings.Select(ranking =>
                    ($"ranking {ranking.Name.ToLowerInvariant()}", Standing.Order(ranking.Standings, withPoints: false))
                ),
            ]
        );
    }

    private static double Share(string rate) => Math.Round(100 * double.Parse(rate), 6);

    private static string Percent(string rate) => $"{Share(rate)}%";

    private static Figure Accuracies(
        string name,
        DatasetRecord[] datasets,
        string[] rates,
        Manifest manifest,
        Evidence evidence
    ) =>
        new(
            name,
            $"Accuracy of propagating 1-NN{(datasets[0].Group is { } group ? $" on the {group} graphs" : "")}. Bars are standard deviations of {manifest["repeats"].Integer} repeats.",
            [
                .. datasets.Select(dataset => new Panel(
                    dataset.Title,
                    new("Labelled nodes (%)")
                    {
                        Ticks = rates.Length <= 6 ? [.. rates.Select(rate => (Share(rate), $"{Share(rate)}"))] : null,
                    },
                    new("Accuracy (%)"),
                    [
                        .. manifest.Methods.Select(grid =>
                            Charts.Curve(
                                grid.Method,
                                evidence
                                    .Scores(dataset.Name, grid.Method.Name)
                                    .Select(score => new Point(Share(score.Condition), score.ShownMean, score.ShownDeviation))
                                    .OrderBy(point => point.X)
                            )
                        ),
                    ]
                )),
            ],
            Figure.ColumnsFor(datasets.Length)
        );

    private static Table Copeland((string Name, Standing[] Standings)[] rankings, Evidence evidence) =>
        new(
            "ranking",
            $"Copeland rank (and score) at each labelling rate. On each graph, a method gains a point for each other that it beats by a {evidence.TestName}, and loses one for each that beats it.",
            ["Method", .. rankings.Select(ranking => ranking.Name)],
            [
                .. rankings[0]
                    .Standings.Select(
                        (first, i) =>
                            Table.Row([
                                MethodRegistry.Get(first.Method).Label,
                                .. rankings
                                    .Select(ranking => ranking.Standings[i])
                                    .Select(standing => new Cell(
                                        $"{standing.Rank} ({standing.Points:+0;−0;0})",
                                        standing.Rank == 1
                                    )
                                    {
                                        Parts = [("rank", $"{standing.Rank}"), ("score", $"{standing.Points}")],
                                    }),
                            ])
                    ),
            ]
        );
}
