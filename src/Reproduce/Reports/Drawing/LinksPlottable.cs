using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>A graph's edges as one plottable, since thousands of them would each be laid out on their own.</summary>
internal sealed class LinksPlottable((Coordinates From, Coordinates To)[] lines, bool areFew) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var path = new SKPath();
        foreach (var (from, to) in lines)
        {
            path.MoveTo(Rounded(from));
            path.LineTo(Rounded(to));
        }

        // Below a pixel's width, Skia draws lines many times faster.
        using var pen = new SKPaint
        {
            IsStroke = true,
            IsAntialias = true,
            StrokeWidth = areFew ? 1.1f : 0.25f,
            Color = SKColor.Parse(areFew ? "#555555" : "#B4B4B4"),
        };
        rp.Canvas.DrawPath(path, pen);
    }

    /// <summary>A thousandth of an inch is exact enough, and keeps the SVG small.</summary>
    private SKPoint Rounded(Coordinates at)
    {
        var pixel = Axes.GetPixel(at);
        return new SKPoint(MathF.Round(pixel.X, 1), MathF.Round(pixel.Y, 1));
    }
}
