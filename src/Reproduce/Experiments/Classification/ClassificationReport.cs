using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

internal static class ClassificationReport
{
    private const int MostTicks = 6;

    /// <summary>A longer table of several rates goes to the appendix, and its means over the rates take its place.</summary>
    private const int MostRowsShown = 15;

    /// <summary>Single numbers can still be tested across datasets, but that says little with fewer than these.</summary>
    private const int FewestToTestAcross = 5;

    public static Section Of(ClassificationSettings settings, Scores scores)
    {
        var rates = scores.Samples().Select(sample => sample.Condition).Where(rate => rate != "").Distinct().ToList();
        var isTested = scores.Rows().Length == 0 || scores.Rows().Any(row => row.IsTested);
        var isLong = rates.Count > 1 && scores.Rows().Length > MostRowsShown;
        var rankings = new Rankings(scores, settings.Methods, rates.Select(rate => (Percent(rate), scores.Rows(null, rate))));
        var hasCounts = rates.Count > 0 && scores.Results.Datasets.All(dataset => dataset.Labelled is not null);
        var counts = hasCounts ? " Beside each rate is the usual number of training nodes in a split." : "";
        List<Block> blocks = [.. WhoUsesWhat(settings)];
        foreach (var metric in settings.Metrics)
        {
            var byMetric = scores with { Metric = metric.Name };
            var what = $"{metric.Capitalised} in %{By(settings)}";
            var tables = new ScoreTables(byMetric, settings.Methods)
            {
                ConditionColumn = rates.Count > 0 ? ("Labelled", TrainingShare) : null,
            };
            blocks.AddRange(Figures(settings, byMetric, metric, rates));
            blocks.AddRange(isLong ? [MeansOverRates(what, byMetric, settings.Methods)] : []);
            var means = tables.Means(what);
            var prominence = isLong ? Prominence.Detail : Prominence.Main;
            blocks.Add(means with { Caption = means.Caption + counts, Prominence = prominence });
            var behind = metric.Name == scores.Metric ? "each Copeland point" : $"the bold {metric.Label} scores";
            blocks.AddRange(isTested ? [tables.PValues(behind)] : []);
        }

        blocks.AddRange(Reach.Tables(scores.Results, Labelled));
        blocks.AddRange(isTested ? [rankings.Copeland(rates.Count > 0 ? " at each labelling rate" : "")] : []);
        blocks.AddRange(isTested || scores.Results.Datasets.Count >= FewestToTestAcross ? rankings.MeanRanks() : []);
        var chooser = $"the {settings.Metrics[0].Label} on {settings.Splits.Chooser}";
        blocks.AddRange(new ChosenValues(scores.Results, settings).Blocks("chosen-values", chooser));
        return new Section(blocks) { Conclusions = isTested ? [.. rankings.Conclusions] : [] };
    }

    private static ILookup<string, string> MethodsByClassifier(ClassificationSettings settings) =>
        settings.Methods.ToLookup(grid => settings.Classifiers[grid.Method.Name].Label, grid => grid.Method.Label);

    /// <summary>Names the classifier in a caption, if all methods have the same.</summary>
    private static string By(ClassificationSettings settings) =>
        MethodsByClassifier(settings).ToList() is [var only] ? $", by {only.Key}" : "";

    private static IEnumerable<Paragraph> WhoUsesWhat(ClassificationSettings settings)
    {
        var uses = MethodsByClassifier(settings).Select(same => $"by {same.Key} for {string.Join(", ", same)}").ToList();
        return uses.Count > 1 ? [new Paragraph($"Nodes are classified {string.Join("; ", uses)}.")] : [];
    }

    private static Table MeansOverRates(string what, Scores scores, MethodGrid[] grids)
    {
        static Cell Mean(Sample[] samples) =>
            samples is [] ? Cell.Refused : Cell.Of(new Score(samples.Average(sample => sample.ShownMean)));
        var rows = new List<Cell[]>();
        foreach (var dataset in scores.Results.DatasetsOf(Trial.Evaluation))
        {
            rows.Add([dataset.Title, .. grids.Select(grid => Mean(scores.Samples(dataset.Name, grid.Method.Name)))]);
        }

        string[] header = ["Dataset", .. grids.Select(grid => grid.Method.Label)];
        var caption = $"{what}: the mean over the labelling rates.";
        return new Table($"{scores.Metric}-mean-scores", caption, header, rows) { CanTurn = true };
    }

    /// <summary>With the number of training nodes that the rate means, as 10% of a small graph may be a single one.</summary>
    private static Cell TrainingShare(DatasetRecord dataset, string rate)
    {
        if (dataset.Labelled is not { } labelled)
        {
            return new Cell(Percent(rate)) { Parts = [("", rate)] };
        }

        var nodes = (int)Math.Round(labelled * double.Parse(rate));
        return new Cell($"{Percent(rate)} ({Numbers.Count(nodes, "node")})")
        {
            Parts = [("", rate), ("nodes", $"{nodes}")],
        };
    }

    private static string Labelled(string rate) => $"{Percent(rate)} labelled";

    private static double Share(string rate) => Math.Round(100 * double.Parse(rate), 6);

    private static string Percent(string rate) => $"{Share(rate)}%";

    private static IEnumerable<Figure> Figures(ClassificationSettings settings, Scores scores, Metric metric, List<string> rates)
    {
        var label = $"{metric.Capitalised} (%)";
        var ofGraphs = settings.Splits.HasRates
            ? AlongRates(settings, scores, metric, rates)
            : GroupFigures.Of(scores, settings.Methods, label);
        return ofGraphs.Concat(new FamilyFigures(scores, settings.Methods, label) { ConditionText = Labelled }.All());
    }

    /// <summary>One for each group of datasets.</summary>
    private static IEnumerable<Figure> AlongRates(
        ClassificationSettings settings,
        Scores scores,
        Metric metric,
        List<string> rates
    )
    {
        var single = scores.Results.DatasetsOf(Trial.Evaluation).Where(dataset => dataset.Family?.Setting is null);
        var groups = single.GroupBy(dataset => dataset.Group).ToList();
        var ticks = rates.ConvertAll(rate => (Share(rate), $"{Share(rate)}"));
        var labelled = new Axis("Labelled nodes (%)") { Ticks = rates.Count <= MostTicks ? ticks : null };
        foreach (var datasets in groups)
        {
            var where = datasets.Key is null ? "" : $" on the {datasets.Key} graphs";
            var caption = $"{metric.Capitalised}{where}{By(settings)}. {scores.BarsWording(datasets)}";
            var score = new Axis($"{metric.Capitalised} (%)");
            var panels = datasets.Select(one => new Panel(one.Title, labelled, score, Lines(one, settings.Methods, scores)));
            yield return new Figure(Charts.FileName(metric.Name, datasets.Key, groups.Count), caption, [.. panels]);
        }
    }

    private static Series[] Lines(DatasetRecord dataset, MethodGrid[] grids, Scores scores)
    {
        Point PointOf(Sample sample) => Charts.PointOf(Share(sample.Condition), sample);
        return Charts.Lines(grids, one => scores.Samples(dataset.Name, one.Method.Name).Select(PointOf).OrderBy(at => at.X));
    }
}
