using System.Text.RegularExpressions;
using Reproduce.Reports.Exhibits;

namespace Reproduce.Reports;

/// <summary>What the terminal shows of a run: the main tables and the verdicts, with no sentence twice.</summary>
internal sealed partial class TerminalSummary
{
    /// <summary>A table with more would push all else out of the window.</summary>
    private const int MostRows = 60;

    private const int MostCells = 400;

    private readonly HashSet<string> said = [];

    /// <summary>Verdicts and warnings come last, where a terminal leaves them in view.</summary>
    public static List<Block> Of(RunReport report)
    {
        var summary = new TerminalSummary();
        var experiments = report.Experiments.SelectMany(summary.Of);
        return [.. experiments, .. ClaimTables.Verdicts(report), .. ReportLayout.Warnings(report)];
    }

    [GeneratedRegex(@"(?<=[a-z0-9)]{2}\.) (?=[A-Z])")]
    private static partial Regex EndOfSentence();

    private IEnumerable<Block> Of(ExperimentReport experiment)
    {
        // Where a manifest numbers some tables, those are its main ones.
        var hasNumbers = experiment.Exhibits.Any(exhibit => exhibit is Table { Number: not null });
        bool IsMain(Table table) =>
            table.Number is not null
            || table.Name == RefusalTable.Name
            || (table.Prominence == Prominence.Main && !hasNumbers);

        yield return new Heading(experiment.Manifest.Common.Title);
        foreach (var block in experiment.Styled)
        {
            if (block is Table table && IsMain(table))
            {
                var isSmall = table.Rows.Count <= MostRows && table.Rows.Count * table.Header.Count <= MostCells;
                var pointer = $"It is too large to print: see the page, or {experiment.Name}/{table.Name}.csv.";
                yield return isSmall ? Shortened(table) : new Paragraph($"{EndOfSentence().Split(table.Caption)[0]} {pointer}");
            }
            else if (block is Paragraph { IsDetail: false } paragraph && said.Add(paragraph.Text))
            {
                yield return paragraph;
            }
        }
    }

    /// <summary>A caption keeps its first sentence, which says what the table is.</summary>
    private Table Shortened(Table table)
    {
        var sentences = EndOfSentence().Split(table.Caption);
        var caption = string.Join(' ', sentences.Skip(1).Where(said.Add).Prepend(sentences[0]));
        return table with { Caption = caption, Warning = null, Prominence = Prominence.Main };
    }
}
