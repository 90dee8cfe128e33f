using System.Text;
using Reproduce.Methods;
using Reproduce.Reports.Writers;
using Reproduce.Results;

namespace Reproduce.Reports;

/// <summary><c>macros.tex</c>, which lets an author cite any number of a run.</summary>
internal static class Macros
{
    private const string Definitions = """
        % \result{KEY} prints a number of this run, and stops with an error if there is none by that key.
        \providecommand{\result}[1]{\ifcsname result:#1\endcsname\csname result:#1\endcsname\else\PackageError{reproduce}{No result named \detokenize{#1}}{See macros.tex.}\fi}
        \providecommand{\setresult}[2]{\expandafter\def\csname result:#1\endcsname{#2}}

        """;

    public static string Of(RunReport report)
    {
        var text = new StringBuilder(Definitions);
        void Define(string key, string value) => text.Append($"\\setresult{{{key}}}{{{LatexWriter.Escape(value)}}}\n");

        foreach (var (count, verdict, _) in ClaimTables.Count(report.Claims).Counts)
        {
            Define($"claims/{verdict}", $"{count}");
        }

        foreach (var experiment in report.Experiments)
        {
            if (experiment.EditWarning is not null)
            {
                text.Append($"\\PackageWarning{{reproduce}}{{The results of {experiment.Name} were edited. See index.html}}\n");
            }

            foreach (var (name, value) in experiment.Section.Conclusions)
            {
                Define($"{experiment.Name}/{KeyPart(name)}", value);
            }

            foreach (var (key, sample) in Keyed(experiment.Results, experiment.Manifest.Common.Methods))
            {
                var score = new Score(sample.ShownMean, sample.ShownDeviation);
                var mean = sample.Scale == 1 ? Numbers.Short(sample.Mean) : score.MeanText(experiment.Style);
                Define($"{experiment.Name}/{key}", mean);
                if (sample.Values.Length > 1)
                {
                    Define($"{experiment.Name}/{key}/sd", score.DeviationText(experiment.Style));
                }
            }
        }

        return text.ToString();
    }

    /// <summary>A key is [stage/]dataset/method[/grid point][/condition]/metric.</summary>
    private static IEnumerable<(string Key, Sample Sample)> Keyed(ExperimentResults results, MethodGrid[] grids)
    {
        var cells = results.Samples.Where(sample => sample.IsResult);
        foreach (
            var grid in cells.GroupBy(sample => (sample.Stage, sample.Dataset, sample.Method, sample.Condition, sample.Metric))
        )
        {
            var values = GridValues([.. grid], results, grids);
            foreach (var sample in grid)
            {
                var stage = sample.Stage == Trial.Evaluation ? "" : sample.Stage;
                var point = values.Count > 1 ? $"{values.IndexOf(sample.Parameter) + 1}" : "";
                string[] parts = [stage, sample.Dataset, sample.Method, point, sample.Condition, sample.Metric];
                yield return (string.Join('/', parts.Where(part => part != "").Select(KeyPart)), sample);
            }
        }
    }

    /// <summary>A refused value keeps its place in the grid, so that no key comes to mean another value.</summary>
    private static List<ParameterValues?> GridValues(Sample[] samples, ExperimentResults results, MethodGrid[] grids)
    {
        var (stage, dataset, method, _, _, _, _) = samples[0];
        var refused = results.Refusals.Where(one => one.Stage == stage && one.Dataset == dataset && one.Method == method);
        var tried = samples.Select(sample => sample.Parameter).Concat(refused.Select(one => one.Parameter)).ToList();
        var grid = Array.Find(grids, one => one.Method.Name == method)?.Points.Select(point => point.Parameter) ?? [];
        return tried.Count == grid.Count() && refused.Any() ? [.. grid] : [.. tried.Take(samples.Length)];
    }

    private static string KeyPart(string text) =>
        double.TryParse(text, out _) ? text.Trim() : Names.ForFile(text.Replace(",", "").Replace("%", "").Replace(' ', '-'));
}
