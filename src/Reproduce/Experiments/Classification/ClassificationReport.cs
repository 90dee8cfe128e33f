using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

internal static class ClassificationReport
{
    private const int MostPanels = 12;
    private const int MostTicks = 6;

    public static Section Of(ClassificationSettings settings, Scores scores)
    {
        var rates = scores.Samples().Select(sample => sample.Condition).Distinct().ToList();
        var byRate = rates.Select(rate => (Percent(rate), scores.Rows(null, rate)));
        var rankings = new Rankings(scores, settings.Methods, byRate);

        var tables = new ScoreTables(scores, settings.Methods) { ConditionColumn = ("Labelled", Percent) };
        var families = new FamilyFigures(scores, settings.Methods, "Accuracy (%)")
        {
            ConditionText = rate => $"{Percent(rate)} labelled",
        };
        List<Block> blocks = [.. Figures(settings, scores, rates), .. families.All()];
        blocks.Add(rankings.Copeland(" at each labelling rate"));
        blocks.AddRange(rankings.MeanRanks());
        blocks.AddRange(new ChosenValues(scores.Results).Blocks(settings.Methods));
        blocks.Add(tables.Means("scores", "Accuracy in %") with { IsDetail = true });
        blocks.Add(tables.PValues("p-values", "each Copeland point"));
        return new Section(blocks) { Conclusions = [.. rankings.Conclusions] };
    }

    private static double Share(string rate) => Math.Round(100 * double.Parse(rate), 6);

    private static string Percent(string rate) => $"{Share(rate)}%";

    /// <summary>One for each group of datasets, or several if the group is large.</summary>
    private static IEnumerable<Figure> Figures(ClassificationSettings settings, Scores scores, List<string> rates)
    {
        var pages = new List<(string? Name, DatasetRecord[] Datasets)>();
        var single = scores.Results.DatasetsOf(Trial.Evaluation).Where(dataset => dataset.Family?.Setting is null);
        foreach (var group in single.GroupBy(dataset => dataset.Group))
        {
            foreach (var (page, datasets) in group.Chunk(MostPanels).Index())
            {
                pages.Add((page == 0 ? group.Key : $"{group.Key}{page + 1}", datasets));
            }
        }

        var ticks = rates.ConvertAll(rate => (Share(rate), $"{Share(rate)}"));
        var labelled = new Axis("Labelled nodes (%)") { Ticks = rates.Count <= MostTicks ? ticks : null };
        foreach (var (name, datasets) in pages)
        {
            var where = datasets[0].Group is { } group ? $" on the {group} graphs" : "";
            var bars = $"Bars are standard deviations of {scores.SampleWording(datasets)}.";
            var caption = $"Accuracy of {settings.Classifier.Label}{where}. {bars}";
            var panels = Array.ConvertAll(datasets, dataset => Accuracies(dataset, labelled, settings.Methods, scores));
            yield return new Figure(Charts.FileName("accuracy", name, pages.Count), caption, panels);
        }
    }

    private static Panel Accuracies(DatasetRecord dataset, Axis labelled, MethodGrid[] grids, Scores scores)
    {
        Point PointOf(Sample sample) => Charts.PointOf(Share(sample.Condition), sample);
        var lines = Charts.Lines(grids, one => scores.Samples(dataset.Name, one.Method.Name).Select(PointOf).OrderBy(at => at.X));
        return new Panel(dataset.Title, labelled, new Axis("Accuracy (%)"), lines);
    }
}
