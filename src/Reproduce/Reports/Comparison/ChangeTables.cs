using GraphDistances.Formats;

namespace Reproduce.Reports.Comparison;

/// <summary>Shows the settings and conclusions that differ among runs, briefly enough for a window.</summary>
/// <param name="runs">Their names.</param>
/// <param name="reports">The runs.</param>
internal sealed class ChangeTables(string[] runs, RunReport[] reports)
{
    /// <summary>
    /// With more runs, a column for each would take pages. Each value then has a row, with the runs that have it.
    /// </summary>
    private const int MostColumns = 3;

    /// <summary>A setting as short as this keeps its columns, as the scores below it have them too.</summary>
    private const int ShortSetting = 14;

    private const int LongestValue = 100;
    private const int Context = 20;

    public IEnumerable<Block> Setup(List<ChangeAcrossRuns> changes)
    {
        var notes = runs.Zip(reports, (run, report) => (run, report.Run.Note)).Where(one => !string.IsNullOrEmpty(one.Note));
        List<Block> blocks = [.. notes.Select(one => new Paragraph($"Note on {one.run}: {one.Note}"))];
        var settings = changes.FindAll(change => change.Input is null);
        blocks.AddRange(Tables("What differs in how the runs were made.", settings, longestInColumn: ShortSetting));
        var inputs = changes.Select(change => change.Input).OfType<string>().Distinct().ToList();
        blocks.AddRange(inputs.Count > 0 ? [new Paragraph($"These inputs differ: {Wording.Choices(inputs)}.")] : []);
        return blocks.Count == 0 ? [] : [new Heading("Set-up"), .. blocks];
    }

    public IEnumerable<Block> Conclusions(List<ChangeAcrossRuns> changes) =>
        Part("Conclusions", "Tuned values, rankings and verdicts that changed.", changes);

    public IEnumerable<Block> Part(string heading, string caption, List<ChangeAcrossRuns> changes) =>
        changes.Count == 0 ? [] : [new Heading(heading), .. Tables(caption, changes, longestInColumn: 0)];

    /// <summary>Long values are shown from a little before the place where they part.</summary>
    private static string[] Excerpts(string?[] values)
    {
        string[] present = [.. values.OfType<string>()];
        var common = present.Distinct().Count() > 1 ? present.Min(value => value.AsSpan().CommonPrefixLength(present[0])) : 0;
        var start = present.Any(value => value.Length > LongestValue) ? Math.Max(0, common - Context) : 0;
        string Excerpt(string value)
        {
            var rest = start > 0 ? $"…{value[start..]}" : value;
            return rest.Length > LongestValue ? $"{rest[..LongestValue]}…" : rest;
        }

        return Array.ConvertAll(values, value => value is null ? "absent" : Excerpt(value));
    }

    private IEnumerable<Table> Tables(string caption, List<ChangeAcrossRuns> changes, int longestInColumn)
    {
        var byColumn = new List<Cell[]>();
        var byValue = new List<Cell[]>();
        foreach (var same in changes.GroupBy(change => (change.What, string.Join('\n', change.Values))))
        {
            var isOfAll = same.Count() > 1 && same.Count() == reports[0].Experiments.Count;
            Cell[] lead = [isOfAll ? "all" : Wording.List(same.Select(change => change.Experiment ?? "all")), same.Key.What];
            var values = Excerpts(same.First().Values);
            if (runs.Length <= MostColumns || values.All(value => value.Length <= longestInColumn))
            {
                byColumn.Add([.. lead, .. values]);
                continue;
            }

            foreach (var (place, sharing) in values.Zip(runs).GroupBy(one => one.First, one => one.Second).Index())
            {
                byValue.Add([.. place == 0 ? lead : ["", ""], sharing.Key, string.Join(", ", sharing)]);
            }
        }

        if (byColumn.Count > 0)
        {
            var textColumns = runs.Length == 2 ? 4 : 2;
            yield return new Table("changes", caption, ["Experiment", "What", .. runs], byColumn) { TextColumns = textColumns };
        }

        if (byValue.Count > 0)
        {
            yield return new Table("values", caption, ["Experiment", "What", "Value", "Runs"], byValue) { TextColumns = 4 };
        }
    }
}
