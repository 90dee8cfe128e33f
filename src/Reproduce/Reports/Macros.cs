using System.Text;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Reports.Exhibits;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Macro = (string[] Key, string Text);

namespace Reproduce.Reports;

/// <summary><c>macros.tex</c>, which lets an author cite any number of a run.</summary>
internal static class Macros
{
    private const string Definitions = """
        % \result{KEY} prints a number of this run, and stops with an error if there is none by that key.
        \providecommand{\result}[1]{\ifcsname result:#1\endcsname\csname result:#1\endcsname\else\PackageError{reproduce}{No result named \detokenize{#1}}{See macros.tex.}\fi}
        \providecommand{\setresult}[2]{\expandafter\def\csname result:#1\endcsname{#2}}

        """;

    /// <summary>TeX Live has room for half a million names.</summary>
    private const int MostMacros = 200_000;

    public static string Of(RunReport report)
    {
        var text = new StringBuilder(Definitions);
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
        foreach (var source in mayBeLeftOut.Prepend(OfTables).Prepend(ByPosition))
        {
            var more = report.Experiments.SelectMany(one => source(one).Select(macro => (one.Name, macro))).ToList();
            if (mayBeLeftOut.Contains(source) && macros.Count + more.Count > MostMacros)
            {
                text.Append($"% {more.Count:N0} keys with = or p-over are left out, as too many for TeX.\n");
                continue;
            }

            foreach (var (experiment, (key, value)) in more)
            {
                macros.TryAdd($"{experiment}/{string.Join('/', key)}", value);
            }
        }

        var lines = macros.Select(macro => $"\\setresult{{{macro.Key}}}{{{LatexWriter.Escape(macro.Value)}}}\n");
        return text.AppendJoin("", lines).ToString();
    }

    /// <summary>The conclusions, and each score as [stage/]dataset/method[/grid point][/condition]/metric.</summary>
    private static List<Macro> ByPosition(ExperimentReport experiment)
    {
        var macros = experiment.Section.Conclusions.Select(one => (new[] { KeyPart(one.Name) }, one.Printed)).ToList();
        foreach (var grid in Grids(experiment))
        {
            var values = GridValues(grid, experiment.Results, experiment.Manifest.Common.Methods);
            foreach (var sample in grid)
            {
                var point = values.Count > 1 ? $"/{values.IndexOf(sample.Parameter) + 1}" : "";
                macros.AddRange(OfSample(sample, KeyPart(sample.Method) + point, experiment.Style));
            }
        }

        return macros;
    }

    /// <summary>With method=value, which keeps its meaning when the grid changes.</summary>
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

    /// <summary>Labels and titles, and what the tables offer.</summary>
    private static IEnumerable<Macro> OfTables(ExperimentReport experiment) =>
        [
            .. experiment.Manifest.Common.Methods.Select(grid => (Key("label", grid.Method.Name), grid.Method.Label)),
            .. experiment.Results.Datasets.Select(dataset => (Key("title", dataset.Name), dataset.Title)),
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

    /// <summary>A refused value keeps its place in the grid, so that no key comes to mean another value.</summary>
    private static List<ParameterValues?> GridValues(Sample[] samples, ExperimentResults results, MethodGrid[] grids)
    {
        var (stage, dataset, method, _, _, _, _) = samples[0];
        var refused = results.Refusals.Where(one => one.Stage == stage && one.Dataset == dataset && one.Method == method);
        var tried = samples.Select(sample => sample.Parameter).Concat(refused.Select(one => one.Parameter)).ToList();
        var given = refused.Any() ? Array.Find(grids, one => one.Method.Name == method) : null;
        var grid = given?.On(results.Dataset(dataset).Weights).Points.Select(point => point.Parameter) ?? [];
        return tried.Count == grid.Count() ? [.. grid] : [.. tried.Take(samples.Length)];
    }

    private static string KeyPart(string text) =>
        double.TryParse(text, out _) ? text.Trim() : Names.ForFile(text.Replace(",", "").Replace("%", "").Replace(' ', '-'));
}
