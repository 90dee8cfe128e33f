using System.Collections.Concurrent;
using GraphDistances.LinearAlgebra;
using Reproduce.Claims;
using Reproduce.Documents;
using Reproduce.Documents.Drawing;
using Reproduce.Documents.Writers;
using Reproduce.Machine;
using Reproduce.Results;
using Serilog;

namespace Reproduce.Reports;

/// <summary>Writes every file that is derived from a run's trials.</summary>
internal static class ReportFiles
{
    public static void Write(RunReport report, ILogger log)
    {
        var folder = report.Folder;
        var figures = FiguresToDraw(report, log);
        Computation.For(
            figures.Count,
            i => AtomicFile.Write(figures[i].Path + ".png", stream => stream.Write(figures[i].Painter.Png()))
        );
        WriteTables(report);
        AtomicFile.Write(folder.At("macros.tex"), Macros.Of(report));
        AtomicFile.Write(folder.At("paper.tex"), PaperSource.Document(report, hasFigures: FigureFont.Installed is not null));

        // LaTeX has all it needs, and works on one core while the page is drawn.
        var pdf = Task.Run(() => PaperPdf.Build(folder, log));
        var drawings = new ConcurrentDictionary<Figure, string>(ReferenceEqualityComparer.Instance);
        Computation.For(figures.Count, i =>
        {
            var svg = figures[i].Painter.Svg();
            drawings[figures[i].Figure] = svg;
            AtomicFile.Write(figures[i].Path + ".svg", svg);
        });
        AtomicFile.Write(
            folder.At("index.html"),
            HtmlWriter.Page(report.Title, ReportLayout.Page(report, drawings.GetValueOrDefault))
        );
        pdf.GetAwaiter().GetResult();
    }

    /// <summary>None, with a warning, if there is no font.</summary>
    private static List<FigureFile> FiguresToDraw(RunReport report, ILogger log)
    {
        var figures = new List<FigureFile>();
        foreach (var experiment in report.Experiments)
        {
            foreach (var figure in experiment.Exhibits.OfType<Figure>())
            {
                if (FigureFont.Installed is not { } font)
                {
                    log.Warning(FigureFont.Advice);
                    return [];
                }

                figures.Add(
                    new FigureFile(report.Folder.At(experiment.Name, figure.Name), figure, new FigurePainter(figure, font))
                );
            }
        }

        return figures;
    }

    private static void WriteTables(RunReport report)
    {
        AtomicFile.Write(report.Folder.At("claims.csv"), Claim.ToCsv(report.Claims));
        foreach (var experiment in report.Experiments)
        {
            AtomicFile.Write(
                report.Folder.At(experiment.Name, "summary.csv"),
                Sample.ToCsv(experiment.Results.Samples.Where(sample => sample.Stage != Trial.Layout))
            );
            foreach (var table in experiment.Exhibits.OfType<Table>())
            {
                AtomicFile.Write(report.Folder.At(experiment.Name, table.Name + ".tex"), LatexWriter.Tabular(table));
                AtomicFile.Write(report.Folder.At(experiment.Name, table.Name + ".csv"), CsvWriter.Text(table));
            }
        }
    }

    /// <summary>The path has no extension.</summary>
    private sealed record FigureFile(string Path, Figure Figure, FigurePainter Painter);
}
