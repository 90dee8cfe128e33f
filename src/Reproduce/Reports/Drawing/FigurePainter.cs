using System.Text;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Lays out a figure's panels, legend and warning, in hundredths of an inch.</summary>
internal sealed class FigurePainter
{
    public const float TextSize = 10.5f;

    private const int Width = 630;
    private const int PixelsPerUnit = 3;
    private const float LineHeight = 16;
    private const float Margin = 6;
    private const int PngHeaderBytes = 33;

    /// <summary>The PNG chunk that says 300 dpi, with its checksum.</summary>
    private static readonly byte[] Resolution = Convert.FromHexString("000000097048597300002E2300002E230178A53F76");

    private readonly Figure figure;
    private readonly FigureFont font;
    private readonly float rowHeight;
    private readonly List<List<LegendEntry>> legend;
    private readonly List<List<string>> warning;

    public FigurePainter(Figure figure, FigureFont font)
    {
        this.figure = figure;
        this.font = font;
        rowHeight = RowHeight(figure);
        using var text = font.OfSize(TextSize);
        legend = Wrap(LegendEntries(text), entry => entry.Width, HasRoomForLegend ? 0 : Width);
        warning = Wrap(figure.Warning?.Split(' ') ?? [], word => text.MeasureText(word + " "), Width - (2 * Margin));
    }

    private int Rows => (figure.Panels.Count + figure.Columns - 1) / figure.Columns;

    /// <summary>Whether the last row has an empty place for the legend.</summary>
    private bool HasRoomForLegend => figure.Panels.Count % figure.Columns != 0;

    private float LegendTop =>
        HasRoomForLegend
            ? ((Rows - 1) * rowHeight) + Math.Max(0, (rowHeight - (legend.Count * LineHeight)) / 2)
            : Rows * rowHeight;

    private float WarningTop => Math.Max(Rows * rowHeight, LegendTop + (legend.Count * LineHeight));

    private int Height => (int)(WarningTop + (warning.Count * LineHeight) + Margin);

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

        // With no transparency, and none of Skia's chunks between header and data, pdflatex copies the image instead of decoding it.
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

        return SvgText.Tidy(Encoding.UTF8.GetString(stream.ToArray()), Width, Height, font.Family);
    }

    private static float RowHeight(Figure figure) =>
        figure switch
        {
            { Panels: [{ Ranks: { } diagram }] } => RankPainter.HeightOf(diagram),
            { ColumnShares: not null } => 235,
            { Columns: 1 } => 320,
            { Columns: 2 } => 225,
            _ => 185,
        };

    private static List<List<T>> Wrap<T>(IEnumerable<T> items, Func<T, float> width, float room)
    {
        var lines = new List<List<T>>();
        foreach (var item in items)
        {
            if (lines.Count == 0 || lines[^1].Sum(width) + width(item) > room)
            {
                lines.Add([]);
            }

            lines[^1].Add(item);
        }

        return lines;
    }

    /// <summary>Each name once, the lines before the bare markers.</summary>
    private IEnumerable<LegendEntry> LegendEntries(SKFont text)
    {
        var room = HasRoomForLegend ? (Width / figure.Columns) - 70 : Width / 2;
        var named = figure.Panels.SelectMany(panel => panel.Series).Where(series => series.Name is not null);
        foreach (var series in named.DistinctBy(series => series.Name).OrderBy(series => !series.IsConnected))
        {
            var name = FigureFont.Fit(series.Name!, text, room);
            yield return new LegendEntry(series, name, text.MeasureText(name) + 42);
        }
    }

    private void Paint(SKCanvas canvas)
    {
        using var paint = new SKPaint { Color = SKColors.White, IsAntialias = true };
        canvas.DrawRect(0, 0, Width, Height, paint);
        var shares = figure.ColumnShares ?? [.. Enumerable.Repeat(1.0, figure.Columns)];
        float Left(int column) => (float)(Width * shares.Take(column).Sum() / shares.Sum());
        foreach (var (index, panel) in figure.Panels.Index())
        {
            var (row, column) = Math.DivRem(index, figure.Columns);
            var saved = canvas.Save();
            canvas.Translate(Left(column), row * rowHeight);
            new PanelPainter(panel, font, Left(column + 1) - Left(column), rowHeight).Paint(canvas);
            canvas.RestoreToCount(saved);
        }

        using var text = font.OfSize(TextSize);
        paint.Color = SKColors.Black;
        foreach (var (line, entries) in legend.Index())
        {
            var x = HasRoomForLegend
                ? Left(figure.Panels.Count % figure.Columns) + 40
                : (Width + 14 - entries.Sum(entry => entry.Width)) / 2;
            var y = LegendTop + ((line + 0.6f) * LineHeight);
            foreach (var (series, name, width) in entries)
            {
                Markers.PaintKey(canvas, series, x + 11, y);
                canvas.DrawText(name, x + 27, y + (0.36f * TextSize), text, paint);
                x += width;
            }
        }

        paint.Color = SKColor.Parse("#A63C00");
        foreach (var (line, words) in warning.Index())
        {
            canvas.DrawText(string.Join(' ', words), Margin, WarningTop + ((line + 0.85f) * LineHeight), text, paint);
        }
    }

    private sealed record LegendEntry(Series Series, string Text, float Width);
}
