using System.Text;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Lays out a figure's panels, legend and warning, in hundredths of an inch.</summary>
internal sealed class FigurePainter
{
    private const int PixelsPerUnit = 3;
    private const float Margin = 6;
    private const int PngHeaderBytes = 33;

    /// <summary>The PNG chunk that says 300 dpi, with its checksum.</summary>
    private static readonly byte[] Resolution = Convert.FromHexString("000000097048597300002E2300002E230178A53F76");

    private readonly Figure figure;
    private readonly FigureFont font;
    private readonly List<PanelPlace> places = [];
    private readonly Legend legend;
    private readonly SKPoint legendPlace;
    private readonly List<string> warning;
    private readonly float warningTop;

    public FigurePainter(Figure figure, FigureFont font)
    {
        this.figure = figure;
        this.font = font;
        foreach (var row in figure.Panels.Chunk(figure.Columns))
        {
            PlaceRow(row);
        }

        // The legend takes an empty place in the last row, if it fits there.
        var last = places[^1];
        var free = Width - last.X - last.Width;
        var beside = figure.Panels.Count % figure.Columns == 0 ? null : new Legend(figure, font, free - Margin);
        if (beside?.Height <= last.Height)
        {
            legend = beside;
            legendPlace = new SKPoint(Width - (free / 2), last.Y + ((last.Height - legend.Height) / 2));
        }
        else
        {
            legend = new Legend(figure, font, Width);
            legendPlace = new SKPoint(Width / 2f, last.Y + last.Height);
        }

        warning = font.Wrap(figure.Warning ?? "", Width - (2 * Margin), mostLines: 16);
        warningTop = Math.Max(last.Y + last.Height, legendPlace.Y + legend.Height);
    }

    public int Height => (int)(warningTop + (warning.Count * FigureFont.LineHeight) + Margin);

    private int Width => figure.Width;

    public byte[] Png()
    {
        using var bitmap = new SKBitmap(Width * PixelsPerUnit, Height * PixelsPerUnit, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Scale(PixelsPerUnit);
            Paint(canvas);
        }

        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 3))!;

        // Without transparency and without Skia's chunks before the data, pdflatex copies the image and need not decode it.
        var bytes = png.AsSpan();
        return [.. bytes[..PngHeaderBytes], .. Resolution, .. bytes[(bytes.IndexOf("IDAT"u8) - sizeof(int))..]];
    }

    public string Svg()
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, Width, Height), stream))
        {
            Paint(canvas);
        }

        return SvgText.Tidy(Encoding.UTF8.GetString(stream.ToArray()), Width, Height, font);
    }

    /// <summary>It has no date, so the same figure gives the same bytes.</summary>
    public byte[] Pdf()
    {
        const float PointsPerUnit = 0.72f;
        var ascii = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code));
        using var cutDown = SKData.CreateCopy(font.FileFor($"{figure.Text}{ascii}−…"));
        var painter = new FigurePainter(figure, new FigureFont(SKTypeface.FromData(cutDown)));
        using var stream = new MemoryStream();

        // Skia rounds the page to whole dots, so these must be the figure's own units.
        using (var document = SKDocument.CreatePdf(stream, dpi: 100))
        {
            var canvas = document.BeginPage(Width * PointsPerUnit, Height * PointsPerUnit);
            canvas.Scale(PointsPerUnit);
            painter.Paint(canvas);
        }

        return stream.ToArray();
    }

    private void PlaceRow(Panel[] row)
    {
        var shares = figure.ColumnShares ?? [.. Enumerable.Repeat(1.0, figure.Columns)];
        float Left(int column) => (float)(Width * shares.Take(column).Sum() / shares.Sum());
        var labels = row.Select((panel, column) => new PanelLabels(panel, font, Left(column + 1) - Left(column))).ToList();
        var top = labels.Max(one => one.Top);
        var height = row is [{ Ranks: { } diagram }]
            ? new RankPainter(diagram, font, Width).Height
            : MathF.Round(top + labels.Max(one => one.HeightBelowTitle));
        var y = places.Count == 0 ? 0 : places[^1].Y + places[^1].Height;
        places.AddRange(labels.Select((own, i) => new PanelPlace(Left(i), y, Left(i + 1) - Left(i), height, top, own)));
    }

    private void Paint(SKCanvas canvas)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, paper);
        foreach (var (panel, place) in figure.Panels.Zip(places))
        {
            var saved = canvas.Save();
            canvas.Translate(place.X, place.Y);
            new PanelPainter(panel, font, place).Paint(canvas);
            canvas.RestoreToCount(saved);
        }

        legend.Paint(canvas, legendPlace.X, legendPlace.Y);
        font.Write(canvas, warning, Margin, warningTop + 9, SKTextAlign.Left, SKColor.Parse("#A63C00"));
    }
}
