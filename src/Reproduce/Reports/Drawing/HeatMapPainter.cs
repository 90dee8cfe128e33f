using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Draws a panel's squares, and beside them the bar that gives each colour's value.</summary>
internal sealed class HeatMapPainter(Panel panel)
{
    /// <summary>The margin that the bar and its numbers need.</summary>
    public const float BarRoom = 48;

    private const int BarSteps = 32;

    /// <summary>Its order is that of lightness, so it survives grey print and colour blindness.</summary>
    private static readonly ScottPlot.Colormaps.Viridis Colours = new();

    private readonly double lowest = panel.Squares.Min(square => square.Value);
    private readonly double highest = panel.Squares.Max(square => square.Value);

    public void AddSquares(Plot plot)
    {
        plot.HideGrid();
        foreach (var (at, value) in panel.Squares)
        {
            var square = plot.Add.Rectangle(at.X - 0.5, at.X + 0.5, at.Y - 0.5, at.Y + 0.5);
            square.FillColor = Colours.GetColor(highest > lowest ? (value - lowest) / (highest - lowest) : 1);

            // An outline of the same colour closes the seams between neighbours.
            square.LineColor = square.FillColor;
            square.LineWidth = 0.4f;
        }
    }

    public void PaintBar(SKCanvas canvas, FigureFont font, SKRect data)
    {
        var left = data.Right + 5;
        var right = left + 8;
        var step = data.Height / BarSteps;
        using var paint = new SKPaint();
        for (var i = 0; i < BarSteps; i++)
        {
            paint.Color = Colours.GetColor(highest > lowest ? 1 - (i / (BarSteps - 1.0)) : 1).ToSKColor();
            canvas.DrawRect(new SKRect(left, data.Top + (i * step), right, data.Bottom), paint);
        }

        font.Write(canvas, [Numbers.Fixed(highest, "0.0")], right + 3, data.Top + 4, SKTextAlign.Left);
        font.Write(canvas, [Numbers.Fixed(lowest, "0.0")], right + 3, data.Bottom - 4, SKTextAlign.Left);
    }
}
