using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>A panel's axes and margins. They are measured here, so that panels line up and no text is clipped.</summary>
/// <param name="Padding">The margins round the data.</param>
/// <param name="Place">Where a point of the data goes in the plot.</param>
internal sealed record PanelFrame(PixelPadding Padding, Func<Point, Coordinates> Place)
{
    public const float NodeSize = 19;

    private const float TickSize = 9.5f;

    /// <summary>Sets up the plot's axes for a panel of this size.</summary>
    public static PanelFrame SetUp(Plot plot, Panel panel, FigureFont font, SKSize size)
    {
        var points = panel.Series.SelectMany(series => series.Points).Concat(panel.Nodes.Select(node => node.At)).ToArray();
        var frame = panel is { X: not null, Y: not null }
            ? Chart(plot, panel, points, font, size)
            : Map(plot, [.. points.DefaultIfEmpty(new Point(0, 0))], size, hasNodes: panel.Nodes.Count > 0);
        plot.Layout.Fixed(frame.Padding);
        return frame;
    }

    private static PanelFrame Chart(Plot plot, Panel panel, Point[] points, FigureFont font, SKSize size)
    {
        var horizontal = panel.X!;
        var vertical = panel.Y!;
        var roomForTick = horizontal.IsLogarithmic ? 48 : 36;
        var barEnds = points.SelectMany(point => new[] { point.Y - point.Error, point.Y + point.Error });
        var x = new AxisScale(horizontal, points.Select(point => point.X), (int)(size.Width / roomForTick));
        var y = new AxisScale(vertical, barEnds, (int)(size.Height / 27));
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Axes.Left.TickLabelStyle.OffsetX = 2;
        plot.Axes.Left.TickLabelStyle.OffsetY = 1.7f;

        using var text = font.OfSize(TickSize);
        var roomForLabel = size.Width / 3;
        var roomBelow = horizontal.Label == "" ? 0.8f * size.Width / Math.Max(2, x.Ticks.Length) : roomForLabel;
        SetTicks(plot.Axes.Bottom, x, text, roomBelow);
        SetTicks(plot.Axes.Left, y, text, roomForLabel);
        foreach (var axis in plot.Axes.GetAxes())
        {
            axis.FrameLineStyle.Width = 0.7f;
            axis.FrameLineStyle.Hairline = false;
            axis.FrameLineStyle.AntiAlias = true;
        }

        var labels = y.Ticks.Select(tick => Math.Min(roomForLabel, text.MeasureText(tick.Text))).Append(text.MeasureText("000"));
        var left = labels.Max() + (vertical.Label == "" ? 12 : 26);
        var right = panel.Squares.Count > 0 ? HeatMapPainter.BarRoom : 10;
        var padding = new PixelPadding(left, right, bottom: 38, top: panel.Title != "" ? 20 : 8);
        return new PanelFrame(padding, point => new Coordinates(x.Place(point.X), y.Place(point.Y)));
    }

    private static void SetTicks(IAxis axis, AxisScale scale, SKFont text, float room)
    {
        var ticks = Array.ConvertAll(scale.Ticks, tick => new Tick(tick.Place, FigureFont.Fit(tick.Text, text, room), true));
        axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(ticks);
        axis.TickLabelStyle.FontName = FigureFont.Name;
        axis.TickLabelStyle.FontSize = TickSize;
        axis.MajorTickStyle.Length = 3;
        axis.MajorTickStyle.Width = 0.7f;
        axis.MajorTickStyle.Hairline = false;
        axis.MajorTickStyle.AntiAlias = true;
    }

    /// <summary>No axes, and one scale in both directions.</summary>
    private static PanelFrame Map(Plot plot, Point[] points, SKSize size, bool hasNodes)
    {
        plot.Axes.Frameless();
        plot.HideGrid();
        var padding = new PixelPadding(left: 4, right: 4, bottom: 4, top: 20);
        var across = size.Width - padding.Horizontal;
        var down = size.Height - padding.Vertical;
        plot.Axes.SetLimits(-across / 2, across / 2, -down / 2, down / 2);

        var left = points.Min(at => at.X);
        var right = points.Max(at => at.X);
        var bottom = points.Min(at => at.Y);
        var top = points.Max(at => at.Y);
        var inset = hasNodes ? NodeSize + 10 : 10;
        var unit = Math.Max(1e-300, Math.Max((right - left) / (across - inset), (top - bottom) / (down - inset)));
        var middle = new Point((left + right) / 2, (bottom + top) / 2);
        return new PanelFrame(padding, point => new Coordinates((point.X - middle.X) / unit, (point.Y - middle.Y) / unit));
    }
}
