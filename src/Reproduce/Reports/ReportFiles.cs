using System.Collections.Concurrent;
using GraphDistances.LinearAlgebra;
using Reproduce.Analysis.Claims;
using Reproduce.Reports.Drawing;
using Reproduce.Reports.Writers;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Reports;

/// <summary>Writes every file that is derived from a run's trials.</summary>
internal static class ReportFiles
{
    public static void Write(RunReport report, GeneratedFiles files, bool isOffline, ILogger log)
    {
        if (!Skia.IsThere)
        {
            log.Warning("{Warning}", Skia.Missing);
        }

        report = report with { Experiments = [.. report.Experiments.Select(experiment => experiment.WithFiguresFitted())] };
        var figures = FiguresToDraw(report, log);
        RemoveOldParts(figures, files);
        Computation.For(figures.Count, i => files.Write($"{figures[i].Name}.pdf", figures[i].Painter.Pdf()));
        WriteTables(report, files);
        files.Write("macros.tex", Macros.Of(report));
        files.Write("paper.tex", PaperSource.Document(report));

        // LaTeX has all it needs, and works on one core while the page is drawn.
        var pdf = Task.Run(() => PaperPdf.Build(files, isOffline, log));
        var drawings = new ConcurrentDictionary<Figure, string>(ReferenceEqualityComparer.Instance);
        Computation.For(figures.Count, i =>
        {
            files.Write($"{figures[i].Name}.png", figures[i].Painter.Png());
            var svg = figures[i].Painter.Svg();
            drawings[figures[i].Figure] = svg;
            files.Write($"{figures[i].Name}.svg", svg);
        });
        files.Write("index.html", HtmlWriter.Page(report.Title, ReportLayout.Page(report, figure => drawings[figure])));
        pdf.GetAwaiter().GetResult();
    }

    /// <summary>At another width, a figure may have fewer parts than it had.</summary>
    private static void RemoveOldParts(List<FigureFile> figures, GeneratedFiles files)
    {
        var names = figures.Select(figure => figure.Name).ToHashSet();
        foreach (var file in files.Listed)
        {
            var name = Path.ChangeExtension(file, null);
            var end = name.LastIndexOf(FigureLayout.PartSuffix, StringComparison.Ordinal);
            if (end > 0 && names.Contains(name[..end]) && !names.Contains(name))
            {
                files.Remove(file);
            }
        }
    }

    private static List<FigureFile> FiguresToDraw(RunReport report, ILogger log)
    {
        var figures = new List<FigureFile>();
        foreach (var experiment in report.Experiments)
        {
            foreach (var figure in experiment.Exhibits.OfType<Figure>())
            {
                var painter = new FigurePainter(figure, FigureFont.Chosen);
                figures.Add(new FigureFile($"{experiment.Name}/{figure.Name}", figure, painter));
            }
        }

        var text = string.Concat(figures.Select(file => file.Figure.Text));
        foreach (var warning in figures.Count > 0 ? FigureFont.Chosen.Warnings(text) : [])
        {
            log.Warning("{Warning}", warning);
        }

        return figures;
    }

    private static void WriteTables(RunReport report, GeneratedFiles files)
    {
        files.Write("claims.csv", Claim.ToCsv(report.Claims));
        foreach (var experiment in report.Experiments)
        {
            var samples = experiment.Results.Samples.Where(sample => sample.Stage != Trial.Layout);
            files.Write($"{experiment.Name}/summary.csv", Sample.ToCsv(samples));
            foreach (var table in experiment.Exhibits.OfType<Table>())
            {
                var latex = LatexTables.File(table.Styled(experiment.Style), experiment.Style.Width);
                foreach (var name in table.Names)
                {
                    files.Write($"{experiment.Name}/{name}.tex", latex);
                    foreach (var (file, text) in CsvWriter.Files(table, name))
                    {
                        files.Write($"{experiment.Name}/{file}.csv", text);
                    }
                }
            }
        }
    }

    /// <summary>The name has the experiment's folder, and no extension.</summary>
    private sealed record FigureFile(string Name, Figure Figure, FigurePainter Painter);
}
