using System.Text.Json;
using Reproduce.Results;

namespace Reproduce.Reports.Comparison;

/// <summary>Three or more runs as a document, or as JSON.</summary>
internal sealed class SeveralRunsLayout(SeveralRuns runs)
{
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
            .. Changes("Set-up", "What differs in how the runs were made.", runs.Setup),
            new Heading("Cells"),
            Cells(),
            .. Changes("Conclusions", "Tuned values, rankings and verdicts that changed.", runs.Conclusions),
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

    private Block[] Changes(string heading, string caption, List<ChangeAcrossRuns> changes)
    {
        var rows = changes.ConvertAll(change =>
            Table.Row([change.Experiment ?? "all", change.What, .. change.Values.Select(value => value ?? "absent")])
        );
        var table = new Table("changes", caption, ["Experiment", "What", .. Headers], rows) { TextColumns = 2 };
        return changes.Count == 0 ? [] : [new Heading(heading), table];
    }

    private Table Cells()
    {
        static bool IsShown(CellAcrossRuns cell) =>
            cell.Stage is not (Trial.Tuning or Trial.Published) || cell.Scores.Any(score => score is { Real: true });

        var rows = new List<Cell[]>();
        foreach (var cell in runs.Cells.Where(IsShown))
        {
            var name = ComparisonLayout.Name(cell.Stage, cell.Dataset, cell.Method, cell.Parameter, cell.Condition, cell.Metric);
            var valuesDiffer = cell.Scores.OfType<ScoreInRun>().DistinctBy(score => score.Parameter).Count() > 1;
            rows.Add([cell.Experiment, name, .. cell.Scores.Select(score => Shown(score, valuesDiffer))]);
        }

        var caption =
            $"Mean scores. ≠ differs from {Headers[0]} beyond noise, at a level of {runs.Significance} for the whole table. "
            + "? cannot be tested against it, and – is absent. Cells of tuning are listed only where they differ.";
        return new Table("cells", caption, ["Experiment", "Cell", .. Headers], rows) { TextColumns = 2 };
    }
}
