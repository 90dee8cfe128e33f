using System.Text;
using System.Text.RegularExpressions;
using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Reports.Exhibits;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Macro = (string[] Key, string Text);

namespace Reproduce.Reports;

/// <summary><c>macros.tex</c>, which lets an author cite any number of a run.</summary>
internal static partial class Macros
{
    /// <summary>TeX Live has room for half a million names.</summary>
    private const int MostMacros = 200_000;

    public static string Of(RunReport report)
    {
        var text = new StringBuilder(Installation.Resource("macros.tex"));
        var macros = new OrderedDictionary<string, string>();
        foreach (var (count, verdict, _) in ClaimTables.Count(report.Claims).Counts)
        {
            macros[$"claims/{verdict}"] = $"{count}";
        }

        foreach (var experiment in report.Experiments.Where(experiment => experiment.EditWarning is not null))
        {
            text.Append($"\\PackageWarning{{reproduce}}{{The results of {experiment.Name} were edited. See index.html}}\n");
        }

        // Of two that have one key, the first keeps it.
        Func<ExperimentReport, IEnumerable<Macro>>[] mayBeLeftOut = [ByValue, OfPValues];
        foreach (var source in mayBeLeftOut.Prepend(OfTables).Prepend(Plain))
        {
            var more = report.Experiments.SelectMany(one => source(one).Select(macro => (one.Name, macro))).ToList();
            if (mayBeLeftOut.Contains(source) && macros.Count + more.Count > MostMacros)
            {
                text.Append($"% {more.Count:N0} keys with = or -over are left out, as too many for TeX.\n");
                continue;
            }

            foreach (var (experiment, (key, value)) in more)
            {
                macros.TryAdd($"{experiment}/{string.Join('/', key)}", value);
            }
        }

        var lines = macros.Select(macro => $"\\setresult{{{macro.Key}}}{{{LatexWriter.Escape(macro.Value)}}}\n");
        return text.AppendJoin("", lines).Append("\\let\\setresult\\reproducesaved\n").ToString();
    }

    /// <summary>The conclusions, and each score that has one value as [stage/]dataset/method[/condition]/metric.</summary>
    private static List<Macro> Plain(ExperimentReport experiment)
    {
        var macros = experiment.Section.Conclusions.Select(one => (new[] { KeyPart(one.Name) }, one.Printed)).ToList();

        // The one value of a grid that was not refused must not pass for the method's score.
        var refused = experiment.Results.Refusals.Select(one => (one.Stage, one.Dataset, one.Method)).ToHashSet();
        foreach (var grid in Grids(experiment))
        {
            if (grid is [var only] && !refused.Contains((only.Stage, only.Dataset, only.Method)))
            {
                macros.AddRange(OfSample(only, KeyPart(only.Method), experiment.Style));
            }
        }

        return macros;
    }

    /// <summary>With method=value.</summary>
    private static List<Macro> ByValue(ExperimentReport experiment)
    {
        var macros = new List<Macro>();
        foreach (var grid in Grids(experiment).Where(grid => grid.All(sample => sample.Parameter is not null)))
        {
            var areApart = grid.DistinctBy(sample => sample.Parameter!.Short()).Count() == grid.Length;
            foreach (var sample in grid)
            {
                var values = sample.Parameter!.All.Select(one => areApart ? Numbers.Short(one.Value) : $"{one.Value}");
                macros.AddRange(OfSample(sample, $"{KeyPart(sample.Method)}={string.Join(',', values)}", experiment.Style));
            }
        }

        return macros;
    }

    /// <summary>Labels, titles and captions, and what the tables offer.</summary>
    private static IEnumerable<Macro> OfTables(ExperimentReport experiment) =>
        [
            .. experiment.Manifest.Common.Methods.Select(grid => (Key("label", grid.Method.Name), grid.Method.Label)),
            .. experiment.Results.Datasets.Select(dataset => (Key("title", dataset.Name), dataset.Title)),
            .. experiment.Styled.OfType<Exhibit>().Select(exhibit => (Key("caption", exhibit.Name), exhibit.Caption)),
            .. OfCells(experiment, arePValues: false),
        ];

    private static IEnumerable<Macro> OfPValues(ExperimentReport experiment) =>
        OfCells(experiment, arePValues: true);

    private static IEnumerable<Macro> OfCells(ExperimentReport experiment, bool arePValues) =>
        from table in experiment.Exhibits.OfType<Table>()
        where table.Name.EndsWith(ScoreTables.PValuesName, StringComparison.Ordinal) == arePValues
        from macro in table.Rows.SelectMany(row => row).SelectMany(cell => cell.Macros)
        select (Key(macro.Key), macro.Text);

    private static IEnumerable<Macro> OfSample(Sample sample, string method, StyleSettings style)
    {
        var stage = sample.Stage == Trial.Evaluation ? "" : sample.Stage;
        string[] key = [.. Key(stage, sample.Dataset), method, .. Key(sample.Condition, sample.Metric)];
        var score = new Score(sample.ShownMean, sample.ShownDeviation);
        yield return (key, sample.Scale == 1 ? Numbers.Short(sample.Mean) : score.MeanText(style));
        if (sample.Values.Length > 1)
        {
            yield return ([.. key, "sd"], score.DeviationText(style));
        }
    }

    /// <summary>The samples that differ only in their parameter.</summary>
    private static IEnumerable<Sample[]> Grids(ExperimentReport experiment) =>
        experiment
            .Results.Samples.Where(sample => sample.IsResult)
            .GroupBy(sample => (sample.Stage, sample.Dataset, sample.Method, sample.Condition, sample.Metric))
            .Select(grid => grid.ToArray());

    private static string[] Key(params string[] parts) => [.. parts.Where(part => part != "").Select(KeyPart)];

    /// <summary>What LaTeX could misread is replaced as in the names of files.</summary>
    private static string KeyPart(string text)
    {
        var joined = text.Trim().Replace(",", "").Replace("%", "").Replace(' ', '-');
        return SafeKey().IsMatch(joined) ? joined : Names.ForFile(joined);
    }

    [GeneratedRegex(@"^[A-Za-z0-9_.+@/-]+\z")]
    private static partial Regex SafeKey();
}
