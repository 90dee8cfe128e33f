using System.Text.Json;
using Reproduce.Documents;
using Reproduce.Documents.Drawing;
using Reproduce.Results;
using Reproduce.Storage;

namespace Reproduce.Reporting.Comparison;

/// <summary>A comparison as a document, or as JSON.</summary>
internal static class ComparisonLayout
{
    public static string Title(RunComparison comparison) => $"A: {comparison.A.Folder.Path}; B: {comparison.B.Folder.Path}";

    public static string Json(RunComparison comparison) =>
        JsonSerializer.Serialize(
            new
            {
                A = comparison.A.Folder.Path,
                B = comparison.B.Folder.Path,
                RealDifference = comparison.HasRealDifference,
                comparison.Significance,
                comparison.Tolerance,
                comparison.Setup,
                comparison.CellsCompared,
                comparison.Cells,
                comparison.Conclusions,
                comparison.OnlyInOne,
            },
            ResultsJson.Settings(indented: true)
        ) + "\n";

    /// <summary>Every real difference is listed, and at most <paramref name="mostNoise"/> of the largest that are noise.</summary>
    public static List<Block> Blocks(RunComparison comparison, int mostNoise)
    {
        var real = comparison.Cells.Count(cell => cell.Real);
        List<Block> blocks = [.. Changes("Set-up", "What differs in how the runs were made.", comparison.Setup)];
        if (comparison.Cells.Count > 0)
        {
            blocks.Add(new Heading("Cells"));
            blocks.Add(
                new Paragraph(
                    $"Cells with repeats are compared by two-sided Welch tests at {comparison.Significance}, Holm-corrected over all of them; the others by a relative tolerance of "
                        + $"{Numbers.Short(comparison.Tolerance)}. Where another seed drew another graph or tuned another value, a cell has no p-value and counts as noise.",
                    Tone.Muted
                )
            );
            blocks.AddRange(Cells("Beyond noise.", comparison.Cells.Take(real)));
            var noise = comparison.Cells.Count - real;
            blocks.AddRange(
                Cells(
                    noise > mostNoise ? $"Within noise: the {mostNoise} largest of {noise}." : "Within noise.",
                    comparison.Cells.Skip(real).Take(mostNoise)
                )
            );
        }

        blocks.AddRange(Changes("Conclusions", "Tuned values, rankings and verdicts that changed.", comparison.Conclusions));
        blocks.AddRange(Changes("Only in one run", "What could not be compared.", comparison.OnlyInOne));
        blocks.Add(
            blocks.Count == 0
                ? new Paragraph("No differences.", Tone.Good)
                : new Paragraph(
                    $"{(real == 0 ? "No real difference" : Numbers.Count(real, "real difference"))}: of {Numbers.Count(comparison.CellsCompared, "cell")}, {comparison.Cells.Count} changed, "
                        + $"{comparison.Cells.Count - real} of them within noise.",
                    real == 0 ? Tone.Good : Tone.Bad
                )
        );
        return blocks;
    }

    /// <summary>Both runs' figures, side by side.</summary>
    public static IEnumerable<Block> Figures(RunComparison comparison)
    {
        if (FigureFont.Installed is not { } font)
        {
            return [new Paragraph(FigureFont.Advice, Tone.Bad)];
        }

        var figures =
            from run in new[] { (Side: "A", Report: comparison.A), (Side: "B", Report: comparison.B) }
            from experiment in run.Report.Experiments
            from figure in experiment.Exhibits.OfType<Figure>()
            group ($"{run.Side}: {figure.FullCaption}", new FigurePainter(figure, font).Svg()) by (experiment.Name, figure.Name);
        return figures.Select(pair => new Pictures([.. pair])).Prepend<Block>(new Heading("Figures"));
    }

    private static Block[] Changes(string heading, string caption, List<Change> changes) =>
        changes.Count == 0
            ? []
            :
            [
                new Heading(heading),
                new Table(
                    "changes",
                    caption,
                    ["Experiment", "What", "A", "B"],
                    [
                        .. changes.Select(change =>
                            Table.Row(change.Experiment ?? "all", change.What, change.A ?? "absent", change.B ?? "absent")
                        ),
                    ]
                )
                {
                    TextColumns = 4,
                },
            ];

    private static Block[] Cells(string caption, IEnumerable<CellChange> cells) =>
        !cells.Any()
            ? []
            :
            [
                new Table(
                    "cells",
                    caption,
                    ["Experiment", "Cell", "A", "B", "B − A", "p"],
                    [
                        .. cells.Select(cell =>
                            Table.Row(
                                cell.Experiment,
                                string.Join(
                                    ", ",
                                    new[]
                                    {
                                        cell.Stage == Trial.Evaluation ? "" : cell.Stage,
                                        cell.Dataset,
                                        cell.Method,
                                        cell.Parameter is { } at ? Numbers.Short(at) : "",
                                        cell.Condition,
                                        cell.Metric,
                                    }.Where(part => part != "")
                                ),
                                Numbers.Short(cell.Scale * cell.A),
                                Numbers.Short(cell.Scale * cell.B),
                                new(
                                    (cell.B > cell.A ? "+" : "") + Numbers.Short(cell.Scale * (cell.B - cell.A), 2),
                                    Tone: cell.Real ? Tone.Bad : Tone.Plain
                                ),
                                cell.PValue is { } p ? Numbers.Probability(p) : ""
                            )
                        ),
                    ]
                )
                {
                    TextColumns = 2,
                },
            ];
}
