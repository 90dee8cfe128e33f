using System.Text.Json;
using Reproduce.Reports.Drawing;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>A comparison as a document, or as JSON.</summary>
internal static class ComparisonLayout
{
    private const int NoiseShown = 10;

    public static string Title(RunComparison comparison) => $"A: {comparison.A.Folder.Path}; B: {comparison.B.Folder.Path}";

    public static string Json(RunComparison comparison)
    {
        var document = new
        {
            A = comparison.A.Folder.Path,
            B = comparison.B.Folder.Path,
            RealDifference = comparison.Real.Count > 0,
            comparison.Significance,
            comparison.Tolerance,
            comparison.Edits,
            comparison.Setup,
            CellsCompared = comparison.Tested.Count,
            Cells = comparison.Real.Concat(comparison.Noise),
            comparison.NotComparable,
            comparison.Conclusions,
            comparison.OnlyInOne,
        };
        return JsonSerializer.Serialize(document, ResultsJson.Settings(indented: true)) + "\n";
    }

    public static List<Block> Details(RunComparison comparison) =>
        [
            .. comparison.Edits.Select(edit => new Paragraph(edit, Tone.Bad)),
            .. Changes("Set-up", "What differs in how the runs were made.", comparison.Setup),
            .. ChangedCells(comparison),
            .. NotComparable(comparison.NotComparable),
            .. Changes("Conclusions", "Tuned values, rankings and verdicts that changed.", comparison.Conclusions),
            .. Changes("Only in one run", "What the other run lacks.", comparison.OnlyInOne),
        ];

    public static Paragraph Summary(RunComparison comparison)
    {
        if (Details(comparison).Count == 0)
        {
            return new Paragraph("No differences.", Tone.Good);
        }

        if (comparison.Edits.Count > 0)
        {
            return new Paragraph(RunComparison.NoVerdict, Tone.Bad);
        }

        var real = comparison.Real.Count;
        var noise = comparison.Noise.Count;
        var untested = comparison.NotComparable.Count;
        if (comparison.Tested.Count == 0 && untested > 0)
        {
            return new Paragraph($"Nothing could be tested: {Numbers.Count(untested, "cell")} not comparable.", Tone.Bad);
        }

        var verdict = real == 0 ? "No real difference" : Numbers.Count(real, "real difference");
        var text =
            $"{verdict}: of {Numbers.Count(comparison.Tested.Count, "cell")}, {real + noise} changed, {noise} of them within noise.";
        if (untested > 0)
        {
            text += $" Not comparable: {untested} more.";
        }

        return new Paragraph(text, real == 0 ? Tone.Good : Tone.Bad);
    }

    /// <summary>Both runs' figures, side by side.</summary>
    public static IEnumerable<Block> Figures(RunComparison comparison)
    {
        if (!Skia.IsThere)
        {
            return [new Paragraph(Skia.Missing, Tone.Bad)];
        }

        var font = FigureFont.Chosen;
        var drawn = new List<(string Place, Figure Figure, string Svg)>();
        foreach (var (side, run) in new[] { ("A", comparison.A), ("B", comparison.B) })
        {
            foreach (var experiment in run.Experiments)
            {
                var name = comparison.Pairs.Find(pair => pair.B == experiment)?.Name ?? experiment.Name;
                foreach (var figure in experiment.WithFiguresFitted().Exhibits.OfType<Figure>())
                {
                    // This page lies in neither folder, so it links to no files.
                    var shown = new Figure(figure.Name, $"{side}: {figure.FullCaption}", figure.Panels);
                    drawn.Add(($"{name}/{figure.Name}", shown, new FigurePainter(figure, font).Svg()));
                }
            }
        }

        var rows = drawn.GroupBy(figure => figure.Place, figure => (figure.Figure, figure.Svg));
        return [new Heading("Figures"), .. rows.Select(row => new Pictures([.. row]))];
    }

    public static string Name(string stage, string dataset, string method, ParameterValues? at, string condition, string metric)
    {
        string[] parts = [stage == Trial.Evaluation ? "" : stage, dataset, method, at?.Short() ?? "", condition, metric];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    private static Block[] Changes(string heading, string caption, List<Change> changes)
    {
        if (changes.Count == 0)
        {
            return [];
        }

        var rows = changes.ConvertAll(change =>
            Table.Row(change.Experiment ?? "all", change.What, change.A ?? "absent", change.B ?? "absent")
        );
        return [new Heading(heading), new Table("changes", caption, ["Experiment", "What", "A", "B"], rows) { TextColumns = 4 }];
    }

    private static IEnumerable<Block> ChangedCells(RunComparison comparison)
    {
        var noise = comparison.Noise;
        if (comparison.Real.Count + noise.Count == 0)
        {
            yield break;
        }

        yield return new Heading("Cells");
        yield return new Paragraph(
            $"Cells with repeats are compared by two-sided Welch tests at {comparison.Significance}, Holm-corrected over all of them; "
                + $"the others by a relative tolerance of {Numbers.Short(comparison.Tolerance)}.",
            Tone.Muted
        );
        if (comparison.Real.Count > 0)
        {
            yield return Cells("Beyond noise.", comparison.Real);
        }

        if (noise.Count > 0)
        {
            var caption =
                noise.Count > NoiseShown ? $"Within noise: the {NoiseShown} largest of {noise.Count}." : "Within noise.";
            yield return Cells(caption, noise.Take(NoiseShown));
        }
    }

    private static Table Cells(string caption, IEnumerable<TestedCell> cells)
    {
        var rows = new List<Cell[]>();
        foreach (var cell in cells)
        {
            var change = new Cell(Signed(cell.ShownChange), Tone: cell.Real ? Tone.Bad : Tone.Plain);
            var p = cell.PValue is null ? "" : Numbers.Probability(cell.PValue.Value);
            rows.Add([
                cell.Experiment,
                Name(cell),
                Numbers.Short(cell.Before.ShownMean),
                Numbers.Short(cell.After.ShownMean),
                change,
                p,
            ]);
        }

        return new Table("cells", caption, ["Experiment", "Cell", "A", "B", "B − A", "p"], rows) { TextColumns = 2 };
    }

    private static IEnumerable<Block> NotComparable(List<UntestedCell> cells)
    {
        if (cells.Count > 0)
        {
            yield return new Heading("Not comparable");
        }

        foreach (var same in cells.GroupBy(cell => (cell.Reason, cell.Command)))
        {
            var largest = same.MaxBy(cell => Math.Abs(cell.ShownChange))!;
            var methods = string.Join(", ", same.Select(cell => cell.Method).Distinct());
            yield return new Paragraph(
                $"{largest.Experiment}, {Numbers.Count(same.Count(), "cell")} of {methods}: {largest.Reason}. "
                    + $"The largest change is {Signed(largest.ShownChange)}, in {Name(largest)}. For a test, put this run in the place of {largest.Replaces}:"
            );
            yield return new CommandLine(largest.Command);
        }
    }

    private static string Signed(double change) => (change > 0 ? "+" : "") + Numbers.Short(change, 2);

    private static string Name(CellPair cell) =>
        Name(cell.Stage, cell.Dataset, cell.Method, cell.Parameter, cell.Condition, cell.Metric);
}
