using ScottPlot;
using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>A series' marker as ScottPlot draws it, in a panel or in the legend.</summary>
internal static class Markers
{
    public const float Size = 5;

    /// <summary>A series' line and marker, for the legend.</summary>
    public static void PaintKey(SKCanvas canvas, Series series, float x, float y)
    {
        using var paint = Paint.NewDisposablePaint();
        if (series.IsConnected)
        {
            var colour = Color.FromHex(series.Style.Colour);
            ScottPlot.Drawing.DrawLine(canvas, paint, new Pixel(x - 11, y), new Pixel(x + 11, y), colour, 1.2f);
        }

        ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(x, y), Of(series.Style, Size + 1));
    }

    public static MarkerStyle Of(Style style, float size) =>
        new(ShapeOf(style.Marker), size * ScaleOf(style.Marker), Color.FromHex(style.Colour))
        {
            OutlineWidth = 0,
            LineWidth = style.Marker < Marker.Plus ? 0 : 0.9f,
        };

    /// <summary>Makes all shapes look equally large.</summary>
    private static float ScaleOf(Marker marker) =>
        marker switch
        {
            Marker.Square or Marker.OpenSquare => 0.85f,
            Marker.Diamond or Marker.OpenDiamond => 1.15f,
            _ => 1,
        };

    private static MarkerShape ShapeOf(Marker marker) =>
        marker switch
        {
            Marker.Circle => MarkerShape.FilledCircle,
            Marker.Square => MarkerShape.FilledSquare,
            Marker.TriangleUp => MarkerShape.FilledTriangleUp,
            Marker.Diamond => MarkerShape.FilledDiamond,
            Marker.TriangleDown => MarkerShape.FilledTriangleDown,
            Marker.Plus => MarkerShape.Cross,
            Marker.Cross => MarkerShape.Eks,
            Marker.Star => MarkerShape.Asterisk,

            // The open shapes have ScottPlot's own names.
            _ => Enum.Parse<MarkerShape>(marker.ToString()),
        };
}
