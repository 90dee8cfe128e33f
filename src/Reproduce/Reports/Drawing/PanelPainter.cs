using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Draws one panel's data and labels with ScottPlot.</summary>
internal sealed class PanelPainter(Panel panel, FigureFont font, PanelPlace place)
{
    private readonly float width = place.Width;
    private readonly float height = place.Height;

    public void Paint(SKCanvas canvas)
    {
        if (panel.Ranks is { } diagram)
        {
            new RankPainter(diagram, font, width).Paint(canvas);
            return;
        }

        using var plot = NewPlot();
        var frame = PanelFrame.SetUp(plot, panel, font, place);
        var heatMap = panel.Squares.Count > 0 ? new HeatMapPainter(panel) : null;
        heatMap?.AddSquares(plot);
        if (panel.Links.Count > 0)
        {
            var lines = panel.Links.Select(link => (frame.Place(link.From), frame.Place(link.To)));
            plot.Add.Plottable(new LinksPlottable([.. lines], areFew: panel.Nodes.Count > 0));
        }

        foreach (var series in panel.Series.Where(series => series.Points.Count > 0))
        {
            AddSeries(plot, series, frame);
        }

        foreach (var node in panel.Nodes)
        {
            var fill = Color.FromHex(node.IsMarked ? "#F0E442" : "#E8E8E8");
            plot.Add.Marker(frame.Place(node.At), MarkerShape.FilledCircle, PanelFrame.NodeSize + 1.6f, Colors.Black);
            plot.Add.Marker(frame.Place(node.At), MarkerShape.FilledCircle, PanelFrame.NodeSize, fill);
        }

        plot.Render(canvas, (int)width, (int)height);
        var margins = frame.Padding;
        heatMap?.PaintBar(canvas, font, new SKRect(margins.Left, margins.Top, width - margins.Right, height - margins.Bottom));
        WriteLabels(canvas, plot, frame);
    }

    private static Plot NewPlot()
    {
        var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;

        // ScottPlot would draw everything a second time to settle its layout, which is fixed here.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Color.FromHex("#EBEBEB");
        plot.Grid.MajorLineWidth = 0.6f;
        return plot;
    }

    private void AddSeries(Plot plot, Series series, PanelFrame frame)
    {
        var colour = Color.FromHex(series.Style.Colour);
        var places = series.Points.Select(frame.Place).ToArray();
        if (series.Points.Any(point => point.Error > 0))
        {
            var errors = series.Points.Select(point => point.Error).ToArray();
            var bars = plot.Add.ErrorBar(Array.ConvertAll(places, at => at.X), Array.ConvertAll(places, at => at.Y), errors);
            bars.Color = colour;
            bars.LineWidth = 0.7f;
            bars.CapSize = 2;
        }

        var sizeInChart = series.IsConnected ? Markers.Size - 0.6f : Markers.Size + 2;
        var scatter = plot.Add.Scatter(places, colour);
        scatter.LineWidth = series.IsConnected ? 1.1f : 0;
        scatter.MarkerStyle = Markers.Of(series.Style, panel.X is null ? 3.8f : sizeInChart);
    }

    private void WriteLabels(SKCanvas canvas, Plot plot, PanelFrame frame)
    {
        const float Line = FigureFont.LineHeight;
        var labels = place.Labels;
        var padding = frame.Padding;

        // A line that is wider than the data moves left, over the vertical axis, to stay inside the panel.
        void WriteCentred(List<string> lines, float x, float y)
        {
            var half = lines.Select(font.WidthOf).DefaultIfEmpty().Max() / 2;
            font.Write(canvas, lines, Math.Max(half, Math.Min(x, width - half - 2)), y, SKTextAlign.Center);
        }

        foreach (var node in panel.Nodes)
        {
            var pixel = plot.GetPixel(frame.Place(node.At));
            var lines = font.Wrap(node.Name, 4 * PanelFrame.NodeSize);
            WriteCentred(lines, pixel.X, pixel.Y - (Line * (lines.Count - 1) / 2));
        }

        foreach (var (i, (at, text)) in frame.TicksAcross.Index())
        {
            var x = plot.GetPixel(new Coordinates(at, 0)).X;
            WriteCentred(labels.NamesAcross.ElementAtOrDefault(i) ?? [text], x, height - padding.Bottom + 12);
        }

        foreach (var (i, (at, text)) in frame.TicksUp.Index())
        {
            var lines = labels.NamesUp.ElementAtOrDefault(i) ?? [text];
            var y = plot.GetPixel(new Coordinates(0, at)).Y - (Line * (lines.Count - 1) / 2);
            font.Write(canvas, lines, padding.Left - 6, y, SKTextAlign.Right);
        }

        var middleX = (padding.Left + width - padding.Right) / 2;
        var middleY = (padding.Top + height - padding.Bottom) / 2;
        WriteCentred(labels.Title, middleX, padding.Top + 3 - (Line * labels.Title.Count));
        WriteCentred(labels.Across, middleX, height + 2 - (Line * labels.Across.Count));
        canvas.RotateDegrees(-90);
        font.Write(canvas, labels.Up, -middleY, 9, SKTextAlign.Center);
    }
}
