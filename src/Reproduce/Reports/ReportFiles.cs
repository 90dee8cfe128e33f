using System.Collections.Concurrent;
using System.Text;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis.Claims;
using Reproduce.Manifests;
using Reproduce.Reports.Drawing;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Reports;

/// <summary>Writes every file that is derived from a run's trials.</summary>
internal static class ReportFiles
{
    private const string ClaimsFile = "claims.csv";

    public static void Write(RunReport report, GeneratedFiles files, bool isOffline, ILogger log)
    {
        if (!Skia.IsThere)
        {
            log.Warning("{Warning}", Skia.Missing);
        }

        report = report.WithFiguresFitted();
        Figure[] figures = [.. report.Exhibits.OfType<Figure>()];
        var painters = Array.ConvertAll(figures, figure => new FigurePainter(figure, FigureFont.Chosen));
        foreach (var warning in figures is [] ? [] : FigureFont.Chosen.Warnings(string.Concat(figures.Select(one => one.Text))))
        {
            log.Warning("{Warning}", warning);
        }

        RemoveLeftovers(report, files, log);
        Computation.For(figures.Length, i => Write(files, figures[i], "pdf", painters[i].Pdf()));
        WriteTables(report, files);
        files.Write("macros.tex", Macros.Of(report));
        files.Write("paper.tex", PaperSource.Document(report));

        // LaTeX has all it needs, and works on one core while the page is drawn.
        var pdf = Task.Run(() => PaperPdf.Build(files, isOffline, log));
        var drawings = new ConcurrentDictionary<Figure, string>(ReferenceEqualityComparer.Instance);
        Computation.For(figures.Length, i =>
        {
            Write(files, figures[i], "png", painters[i].Png());
            drawings[figures[i]] = painters[i].Svg();
            Write(files, figures[i], "svg", drawings[figures[i]]);
        });
        files.Write("index.html", HtmlWriter.Page(report.Title, ReportLayout.Page(report, figure => drawings[figure])));
        pdf.GetAwaiter().GetResult();
    }

    /// <summary>All that this writes for a report whose figures are fitted.</summary>
    public static IEnumerable<string> NamesOf(RunReport report) =>
        [
            "index.html",
            "paper.tex",
            "paper.pdf",
            "macros.tex",
            .. report.Claims is [] ? Array.Empty<string>() : [ClaimsFile],
            .. report.Experiments.Select(SummaryFile),
            .. report.Exhibits.SelectMany(exhibit => exhibit.Files),
        ];

    private static string SummaryFile(ExperimentReport experiment) => $"{experiment.Name}/summary.csv";

    /// <summary>With another style or numbering, a table or figure of the last drawing would stay behind, and mislead.</summary>
    private static void RemoveLeftovers(RunReport report, GeneratedFiles files, ILogger log)
    {
        static bool IsDrawn(string name) =>
            Path.GetExtension(name) switch
            {
                ".tex" => true,
                ".csv" => !ResultFiles.All.Any(file => file.Name == Path.GetFileName(name)),
                ".pdf" or ".png" or ".svg" => Skia.IsThere,
                _ => false,
            };
        var leftovers = files.Listed.Except(NamesOf(report)).Where(IsDrawn).Where(files.Has).ToLookup(Upgrade.IsOfFormat1Only);
        leftovers[false].ToList().ForEach(files.Remove);
        if (leftovers[true].Any())
        {
            log.Warning(
                "Version 1 wrote {Count} that are no longer redrawn, such as {First}. The changelog has their new names.",
                Numbers.Count(leftovers[true].Count(), "file"),
                leftovers[true].Last()
            );
        }
    }

    private static void WriteTables(RunReport report, GeneratedFiles files)
    {
        if (report.Claims.Length > 0)
        {
            files.Write(ClaimsFile, Claim.ToCsv(report.Claims));
        }

        foreach (var experiment in report.Experiments)
        {
            var samples = experiment.Results.Samples.Where(sample => sample.Stage != Trial.Layout);
            files.Write(SummaryFile(experiment), Sample.ToCsv(samples));
            foreach (var table in experiment.Exhibits.OfType<Table>())
            {
                Write(files, table, "tex", LatexTables.File(table.Styled(experiment.Style), experiment.Style.TableWidth));
                if (table.HasCsv)
                {
                    Write(files, table, "csv", CsvWriter.Text(table));
                }
            }
        }
    }

    private static void Write(GeneratedFiles files, Exhibit exhibit, string extension, string text) =>
        Write(files, exhibit, extension, Encoding.UTF8.GetBytes(text));

    private static void Write(GeneratedFiles files, Exhibit exhibit, string extension, byte[] content) =>
        Array.ForEach(exhibit.FilesOf(extension), name => files.Write(name, content));
}
