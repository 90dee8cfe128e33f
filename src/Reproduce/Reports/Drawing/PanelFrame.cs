using ScottPlot;

namespace Reproduce.Reports.Drawing;

/// <summary>Where a panel lies in its figure. The panels of a row have one height, and one margin for their titles.</summary>
internal sealed record PanelPlace(float X, float Y, float Width, float Height, float Top, PanelLabels Labels);

/// <summary>A panel's axes and margins. They are measured here, so that panels line up and no text is clipped.</summary>
/// <param name="Padding">The margins round the data.</param>
/// <param name="Place">Where a point of the data goes in the plot.</param>
internal sealed record PanelFrame(PixelPadding Padding, Func<Point, Coordinates> Place)
{
    public const float NodeSize = 19;

    /// <summary>The ticks to label, by their places in the plot.</summary>
    public (double Place, string Text)[] TicksAcross { get; private init; } = [];

    public (double Place, string Text)[] TicksUp { get; private init; } = [];

    /// <summary>Sets up the plot's axes for a panel of this size.</summary>
    public static PanelFrame SetUp(Plot plot, Panel panel, FigureFont font, PanelPlace place)
    {
        var points = panel.Series.SelectMany(series => series.Points).Concat(panel.Nodes.Select(node => node.At)).ToArray();
        var frame = panel is { X: not null, Y: not null }
            ? Chart(plot, panel, points, font, place)
            : Map(plot, [.. points.DefaultIfEmpty(new Point(0, 0))], place, hasNodes: panel.Nodes.Count > 0);
        plot.Layout.Fixed(frame.Padding);
        return frame;
    }

    private static PanelFrame Chart(Plot plot, Panel panel, Point[] points, FigureFont font, PanelPlace size)
    {
        var horizontal = panel.X!;
        var vertical = panel.Y!;
        var roomForTick = horizontal.IsLogarithmic ? 52 : 38;
        var barEnds = points.SelectMany(point => new[] { point.Y - point.Error, point.Y + point.Error });
        var x = new AxisScale(horizontal, points.Select(point => point.X), (int)(size.Width / roomForTick));
        var y = new AxisScale(vertical, barEnds, (int)((size.Height - size.Top - size.Labels.Bottom + 58) / 27));
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        var names = size.Labels.NamesUp.SelectMany(lines => lines);
        var widest = (vertical.HasNames ? names : y.Ticks.Select(tick => tick.Text)).Append("000").Max(font.WidthOf);
        var left = widest + 12 + ((FigureFont.LineHeight + 1) * size.Labels.Up.Count);
        var right = panel.Squares.Count > 0 ? HeatMapPainter.BarRoom : 10;
        var ticksAcross = horizontal.HasNames ? x.Ticks : Thinned(x, font, size.Width - left - right);
        SetTicks(plot.Axes.Bottom, ticksAcross);
        SetTicks(plot.Axes.Left, y.Ticks);
        foreach (var axis in plot.Axes.GetAxes())
        {
            axis.FrameLineStyle.Width = 0.7f;
            axis.FrameLineStyle.Hairline = false;
            axis.FrameLineStyle.AntiAlias = true;
        }

        var padding = new PixelPadding(left, right, size.Labels.Bottom, size.Top);
        return new PanelFrame(padding, point => new Coordinates(x.Place(point.X), y.Place(point.Y)))
        {
            TicksAcross = ticksAcross,
            TicksUp = y.Ticks,
        };
    }

    /// <summary>Without the ticks whose numbers would touch the one before.</summary>
    private static (double Place, string Text)[] Thinned(AxisScale scale, FigureFont font, float length)
    {
        var kept = new List<(double, string)>();
        var free = double.NegativeInfinity;
        foreach (var (place, text) in scale.Ticks.OrderBy(tick => tick.Place))
        {
            var middle = length * (place - scale.Low) / (scale.High - scale.Low);
            if (middle - (font.WidthOf(text) / 2) >= free)
            {
                kept.Add((place, text));
                free = middle + (font.WidthOf(text) / 2) + 4;
            }
        }

        return [.. kept];
    }

    /// <summary>Their text is written with the panel's other labels, in the figure's font.</summary>
    private static void SetTicks(IAxis axis, (double Place, string Text)[] ticks)
    {
        var bare = Array.ConvertAll(ticks, tick => new Tick(tick.Place, "", true));
        axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(bare);
        axis.MajorTickStyle.Length = 3;
        axis.MajorTickStyle.Width = 0.7f;
        axis.MajorTickStyle.Hairline = false;
        axis.MajorTickStyle.AntiAlias = true;
    }

    /// <summary>No axes, and one scale in both directions.</summary>
    private static PanelFrame Map(Plot plot, Point[] points, PanelPlace size, bool hasNodes)
    {
        plot.Axes.Frameless();
        plot.HideGrid();
        var padding = new PixelPadding(left: 4, right: 4, bottom: 4, top: Math.Max(20, size.Top));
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
