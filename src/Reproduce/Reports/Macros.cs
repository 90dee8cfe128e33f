using System.Text;
using Reproduce.Documents.Writers;
using Reproduce.Formatting;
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
            foreach (var (name, value) in experiment.Section.Conclusions)
            {
                Define($"{experiment.Name}/{KeyPart(name)}", value);
            }

            foreach (var (key, sample) in Keyed(experiment.Results))
            {
                Define($"{experiment.Name}/{key}", sample.Scale == 1 ? Numbers.Short(sample.Mean) : $"{sample.ShownMean:0.0}");
                if (sample.Values.Length > 1)
                {
                    Define($"{experiment.Name}/{key}/sd", $"{sample.ShownDeviation:0.00}");
                }
            }
        }

        return text.ToString();
    }

    /// <summary>A key is [stage/]dataset/method[/grid point][/condition]/metric.</summary>
    private static IEnumerable<(string Key, Sample Sample)> Keyed(ExperimentResults results)
    {
        var cells = results.Samples.Where(sample => sample.IsResult);
        foreach (
            var grid in cells.GroupBy(sample => (sample.Stage, sample.Dataset, sample.Method, sample.Condition, sample.Metric))
        )
        {
            foreach (var (index, sample) in grid.Index())
            {
                var stage = sample.Stage == Trial.Evaluation ? "" : sample.Stage;
                var point = grid.Count() > 1 ? $"{index + 1}" : "";
                string[] parts = [stage, sample.Dataset, sample.Method, point, sample.Condition, sample.Metric];
                yield return (string.Join('/', parts.Where(part => part != "").Select(KeyPart)), sample);
            }
        }
    }

    private static string KeyPart(string text) =>
        double.TryParse(text, out _) ? text.Trim() : Names.ForFile(text.Replace(",", "").Replace("%", "").Replace(' ', '-'));
}
