using System.Text.Json;
using Reproduce.Reports.Drawing;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>A comparison as a document, or as JSON.</summary>
internal static class ComparisonLayout
{
    /// <summary>Of the changes within noise, and of the real ones in tuning.</summary>
    private const int MostShown = 10;

    public static string Title(RunComparison comparison) => $"A: {comparison.A.Folder.Path}; B: {comparison.B.Folder.Path}";

    public static string Json(RunComparison comparison)
    {
        var document = new
        {
            A = comparison.A.Folder.Path,
            B = comparison.B.Folder.Path,
            Notes = new[] { comparison.A.Run.Note, comparison.B.Run.Note },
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

    public static List<Block> Details(RunComparison comparison)
    {
        var changes = new ChangeTables(["A", "B"], [comparison.A, comparison.B]);
        return
        [
            .. comparison.Edits.Select(edit => new Paragraph(edit, Tone.Bad)),
            .. changes.Setup(comparison.Setup.ConvertAll(ChangeAcrossRuns.Of)),
            .. ChangedCells(comparison, isFinal: true),
            .. ChangedCells(comparison, isFinal: false),
            .. NotComparable(comparison.NotComparable),
            .. changes.Conclusions(comparison.Conclusions.ConvertAll(ChangeAcrossRuns.Of)),
            .. changes.Part("Only in one run", "What the other run lacks.", comparison.OnlyInOne.ConvertAll(ChangeAcrossRuns.Of)),
        ];
    }

    public static Paragraph Summary(RunComparison comparison) =>
        Details(comparison).Count == 0 ? new("No differences.", Tone.Good) : new ComparisonSummary(comparison).Paragraph();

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

    private static IEnumerable<Block> ChangedCells(RunComparison comparison, bool isFinal)
    {
        var real = comparison.Real.FindAll(cell => cell.IsFinal == isFinal);
        var noise = comparison.Noise.FindAll(cell => cell.IsFinal == isFinal);
        if (real.Count + noise.Count == 0)
        {
            yield break;
        }

        yield return new Heading(isFinal ? "Final scores" : "Tuning scores");
        yield return new Paragraph(HowTested(isFinal ? comparison.Final : comparison.Tuning, comparison.Tolerance), Tone.Muted);
        if (real.Count > 0)
        {
            yield return isFinal ? Cells("Real differences.", real) : Largest("Real differences", real);
        }

        if (noise.Count > 0)
        {
            yield return isFinal ? Largest("Within noise", noise) : new Paragraph($"Within noise: {noise.Count}.");
        }
    }

    private static string HowTested(CellTests tests, double tolerance)
    {
        var repeated = tests.Cells.FindAll(cell => cell.PValue is not null);
        const string Paired = "a paired t-test where its seed and graph are the same";
        var kinds = repeated.Select(cell => cell.Paired).Distinct().OrderDescending();
        var withRepeats =
            $"A score with repeats gets {string.Join(", or else ", kinds.Select(paired => paired ? Paired : "Welch's t-test"))}. "
            + $"Its p-value is corrected for {Numbers.Count(repeated.Count, "test")} by Holm's method, "
            + $"and the change is real if that is below {Numbers.Short(tests.Level)}. ";
        var without = $"Without repeats, a relative change of over {Numbers.Short(tolerance)} is real.";
        return ((repeated.Count > 0 ? withRepeats : "") + (repeated.Count < tests.Cells.Count ? without : "")).Trim();
    }

    private static Table Largest(string what, List<TestedCell> cells)
    {
        var caption = cells.Count > MostShown ? $"{what}: the {MostShown} largest of {cells.Count}." : $"{what}.";
        return Cells(caption, cells.OrderByDescending(cell => Math.Abs(cell.ShownChange)).Take(MostShown));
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
                    + $"The largest change is {Signed(largest.ShownChange)}, in {Name(largest)}. "
                    + $"For a test, put this run in the place of {largest.Replaces}:"
            );
            yield return new CommandLine(largest.Command);
        }
    }

    private static string Signed(double change) => (change > 0 ? "+" : "") + Numbers.Short(change, 2);

    private static string Name(CellPair cell) =>
        Name(cell.Stage, cell.Dataset, cell.Method, cell.Parameter, cell.Condition, cell.Metric);
}
