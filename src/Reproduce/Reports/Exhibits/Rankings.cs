using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>The methods ranked across graphs: by Copeland's points, and by their mean ranks.</summary>
/// <param name="scores">Of all graphs.</param>
/// <param name="grids">The methods.</param>
/// <param name="parts">Some of the rows, such as those of one labelling rate, each ranked in a column of its own.</param>
internal sealed class Rankings(Scores scores, MethodGrid[] grids, IEnumerable<(string Name, ScoreRow[] Rows)> parts)
{
    private const int MostPairsInPdf = 28;

    private readonly (string Name, ScoreRow[] Rows)[] columns = [.. parts, ("Overall", scores.Rows())];

    public IEnumerable<Conclusion> Conclusions
    {
        get
        {
            foreach (var (name, rows) in columns)
            {
                var ranking = ByPoints(rows);
                var labelled = ranking.Select(one => one with { Method = grids.LabelOf(one.Method) });
                yield return new Conclusion($"ranking {name.ToLowerInvariant()}", RankedMethod.Order(ranking))
                {
                    Printed = RankedMethod.Order(labelled),
                };
            }
        }
    }

    /// <summary>On each dataset, the methods that are bold.</summary>
    public static IEnumerable<Conclusion> Unbeaten(Scores scores, MethodGrid[] grids) =>
        scores
            .Rows()
            .Select(row => new Conclusion($"best on {row.Dataset}", string.Join(", ", row.Unbeaten))
            {
                Printed = string.Join(", ", row.Unbeaten.Select(grids.LabelOf)),
            });

    /// <param name="where">What the columns are, such as " at each labelling rate".</param>
    public Table Copeland(string where)
    {
        var rankings = Array.ConvertAll(columns, column => ByPoints(column.Rows));
        var rows = new List<Cell[]>();
        int OverallRank(Method method) => Array.Find(rankings[^1], one => one.Method == method.Name)?.Rank ?? int.MaxValue;
        foreach (var method in grids.Select(grid => grid.Method).OrderBy(OverallRank))
        {
            var ranks = rankings.Select(ranking => Array.Find(ranking, one => one.Method == method.Name));
            rows.Add([method.Label, .. ranks.Select((rank, column) => rank is null ? Cell.Refused : RankCell(rank, column))]);
        }

        var oneIn = Math.Round(1 / (2 * scores.Test.Significance), 1);
        var caption =
            $"Copeland rank (and score){where}. On each graph, a method gains a point for each other "
            + $"that it beats by a {scores.Test.Name}, and loses one for each that beats it. "
            + "As each pair is tested in both directions, two equally good methods are called different about "
            + $"one time in {(oneIn == 10 ? "ten" : $"{oneIn}")}.{LeftOut()}";
        return new Table("ranking", caption, ["Method", .. columns.Select(column => column.Name)], rows);
    }

    /// <summary>The tables and the diagram. None without two methods, and two graphs on which all have a score.</summary>
    public IEnumerable<Exhibit> MeanRanks()
    {
        var means = Array.ConvertAll(columns, column => MeansByGraph(column.Rows));
        var tests = Array.ConvertAll(means, graphs => graphs.Count > 1 && grids.Length > 1 ? new RankTests(graphs) : null);
        if (tests[^1] is not { } overall)
        {
            yield break;
        }

        Cell[] Row(string name, Func<RankTests, Cell> cell, params string[] key) =>
            [name, .. tests.Select((test, column) => test is null ? Cell.Refused : cell(test).CitedAs([.. key, KeyOf(column)]))];
        Cell[] RanksOf(MethodGrid grid, int i)
        {
            Cell Rank(RankTests test) => new($"{test.MeanRanks[i]:0.00}", IsBold: test.MeanRanks[i] == test.MeanRanks.Min());
            return Row(grid.Method.Label, Rank, "mean-rank", grid.Method.Name);
        }

        var level = scores.Test.Significance;
        var byRank = Enumerable.Range(0, grids.Length).OrderBy(method => overall.MeanRanks[method]);
        List<Cell[]> rows =
        [
            .. byRank.Select(method => RanksOf(grids[method], method)),
            ["Datasets", .. means.Select(graphs => $"{graphs.Count}")],
            Row("Friedman's statistic", test => $"{test.Statistic:0.00}", "friedman", "statistic"),
            Row("Its p-value", test => Numbers.Short(test.PValue, 3), "friedman", "p"),
            Row("Critical difference", test => $"{test.CriticalDifference(level):0.00}", "critical-difference"),
        ];
        var caption =
            "Each method's mean rank over the datasets, by its mean score on each; 1 is best. Friedman's test asks whether "
            + $"all rank alike. By Nemenyi's at {level}, two differ if their ranks are over the critical difference apart. "
            + SourceOf(tests);
        yield return new Table("mean-ranks", caption, ["Method", .. columns.Select(column => column.Name)], rows)
        {
            Prominence = Prominence.Secondary,
        };
        yield return Diagram(overall, means[^1].Count);
        yield return Wilcoxon(means[^1]);
    }

    private static string SourceOf(RankTests?[] tests)
    {
        static string InWords(RankTests test) =>
            test.Source switch
            {
                PValueSource.Exact => "are exact",
                PValueSource.Permutations => $"come from {RankSums.Permutations:N0} random permutations",
                _ => "use the formulas for large samples",
            };
        return $"Both tests {string.Join(", or ", tests.OfType<RankTests>().Select(InWords).Distinct())}.";
    }

    private static RankedMethod[] ByPoints(ScoreRow[] rows) => RankedMethod.ByPoints(ScoreRow.TotalPoints(rows));

    /// <summary>The end of a macro's key. That of all datasets has none.</summary>
    private string KeyOf(int column) => column == columns.Length - 1 ? "" : columns[column].Name.ToLowerInvariant();

    private Cell RankCell(RankedMethod method, int column) =>
        new($"{method.Rank} ({method.Points:+0;−0;0})", IsBold: method.Rank == 1)
        {
            Parts = [("rank", $"{method.Rank}"), ("score", $"{method.Points}")],
            Macros =
            [
                (["copeland-rank", method.Method, KeyOf(column)], $"{method.Rank}"),
                (["copeland-score", method.Method, KeyOf(column)], $"{method.Points}"),
            ],
        };

    /// <summary>Rows must be independent, so a graph's conditions are averaged. One that lacks a method is left out.</summary>
    private List<double[]> MeansByGraph(ScoreRow[] rows)
    {
        var means = new List<double[]>();
        foreach (var graph in rows.Where(row => row.Samples.Length == grids.Length).GroupBy(row => row.Dataset))
        {
            var byMethod = graph.SelectMany(row => row.Samples).ToLookup(sample => sample.Method, sample => sample.Mean);
            means.Add(Array.ConvertAll(grids, grid => byMethod[grid.Method.Name].Average()));
        }

        return means;
    }

    private Figure Diagram(RankTests tests, int datasets)
    {
        var methods = grids.Zip(tests.MeanRanks, (grid, rank) => (grid.Method.Label, Rank: rank, Charts.StyleOf(grid.Method)));
        var difference = tests.CriticalDifference(scores.Test.Significance);
        var anyDiffer = tests.PValue < scores.Test.Significance;
        var diagram = new RankDiagram([.. methods.OrderBy(method => method.Rank)], difference) { AnyDiffer = anyDiffer };
        var bars = anyDiffer
            ? $"A bar joins methods that Nemenyi's test at {scores.Test.Significance} does not tell apart."
            : $"That is not below {scores.Test.Significance}, so one bar joins all the methods.";
        var caption = $"Mean ranks over {datasets} datasets; Friedman's p = {Numbers.Short(tests.PValue, 3)}. {bars}";
        return new Figure("critical-difference", caption, [new Panel("", null, null, []) { Ranks = diagram }]);
    }

    private Table Wilcoxon(List<double[]> means)
    {
        var pairs = new List<(Method First, Method Second, SignedRankTest Test)>();
        for (var a = 0; a < grids.Length; a++)
        {
            for (var b = a + 1; b < grids.Length; b++)
            {
                pairs.Add((grids[a].Method, grids[b].Method, new SignedRankTest(means.Select(graph => graph[a] - graph[b]))));
            }
        }

        var level = scores.Test.Significance;
        var corrected = TTest.Holm([.. pairs.Select(pair => pair.Test.PValue)]);
        var rows = new List<Cell[]>();
        foreach (var ((first, second, test), p) in pairs.Zip(corrected))
        {
            Cell Cited(double value, string key) =>
                new Cell(Numbers.Short(value, 3))
                    .CitedAs("wilcoxon", first.Name, second.Name, key)
                    .CitedAs("wilcoxon", second.Name, first.Name, key);
            var holm = Cited(p, "holm-p") with { IsBold = p < level };
            rows.Add([first.Label, second.Label, $"{test.Wins}", $"{test.Losses}", Cited(test.PValue, "p"), holm]);
        }

        var caption =
            $"Wilcoxon's two-sided signed-rank test of each two methods, by their mean scores on {means.Count} datasets. "
            + $"Holm's p is corrected for {Numbers.Count(pairs.Count, "test")}, and is bold below {level}.";
        return new Table("wilcoxon", caption, ["Method", "Against", "Higher on", "Lower on", "p", "Holm's p"], rows)
        {
            TextColumns = 2,
            Prominence = rows.Count > MostPairsInPdf ? Prominence.Bulk : Prominence.Secondary,
        };
    }

    private string LeftOut()
    {
        var results = scores.Results;
        var cells = results
            .Refusals.Where(refusal => refusal.Stage == Trial.Evaluation)
            .Select(refusal => $"{grids.LabelOf(refusal.Method)} on {results.Dataset(refusal.Dataset).Title}")
            .Distinct()
            .ToList();
        var untested = scores.Rows().Where(row => !row.IsTested).Select(row => results.Dataset(row.Dataset).Title).Distinct();
        var refused = $" Left out as refused, so that it neither gains nor loses there: {string.Join("; ", cells)}.";
        var notTested = $" Left out as not tested: {string.Join("; ", untested)}.";
        return (cells.Count == 0 ? "" : refused) + (untested.Any() ? notTested : "");
    }
}
