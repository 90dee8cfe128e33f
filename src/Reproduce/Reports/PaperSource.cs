using System.Text;
using Reproduce.Analysis.Claims;
using Reproduce.Machine;
using Reproduce.Reports.Writers;
using static Reproduce.Reports.Writers.LatexWriter;

namespace Reproduce.Reports;

/// <summary><c>paper.tex</c>, with the tables and figures of a run, laid out for its own pages.</summary>
internal static class PaperSource
{
    /// <summary>A longer table may break across pages.</summary>
    private const int MostLinesTogether = 25;

    /// <summary>As preamble.tex sets its tables.</summary>
    private static readonly TableLayout Layout = LatexTables.Layout(inches: 6.29, em: 9.25, separation: 4);

    public static string Document(RunReport report)
    {
        var text = new StringBuilder(Installation.Resource("preamble.tex"));
        text.Append(
            $"\n\\begin{{document}}\n\\opening{{{Wrapping(report.Title)}}}{{{report.Run.Started.UtcDateTime:yyyy-MM-dd}}}\n\n"
        );
        AppendOpening(text, report);
        AppendNumbered(text, report);
        AppendVerdicts(text, report.Claims);
        foreach (var experiment in report.Experiments)
        {
            AppendExperiment(text, experiment);
        }

        text.Append("\\needroom\n\\section{Provenance}\n\\raggedright\n");
        foreach (var (name, value) in ReportLayout.Facts(report.Run))
        {
            text.Append($"\\textbf{{{name}.}} {Wrapping(value)}\n\n");
        }

        text.Append("\\appendix\n");
        foreach (var experiment in report.Experiments)
        {
            AppendDetails(text, experiment);
        }

        text.Append("\\end{document}\n\n% For a paper of your own, each table and figure has a file:\n");
        foreach (var exhibit in report.Exhibits)
        {
            var name = $"{exhibit.Experiment}/{exhibit.Name}";
            text.Append(exhibit is Table ? $"% \\input{{{name}.tex}}\n" : $"% \\includegraphics{{{name}.pdf}}\n");
        }

        return text.ToString();
    }

    private static void AppendOpening(StringBuilder text, RunReport report)
    {
        text.AppendJoin("", ReportLayout.Note(report.Run).Select(note => $"{Wrapping(note.Text)}\n\n"));
        foreach (var citation in ReportLayout.Citations(report))
        {
            text.Append($"{Wrapping(citation.Text)} {(citation.Url is null ? "" : Link(citation.Url))}\n\n");
        }

        text.Append("Every table and figure below was computed by one run of \\texttt{reproduce}, ");
        text.Append("from the manifests and trials kept beside this file. ");
        text.Append("Long tables, such as those of p-values, are in \\texttt{index.html} and in CSV files.\n\n");
        text.Append(report.Claims.Length > 0 ? $"{Wrapping(ClaimTables.Summary(report))}\n\n" : "");
        foreach (var warning in ReportLayout.Warnings(report))
        {
            text.Append($"\\textbf{{{Wrapping(warning.Text)}}}\n\n");
        }
    }

    /// <summary>Those that the manifests number, as the paper under test does.</summary>
    private static void AppendNumbered(StringBuilder text, RunReport report)
    {
        var heading = "\\section{The paper's tables and figures}";
        foreach (var experiment in report.Experiments)
        {
            foreach (var exhibit in experiment.Styled.OfType<Exhibit>().Where(IsNumbered))
            {
                text.Append(Set(heading, exhibit, experiment));
                heading = "";
            }
        }
    }

    private static bool IsNumbered(Exhibit exhibit) =>
        exhibit is { Number: not null } and not Table { Prominence: Prominence.Bulk };

    private static void AppendVerdicts(StringBuilder text, Claim[] claims)
    {
        if (claims.Length == 0)
        {
            return;
        }

        text.Append("\\section{Verdicts}\nPublished results were compared with ours by fixed rules. ");
        text.Append("\\texttt{claims.csv} has them all.\n\n");
        foreach (var claim in ClaimTables.Misses(claims))
        {
            text.Append($"\\textbf{{{Wrapping(claim.Name)}: {claim.Verdict.Name()}.}} ");
            text.Append($"In the paper: {Wrapping(claim.Published.TrimEnd('.'))}. ");
            text.Append($"In this run: {Wrapping(claim.Reproduced.TrimEnd('.'))}. {Wrapping(claim.Rule)}\n\n");
        }
    }

    /// <summary>The heading travels with the first table or figure, so that it is never left alone on a page.</summary>
    private static void AppendExperiment(StringBuilder text, ExperimentReport experiment)
    {
        var common = experiment.Manifest.Common;
        var waiting = $"\\section{{{Wrapping(common.Title)}}}\n{Wrapping(common.Description ?? "")}\n\n";
        foreach (var block in experiment.Styled)
        {
            var next = block switch
            {
                Table { Prominence: >= Prominence.Detail } => null,
                Exhibit { Number: null } exhibit => Set(waiting, exhibit, experiment),
                Paragraph paragraph => $"{waiting}{Wrapping(paragraph.Text)}\n\n",
                _ => null,
            };
            if (next is not null)
            {
                text.Append(next);
                waiting = "";
            }
        }

        text.Append(waiting);
    }

    private static void AppendDetails(StringBuilder text, ExperimentReport experiment)
    {
        static bool IsDetail(Table table) => table is { Prominence: Prominence.Detail, Number: null };
        var heading = $"\\section{{{Wrapping(experiment.Manifest.Common.Title)}, in detail}}";
        foreach (var table in experiment.Styled.OfType<Table>().Where(IsDetail))
        {
            text.Append(Set(heading, table, experiment));
            heading = "";
        }
    }

    private static string Set(string lead, Exhibit exhibit, ExperimentReport experiment)
    {
        if (exhibit is not Table table)
        {
            return Captioned(lead, $"\\includegraphics{{{experiment.Name}/{exhibit.Name}.pdf}}", exhibit);
        }

        var parts = Layout.SplitOrTurn(table);
        var tabulars = string.Concat(parts.Select((part, i) => LatexTables.Tabular(part, Layout, isLast: i == parts.Count - 1)));
        return parts is [var only] && Layout.LinesOf(only) <= MostLinesTogether
            ? Captioned(lead, $"\\small {tabulars.TrimEnd()}", table)
            : $"\\begin{{longexhibit}}{{{lead.TrimEnd()}}}{{{CaptionOf(table)}}}\n{tabulars}\\end{{longexhibit}}\n\n";
    }

    private static string Captioned(string lead, string content, Exhibit exhibit) =>
        $"\\captioned{{{lead.TrimEnd()}}}{{{content}}}{{{CaptionOf(exhibit)}}}\n\n";

    private static string CaptionOf(Exhibit exhibit) =>
        (exhibit.Number is null ? "" : $"\\textbf{{{Wrapping(exhibit.Number)}.}} ") + Wrapping(exhibit.Caption);
}
