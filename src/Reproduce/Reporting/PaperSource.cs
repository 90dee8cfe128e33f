using System.Text;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Results;
using Reproduce.Storage;
using static Reproduce.Documents.Writers.LatexWriter;

namespace Reproduce.Reporting;

/// <summary><c>paper.tex</c>, which inputs every table and figure, and <c>macros.tex</c>, which lets an author cite any number.</summary>
internal static class PaperSource
{
    private const string Preamble = """
        \documentclass[a4paper]{article}
        \usepackage[margin=25mm]{geometry}
        \usepackage{booktabs,graphicx,longtable}
        \input{macros}
        % Shrinks what is wider or taller than the page.
        \newsavebox{\exhibit}
        \newcommand{\fit}[1]{\sbox{\exhibit}{#1}%
          \ifdim\wd\exhibit>\linewidth\sbox{\exhibit}{\resizebox{\linewidth}{!}{\usebox{\exhibit}}}\fi
          \ifdim\dimexpr\ht\exhibit+\dp\exhibit>0.85\textheight\sbox{\exhibit}{\resizebox*{!}{0.85\textheight}{\usebox{\exhibit}}}\fi
          \usebox{\exhibit}}
        % Tables and figures stay where they are put, and keep the numbers they were published under.
        \newcommand{\captioned}[2]{\par\bigskip\noindent\begin{minipage}{\linewidth}{\centering\fit{#1}\par}\medskip\small #2\end{minipage}\par\bigskip}
        % A long table breaks across pages. In one chunk, and with no repeated header, its columns line up in a single pass.
        \setcounter{LTchunksize}{10000}
        \newcommand{\longexhibit}[2]{\par\bigskip{\small #2\par}{\scriptsize\setlength{\tabcolsep}{4pt}%
          \let\tabular\longtable\let\endtabular\endlongtable\input{#1}}}
        \setlength{\parindent}{0pt}
        \setlength{\parskip}{0.6ex}
        \raggedbottom

        """;

    public static string Document(RunReport report, bool hasFigures)
    {
        var text = new StringBuilder(Preamble);
        text.Append(
            $"\\title{{{Escape(report.Title)}}}\n\\author{{}}\n\\date{{{report.Run.Started.UtcDateTime:yyyy-MM-dd}}}\n\\begin{{document}}\n\\maketitle\n\n"
        );
        text.Append(
            "Every table and figure below was computed by one run of \\texttt{reproduce}, from the manifests and trials kept beside this file.\n\n"
        );
        text.AppendJoin("", ReportLayout.Warnings(report).Select(warning => $"\\textbf{{{Escape(warning.Text)}}}\n\n"));
        if (report.Claims.Length > 0)
        {
            text.Append("\\section{Verdicts}\nPublished results were compared with ours by fixed rules. ");
            text.Append($"{Escape(ClaimTables.Sentence(report.Claims))}\n\n");
            foreach (var claim in ClaimTables.Misses(report.Claims))
            {
                text.Append($"\\textbf{{{Escape(claim.Name)}: {claim.Verdict.Name()}.}} Published: {Escape(claim.Published)}. ");
                text.Append($"Here: {Escape(claim.Reproduced)}. Why: {Escape(claim.Rule)}.\n\n");
            }
        }

        foreach (var experiment in report.Experiments)
        {
            text.Append(
                $"\\section{{{Escape(experiment.Manifest.Title)}}}\n{Escape(experiment.Manifest.Root.Find("description")?.Text ?? "")}\n\n"
            );
            text.AppendJoin(
                "",
                experiment.Findings.Blocks.Select(block =>
                    block switch
                    {
                        Figure figure when hasFigures => Captioned(
                            $"\\includegraphics[width=\\linewidth]{{{experiment.Name}/{figure.Name}.png}}",
                            figure
                        ),
                        Table { IsDetail: false } table => Captioned(
                            $"\\small\\input{{{experiment.Name}/{table.Name}.tex}}\\unskip",
                            table
                        ),
                        Paragraph paragraph => Escape(paragraph.Text) + "\n\n",
                        _ => "",
                    }
                )
            );
        }

        text.Append("\\section{Provenance}\n\\raggedright\n")
            .AppendJoin("", ReportLayout.Facts(report.Run).Select(fact => $"\\textbf{{{fact.Name}.}} {Escape(fact.Value)}\n\n"));
        text.Append("\\clearpage\n\\appendix\n");
        foreach (
            var experiment in report.Experiments.Where(experiment =>
                experiment.Exhibits.Any(exhibit => exhibit is Table { IsDetail: true })
            )
        )
        {
            text.Append($"\\section{{{Escape(experiment.Manifest.Title)}, in detail}}\n")
                .AppendJoin(
                    "",
                    experiment
                        .Exhibits.Where(exhibit => exhibit is Table { IsDetail: true })
                        .Select(table => $"\\longexhibit{{{experiment.Name}/{table.Name}.tex}}{{{Escape(table.Caption)}}}\n")
                );
        }

        return text.Append("\\end{document}\n").ToString();
    }

    public static string Macros(RunReport report)
    {
        var numbers = ClaimTables
            .Count(report.Claims)
            .Counts.Select(count => (Key: $"claims/{count.Label}", Value: $"{count.Count}"))
            .Concat(
                report.Experiments.SelectMany(experiment =>
                    Citable(experiment).Select(number => (Key: $"{experiment.Name}/{number.Key}", number.Value))
                )
            );
        return """
                % \result{KEY} prints a number of this run, and stops with an error if there is none by that key.
                \providecommand{\result}[1]{\ifcsname result:#1\endcsname\csname result:#1\endcsname\else\PackageError{reproduce}{No result named \detokenize{#1}}{See macros.tex.}\fi}
                \providecommand{\setresult}[2]{\expandafter\def\csname result:#1\endcsname{#2}}

                """ + string.Concat(numbers.Select(number => $"\\setresult{{{number.Key}}}{{{Escape(number.Value)}}}\n"));
    }

    private static string Captioned(string content, Exhibit exhibit) =>
        $"\\captioned{{{content}}}{{{(exhibit.Number is null ? "" : $"\\textbf{{{Escape(exhibit.Number)}.}} ")}{Escape(exhibit.Caption)}}}\n\n";

    /// <summary>Keys are [stage/]dataset/method[/grid point][/condition]/metric[/sd], and a conclusion's name.</summary>
    private static IEnumerable<(string Key, string Value)> Citable(ExperimentReport experiment)
    {
        static string Part(string text) =>
            double.TryParse(text, out _) ? text.Trim() : Names.ForFile(text.Replace(",", "").Replace("%", "").Replace(' ', '-'));
        foreach (var (name, value) in experiment.Findings.Conclusions)
        {
            yield return (Part(name), value);
        }

        foreach (
            var grid in experiment
                .Results.Samples.Where(sample => sample.IsResult)
                .GroupBy(sample => (sample.Stage, sample.Dataset, sample.Method, sample.Condition, sample.Metric))
        )
        {
            foreach (var (index, sample) in grid.Index())
            {
                string[] parts =
                [
                    sample.Stage == Trial.Evaluation ? "" : sample.Stage,
                    sample.Dataset,
                    sample.Method,
                    grid.Count() > 1 ? $"{index + 1}" : "",
                    sample.Condition,
                    sample.Metric,
                ];
                var key = string.Join('/', parts.Where(part => part != "").Select(Part));
                yield return (key, sample.Scale == 1 ? Numbers.Short(sample.Mean) : $"{sample.ShownMean:0.0}");
                if (sample.Values.Length > 1)
                {
                    yield return ($"{key}/sd", $"{sample.ShownDeviation:0.00}");
                }
            }
        }
    }
}
