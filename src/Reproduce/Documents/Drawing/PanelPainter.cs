using ScottPlot;
using SkiaSharp;

namespace Reproduce.Documents.Drawing;

/// <summary>Draws one panel with ScottPlot. Margins are measured here, so that panels line up and no text is clipped.</summary>
internal sealed class PanelPainter(Panel panel, FigureFont font, float width, float height)
{
    private const float TickSize = 9.5f;
    private const float MarkerSize = 5;
    private const float NodeSize = 19;

    /// <summary>The text, cut short if it is wider than the room.</summary>
    public static string Fit(string text, SKFont font, float room) =>
        font.MeasureText(text) <= room ? text : text[..Math.Max(0, font.BreakText(text, room - font.Size))] + "…";

    /// <summary>A series' line and marker, for the legend.</summary>
    public static void PaintKey(SKCanvas canvas, Series series, float x, float y)
    {
        using var paint = ScottPlot.Paint.NewDisposablePaint();
        if (series.IsConnected)
        {
            ScottPlot.Drawing.DrawLine(
                canvas,
                paint,
                new Pixel(x - 11, y),
                new Pixel(x + 11, y),
                Color.FromHex(series.Style.Colour),
                1.2f
            );
        }

        ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(x, y), MarkerOf(series.Style, MarkerSize + 1));
    }

    public void Paint(SKCanvas canvas)
    {
        using var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;

        // ScottPlot would draw everything a second time to settle its layout, which is fixed here.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Color.FromHex("#EBEBEB");
        plot.Grid.MajorLineWidth = 0.6f;
        var points = panel.Series.SelectMany(series => series.Points).Concat(panel.Nodes.Select(node => node.At)).ToArray();
        var (padding, place) = panel is { X: { } x, Y: { } y } ? Chart(plot, x, y, points) : Map(plot, points);
        plot.Layout.Fixed(padding);
        if (panel.Links.Count > 0)
        {
            plot.Add.Plottable(
                new Links([.. panel.Links.Select(link => (place(link.From), place(link.To)))], panel.Nodes.Count > 0)
            );
        }

        foreach (var series in panel.Series.Where(series => series.Points.Count > 0))
        {
            Add(plot, series, place);
        }

        foreach (var (at, _, isMarked) in panel.Nodes)
        {
            plot.Add.Marker(place(at), MarkerShape.FilledCircle, NodeSize + 1.6f, Colors.Black);
            plot.Add.Marker(place(at), MarkerShape.FilledCircle, NodeSize, Color.FromHex(isMarked ? "#F0E442" : "#E8E8E8"));
        }

        plot.Render(canvas, (int)width, (int)height);
        var middleX = (padding.Left + width - padding.Right) / 2;
        var middleY = (padding.Top + height - padding.Bottom) / 2;
        foreach (var (at, name, _) in panel.Nodes)
        {
            var pixel = plot.GetPixel(place(at));
            Write(canvas, name, pixel.X, pixel.Y + (0.36f * FigurePainter.TextSize), 3 * NodeSize);
        }

        Write(canvas, panel.Title, middleX, padding.Top - 6, 2 * (width - middleX));
        Write(canvas, panel.X?.Label, middleX, height - 8, 2 * (width - middleX));
        canvas.RotateDegrees(-90);
        Write(canvas, panel.Y?.Label, -middleY, 13, 2 * middleY);
    }

    private static MarkerStyle MarkerOf(Style style, float size) =>
        new(
            style.Marker switch
            {
                Marker.Circle => MarkerShape.FilledCircle,
                Marker.Square => MarkerShape.FilledSquare,
                Marker.TriangleUp => MarkerShape.FilledTriangleUp,
                Marker.Diamond => MarkerShape.FilledDiamond,
                Marker.TriangleDown => MarkerShape.FilledTriangleDown,
                Marker.Plus => MarkerShape.Cross,
                Marker.Cross => MarkerShape.Eks,
                Marker.Star => MarkerShape.Asterisk,
                var open => Enum.Parse<MarkerShape>(open.ToString()),
            },
            size
                * (
                    style.Marker is Marker.Square or Marker.OpenSquare ? 0.85f
                    : style.Marker is Marker.Diamond or Marker.OpenDiamond ? 1.15f
                    : 1
                ),
            Color.FromHex(style.Colour)
        )
        {
            OutlineWidth = 0,
            LineWidth = style.Marker < Marker.Plus ? 0 : 0.9f,
        };

    private void Add(Plot plot, Series series, Func<Point, Coordinates> place)
    {
        var colour = Color.FromHex(series.Style.Colour);
        Coordinates[] places = [.. series.Points.Select(place)];
        if (series.Points.Any(point => point.Error > 0))
        {
            var bars = plot.Add.ErrorBar(
                [.. places.Select(at => at.X)],
                [.. places.Select(at => at.Y)],
                [.. series.Points.Select(point => point.Error)]
            );
            bars.Color = colour;
            bars.LineWidth = 0.7f;
            bars.CapSize = 2;
        }

        var scatter = plot.Add.Scatter(places, colour);
        scatter.LineWidth = series.IsConnected ? 1.1f : 0;
        scatter.MarkerStyle = MarkerOf(
            series.Style,
            panel.X is null ? 3.8f
                : series.IsConnected ? MarkerSize - 0.6f
                : MarkerSize + 2
        );
    }

    private (PixelPadding, Func<Point, Coordinates>) Chart(Plot plot, Axis horizontal, Axis vertical, Point[] points)
    {
        var x = new AxisScale(horizontal, points.Select(point => point.X), (int)(width / (horizontal.IsLogarithmic ? 48 : 36)));
        var y = new AxisScale(
            vertical,
            points.SelectMany(point => new[] { point.Y - point.Error, point.Y + point.Error }),
            (int)(height / 27)
        );
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Axes.Left.TickLabelStyle.OffsetX = 2;
        plot.Axes.Left.TickLabelStyle.OffsetY = 1.7f;
        using var text = font.OfSize(TickSize);
        foreach (var (axis, scale) in new (IAxis, AxisScale)[] { (plot.Axes.Bottom, x), (plot.Axes.Left, y) })
        {
            axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual([
                .. scale.Ticks.Select(tick => new Tick(tick.Place, Fit(tick.Text, text, width / 3), true)),
            ]);
            axis.TickLabelStyle.FontName = FigureFont.Name;
            axis.TickLabelStyle.FontSize = TickSize;
            axis.MajorTickStyle.Length = 3;
            axis.MajorTickStyle.Width = 0.7f;
            axis.MajorTickStyle.Hairline = false;
            axis.MajorTickStyle.AntiAlias = true;
        }

        foreach (var axis in plot.Axes.GetAxes())
        {
            axis.FrameLineStyle.Width = 0.7f;
            axis.FrameLineStyle.Hairline = false;
            axis.FrameLineStyle.AntiAlias = true;
        }

        var labels = y
            .Ticks.Select(tick => Math.Min(width / 3, text.MeasureText(tick.Text)))
            .Append(text.MeasureText("000"))
            .Max();
        return (new PixelPadding(labels + (vertical.Label == "" ? 12 : 26), 10, 38, panel.Title == "" ? 8 : 20), point =>
            new(x.Place(point.X), y.Place(point.Y))
        );
    }

    private (PixelPadding, Func<Point, Coordinates>) Map(Plot plot, Point[] points)
    {
        plot.Axes.Frameless();
        plot.HideGrid();
        var padding = new PixelPadding(4, 4, 4, 20);
        var across = width - padding.Horizontal;
        var down = height - padding.Vertical;
        var inset = panel.Nodes.Count > 0 ? NodeSize + 10 : 10;
        var left = points.Min(at => at.X);
        var right = points.Max(at => at.X);
        var bottom = points.Min(at => at.Y);
        var top = points.Max(at => at.Y);
        var unit = Math.Max(1e-300, Math.Max((right - left) / (across - inset), (top - bottom) / (down - inset)));
        plot.Axes.SetLimits(-across / 2, across / 2, -down / 2, down / 2);
        return (padding, point => new((point.X - ((left + right) / 2)) / unit, (point.Y - ((bottom + top) / 2)) / unit));
    }

    private void Write(SKCanvas canvas, string? text, float x, float baseline, float room)
    {
        using var type = font.OfSize(FigurePainter.TextSize);
        using var ink = new SKPaint { IsAntialias = true };
        canvas.DrawText(Fit(text ?? "", type, room), x, baseline, SKTextAlign.Center, type, ink);
    }

    /// <summary>A graph's edges as one plottable, since thousands of them would each be laid out on their own.</summary>
    private sealed class Links((Coordinates From, Coordinates To)[] lines, bool areFew) : IPlottable
    {
        public bool IsVisible { get; set; } = true;

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems => [];

        public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

        public void Render(RenderPack rp)
        {
            // A thousandth of an inch is exact enough, and keeps the SVG small.
            SKPoint Rounded(Coordinates at) =>
                Axes.GetPixel(at) is var pixel ? new(MathF.Round(pixel.X, 1), MathF.Round(pixel.Y, 1)) : default;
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
    }
}
