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
        var font = FigureFont.Installed;
        var figures = report
            .Experiments.SelectMany(experiment =>
                experiment
                    .Exhibits.OfType<Figure>()
                    .Select(figure => (Path: folder.At(experiment.Name, figure.Name), Figure: figure))
            )
            .ToArray();
        if (font is null && figures.Length > 0)
        {
            log.Warning(FigureFont.Advice);
            figures = [];
        }

        Computation.For(figures.Length, i =>
            AtomicFile.Write(figures[i].Path + ".png", stream => stream.Write(new FigurePainter(figures[i].Figure, font!).Png()))
        );
        WriteTables(report);
        AtomicFile.Write(folder.At("macros.tex"), PaperSource.Macros(report));
        AtomicFile.Write(folder.At("paper.tex"), PaperSource.Document(report, hasFigures: font is not null));

        // LaTeX has all it needs, and works on one core while the page is drawn.
        var pdf = Task.Run(() => PaperPdf.Build(folder, log));
        var drawings = new ConcurrentDictionary<Figure, string>(ReferenceEqualityComparer.Instance);
        Computation.For(figures.Length, i =>
            AtomicFile.Write(
                figures[i].Path + ".svg",
                drawings[figures[i].Figure] = new FigurePainter(figures[i].Figure, font!).Svg()
            )
        );
        AtomicFile.Write(
            folder.At("index.html"),
            HtmlWriter.Page(report.Title, ReportLayout.Page(report, drawings.GetValueOrDefault))
        );
        pdf.GetAwaiter().GetResult();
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
}
