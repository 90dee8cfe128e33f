using System.Text;
using Reproduce.Analysis.Claims;
using Reproduce.Machine;
using static Reproduce.Reports.Writers.LatexWriter;

namespace Reproduce.Reports;

/// <summary><c>paper.tex</c>, which inputs every table and figure.</summary>
internal static class PaperSource
{
    public static string Document(RunReport report)
    {
        var text = new StringBuilder(Installation.Resource("preamble.tex"));
        text.Append(
            $"\n\\begin{{document}}\n\\opening{{{Escape(report.Title)}}}{{{report.Run.Started.UtcDateTime:yyyy-MM-dd}}}\n\n"
        );
        AppendOpening(text, report);
        AppendVerdicts(text, report.Claims);
        foreach (var experiment in report.Experiments)
        {
            AppendExperiment(text, experiment);
        }

        text.Append("\\needroom\n\\section{Provenance}\n\\raggedright\n");
        foreach (var (name, value) in ReportLayout.Facts(report.Run))
        {
            text.Append($"\\textbf{{{name}.}} {Escape(value)}\n\n");
        }

        text.Append("\\appendix\n");
        foreach (var experiment in report.Experiments)
        {
            AppendDetails(text, experiment);
        }

        return text.Append("\\end{document}\n").ToString();
    }

    private static void AppendOpening(StringBuilder text, RunReport report)
    {
        foreach (var citation in ReportLayout.Citations(report))
        {
            text.Append($"{Escape(citation.Text)} {(citation.Url is null ? "" : Link(citation.Url))}\n\n");
        }

        text.Append("Every table and figure below was computed by one run of \\texttt{reproduce}, ");
        text.Append("from the manifests and trials kept beside this file.\n\n");
        foreach (var warning in ReportLayout.Warnings(report))
        {
            text.Append($"\\textbf{{{Escape(warning.Text)}}}\n\n");
        }
    }

    private static void AppendVerdicts(StringBuilder text, Claim[] claims)
    {
        if (claims.Length == 0)
        {
            return;
        }

        text.Append("\\section{Verdicts}\nPublished results were compared with ours by fixed rules. ");
        text.Append($"{Escape(ClaimTables.Sentence(claims))}\n\n");
        foreach (var claim in ClaimTables.Misses(claims))
        {
            text.Append($"\\textbf{{{Escape(claim.Name)}: {claim.Verdict.Name()}.}} Published: {Escape(claim.Published)}. ");
            text.Append($"Here: {Escape(claim.Reproduced)}. Why: {Escape(claim.Rule)}.\n\n");
        }
    }

    /// <summary>The heading travels with the first table or figure, so that it is never left alone on a page.</summary>
    private static void AppendExperiment(StringBuilder text, ExperimentReport experiment)
    {
        var waiting =
            $"\\section{{{Escape(experiment.Manifest.Common.Title)}}}\n{Escape(experiment.Manifest.Common.Description ?? "")}\n\n";
        foreach (var block in experiment.Section.Blocks)
        {
            var next = block switch
            {
                Figure figure => Captioned(
                    waiting,
                    $"\\includegraphics[width=\\linewidth]{{{experiment.Name}/{figure.Name}.png}}",
                    figure
                ),
                Table { Prominence: < Prominence.Detail } table => Captioned(
                    waiting,
                    $"\\small\\input{{{experiment.Name}/{table.Name}.tex}}\\unskip",
                    table
                ),
                Paragraph paragraph => $"{waiting}{Escape(paragraph.Text)}\n\n",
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
        var heading = $"\\section{{{Escape(experiment.Manifest.Common.Title)}, in detail}}";
        foreach (var table in experiment.Exhibits.OfType<Table>().Where(table => table.Prominence == Prominence.Detail))
        {
            text.Append($"\\longexhibit{{{heading}}}{{{experiment.Name}/{table.Name}.tex}}{{{Escape(table.Caption)}}}\n");
            heading = "";
        }
    }

    private static string Captioned(string lead, string content, Exhibit exhibit)
    {
        var number = exhibit.Number is null ? "" : $"\\textbf{{{Escape(exhibit.Number)}.}} ";
        return $"\\captioned{{{lead.TrimEnd()}}}{{{content}}}{{{number}{Escape(exhibit.Caption)}}}\n\n";
    }
}
