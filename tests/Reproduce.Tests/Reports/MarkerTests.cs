using Reproduce.Reports;
using Reproduce.Reports.Drawing;
using ScottPlot;
using SkiaSharp;

namespace Reproduce.Tests.Reports;

public class MarkerTests
{
    /// <summary>ScottPlot's other shapes can crash the process, if the garbage collector runs while one is drawn.</summary>
    [Fact]
    public void The_markers_all_differ_and_only_circles_and_squares_are_left_to_ScottPlot()
    {
        var styles = Enum.GetValues<Marker>().Select(marker => Markers.Of(new Style("#000000", marker), size: 20)).ToList();
        Assert.Distinct(styles.Select(Pixels));
        Assert.Equal(
            [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.OpenCircle, MarkerShape.OpenSquare],
            styles.Where(style => style.CustomRenderer is null).Select(style => style.Shape)
        );
    }

    private static string Pixels(MarkerStyle style)
    {
        using var bitmap = new SKBitmap(40, 40);
        using var canvas = new SKCanvas(bitmap);
        using var paint = Paint.NewDisposablePaint();
        canvas.Clear();
        ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(20, 20), style);
        Assert.Contains(bitmap.Pixels, pixel => pixel.Alpha > 0);
        return Convert.ToBase64String(bitmap.Bytes);
    }
}
