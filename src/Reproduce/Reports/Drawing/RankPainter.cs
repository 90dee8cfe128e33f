using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Draws a critical-difference diagram: an axis of ranks, a line down to each name, and a bar for each group.</summary>
internal sealed class RankPainter(RankDiagram diagram, FigureFont font, float width)
{
    private const float AxisTop = 58;
    private const float RoomForNames = 135;
    private const float GroupStep = 7;
    private const float NameStep = 17;
    private const int MostNumberedTicks = 16;

    private int Count => diagram.Methods.Count;

    public static float HeightOf(RankDiagram diagram) => NamesTop(diagram) + (NameStep * ((diagram.Methods.Count + 1) / 2));

    public void Paint(SKCanvas canvas)
    {
        PaintScale(canvas);
        foreach (var (place, (label, rank, style)) in diagram.Methods.Index())
        {
            // The outermost ranks turn off first, so that no lines cross.
            var isLeft = place < (Count + 1) / 2;
            var y = NamesTop(diagram) + (NameStep * (isLeft ? place : Count - 1 - place));
            var end = isLeft ? RoomForNames - 10 : width - RoomForNames + 10;
            var colour = SKColor.Parse(style.Colour);
            Line(canvas, new(X(rank), AxisTop), new(X(rank), y), colour, 1.2f);
            Line(canvas, new(X(rank), y), new(end, y), colour, 1.2f);

            using var type = font.OfSize(FigurePainter.TextSize);
            var text = $"{FigureFont.Fit(label, type, RoomForNames - 60)} ({rank:0.00})";
            var baseline = y + (0.36f * FigurePainter.TextSize);
            font.Write(canvas, text, isLeft ? end - 5 : end + 5, baseline, isLeft ? SKTextAlign.Right : SKTextAlign.Left);
        }

        foreach (var (row, (from, to)) in diagram.Groups().Index())
        {
            var y = AxisTop + (GroupStep * (row + 1.5f));
            Line(canvas, new(X(from) - 3, y), new(X(to) + 3, y), SKColors.Black, 3);
        }
    }

    private static float NamesTop(RankDiagram diagram) => AxisTop + (GroupStep * diagram.Groups().Count()) + 20;

    private static void Line(SKCanvas canvas, SKPoint from, SKPoint to, SKColor colour, float thickness)
    {
        using var pen = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = thickness,
            StrokeCap = SKStrokeCap.Square,
            Color = colour,
        };
        canvas.DrawLine(from, to, pen);
    }

    private float X(double rank) => RoomForNames + (float)((rank - 1) / (Count - 1) * (width - (2 * RoomForNames)));

    private void PaintScale(SKCanvas canvas)
    {
        void Rule(float fromX, float fromY, float toX, float toY) =>
            Line(canvas, new(fromX, fromY), new(toX, toY), SKColors.Black, 0.8f);

        Rule(X(1), AxisTop, X(Count), AxisTop);
        var step = 1 + ((Count - 1) / MostNumberedTicks);
        for (var rank = 1; rank <= Count; rank += step)
        {
            Rule(X(rank), AxisTop, X(rank), AxisTop - 4);
            font.Write(canvas, $"{rank}", X(rank), AxisTop - 9, SKTextAlign.Center);
        }

        font.Write(canvas, "Mean rank", X(1) - 15, AxisTop - 9, SKTextAlign.Right);

        // With few graphs, it is longer than the axis.
        const float Top = 25;
        var fits = diagram.CriticalDifference <= Count - 1;
        var end = X(fits ? 1 + diagram.CriticalDifference : Count);
        Rule(X(1), Top, end, Top);
        Rule(X(1), Top - 3, X(1), Top + 3);
        if (fits)
        {
            Rule(end, Top - 3, end, Top + 3);
        }

        var text = $"Critical difference {diagram.CriticalDifference:0.00}{(fits ? "" : ", longer than the axis")}";
        font.Write(canvas, text, X(1), Top - 8, SKTextAlign.Left);
    }
}
