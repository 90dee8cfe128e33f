using System.Text.Json;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>Three or more runs as a document, or as JSON.</summary>
internal sealed class SeveralRunsLayout(SeveralRuns runs)
{
    private const int MostRowsInTerminal = 60;

    private readonly string[] paths = Array.ConvertAll(runs.Runs, run => run.Folder.Path);

    public string Title => $"Each run against {paths[0]}";

    /// <summary>The folders' own names, if those tell them apart.</summary>
    private string[] Headers
    {
        get
        {
            var names = Array.ConvertAll(paths, path => Path.GetFileName(Path.TrimEndingDirectorySeparator(path)));
            return names.Distinct().Count() == names.Length ? names : paths;
        }
    }

    public string Json()
    {
        var document = new
        {
            Runs = paths,
            Notes = runs.Runs.Select(run => run.Run.Note),
            RealDifference = runs.RealCounts.Sum() > 0,
            runs.Significance,
            runs.Tolerance,
            runs.Edits,
            runs.Setup,
            runs.Cells,
            runs.Conclusions,
        };
        return JsonSerializer.Serialize(document, ResultsJson.Settings(indented: true)) + "\n";
    }

    public List<Block> Details() =>
        [
            .. runs.Edits.Select(edit => new Paragraph(edit, Tone.Bad)),
            .. new ChangeTables(Headers, runs.Runs).Setup(runs.Setup),
            new Heading("Scores"),
            .. Scores(),
            .. new ChangeTables(Headers, runs.Runs).Conclusions(runs.Conclusions),
            new Heading($"Against {Headers[0]}"),
            .. Headers[1..].Zip(runs.Comparisons, (run, one) => new Paragraph($"{run}: {ComparisonLayout.Summary(one).Text}")),
        ];

    public Paragraph Summary()
    {
        if (runs.Edits.Count > 0)
        {
            return new Paragraph(RunComparison.NoVerdict, Tone.Bad);
        }

        var counts = Headers[1..].Zip(runs.RealCounts, (run, count) => $"{count} in {run}");
        var untested = runs.Cells.Sum(cell => cell.Scores.Count(score => score is { NotComparable: true }));
        var text = $"Real differences from {Headers[0]}: {string.Join(", ", counts)}.";
        text += untested > 0 ? $" Not comparable: {Numbers.Count(untested, "score")}. `compare` on two runs says why." : "";
        return new Paragraph(text, runs.RealCounts.Sum() == 0 ? Tone.Good : Tone.Bad);
    }

    private static Cell Shown(ScoreInRun? score, bool showsParameter)
    {
        if (score is null)
        {
            return Cell.Refused;
        }

        var sample = score.Sample;
        var text = sample.Scale == 1 ? Numbers.Short(sample.Mean) : Numbers.Fixed(sample.ShownMean, "0.00");
        text += showsParameter && sample.Parameter is not null ? $" at {sample.Parameter.Short()}" : "";
        return score switch
        {
            { Real: true } => new Cell($"≠ {text}", Tone: Tone.Bad),
            { NotComparable: true } => new Cell($"? {text}", Tone: Tone.Unsure),
            _ => text,
        };
    }

    private static bool Differs(CellAcrossRuns cell) => cell.Scores.Any(score => score is { Real: true });

    private static Cell[] Row(CellAcrossRuns cell)
    {
        var name = ComparisonLayout.Name(cell.Stage, cell.Dataset, cell.Method, cell.Parameter, cell.Condition, cell.Metric);
        var valuesDiffer = cell.Scores.OfType<ScoreInRun>().DistinctBy(score => score.Parameter).Count() > 1;
        return [cell.Experiment, name, .. cell.Scores.Select(score => Shown(score, valuesDiffer))];
    }

    /// <summary>A long table is folded away, and its rows that differ stand before it.</summary>
    private IEnumerable<Block> Scores()
    {
        var cells = runs.Cells.FindAll(cell => cell.Stage is not (Trial.Tuning or Trial.Published) || Differs(cell));
        var caption =
            $"Mean scores. ≠ marks a real difference from {Headers[0]}, at a level of {runs.Significance} for the whole table. "
            + "? cannot be tested against it, and – is absent. Tuning scores are listed only where they differ.";
        var table = new Table("cells", caption, ["Experiment", "Cell", .. Headers], cells.ConvertAll(Row)) { TextColumns = 2 };
        if (cells.Count <= MostRowsInTerminal)
        {
            return [table];
        }

        var differing = cells.FindAll(Differs);
        var some = table with { Rows = [.. differing.Take(MostRowsInTerminal).Select(Row)] };
        var count = $"{differing.Count} of the {cells.Count} rows of scores have a real difference.";
        count += differing.Count > some.Rows.Count ? $" The first {some.Rows.Count} follow." : "";
        return
        [
            new Paragraph($"{count} The formats html, markdown and json have all the rows."),
            .. differing.Count > 0 ? [some] : Array.Empty<Block>(),
            table with { Prominence = Prominence.Detail },
        ];
    }
}
