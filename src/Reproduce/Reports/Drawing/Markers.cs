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
            CustomRenderer = CorneredOf(style.Marker),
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
            Marker.Square => MarkerShape.FilledSquare,
            Marker.OpenSquare => MarkerShape.OpenSquare,
            _ => marker < Marker.Plus ? MarkerShape.FilledCircle : MarkerShape.OpenCircle,
        };

    private static Cornered? CorneredOf(Marker marker) =>
        marker switch
        {
            Marker.TriangleUp or Marker.OpenTriangleUp => new(Corners: 3, Radius: 0.577, FirstAt: -90),
            Marker.TriangleDown or Marker.OpenTriangleDown => new(Corners: 3, Radius: 0.577, FirstAt: 90),
            Marker.Diamond or Marker.OpenDiamond => new(Corners: 4, Radius: 0.5),
            Marker.Plus => new(Corners: 4, Radius: 0.5, HasSpokes: true),
            Marker.Cross => new(Corners: 4, Radius: 0.707, FirstAt: 45, HasSpokes: true),
            Marker.Star => new(Corners: 8, Radius: 0.5, HasSpokes: true),
            _ => null,
        };

    /// <summary>
    /// A regular polygon, or its spokes; the first corner is at so many degrees. ScottPlot has these shapes, but does not hold
    /// on to their paths. The garbage collector can then free one while Skia draws it, which ends the process.
    /// </summary>
    private sealed record Cornered(int Corners, double Radius, int FirstAt = 0, bool HasSpokes = false) : IMarker
    {
        public void Render(SKCanvas canvas, Paint paint, Pixel center, float size, MarkerStyle markerStyle)
        {
            var corners = new SKPoint[Corners];
            for (var i = 0; i < Corners; i++)
            {
                var (down, right) = double.SinCosPi((FirstAt / 180.0) + (2.0 * i / Corners));
                corners[i] = new SKPoint(center.X + (float)(Radius * size * right), center.Y + (float)(Radius * size * down));
            }

            using var path = new SKPath();
            SKPoint[][] lines = HasSpokes ? [.. corners.Zip(corners[(Corners / 2)..], (a, b) => new[] { a, b })] : [corners];
            Array.ForEach(lines, line => path.AddPoly(line, close: !HasSpokes));
            if (markerStyle.LineWidth > 0)
            {
                ScottPlot.Drawing.DrawPath(canvas, paint, path, markerStyle.LineStyle);
            }
            else
            {
                ScottPlot.Drawing.FillPath(canvas, paint, path, markerStyle.FillStyle, new PixelRect(center, size));
            }
        }
    }
}
