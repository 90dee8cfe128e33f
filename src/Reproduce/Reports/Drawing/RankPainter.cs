using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>Draws a critical-difference diagram: an axis of ranks, a line down to each name, and a bar for each group.</summary>
internal sealed class RankPainter
{
    private const float AxisTop = 58;
    private const float GroupStep = 7;
    private const float RoomForTick = 24;
    private const float LeastRoomForNames = 80;

    /// <summary>The share of the width that the names on one side may take.</summary>
    private const float MostForNames = 0.36f;

    private readonly RankDiagram diagram;
    private readonly FigureFont font;
    private readonly float width;
    private readonly List<string>[] names;
    private readonly float roomForNames;

    public RankPainter(RankDiagram diagram, FigureFont font, float width)
    {
        this.diagram = diagram;
        this.font = font;
        this.width = width;
        var shown = diagram.Shown.Select(place => diagram.Methods[place]);
        names = [.. shown.Select(one => font.Wrap($"{one.Label} ({one.Rank:0.00})", (MostForNames * width) - 18))];
        roomForNames = Math.Max(LeastRoomForNames, names.SelectMany(lines => lines).Max(font.WidthOf) + 18);
    }

    public float Height => NamesTop + (NameStep * NamesOnLeft) - 8;

    private int Count => diagram.Methods.Count;

    private int NamesOnLeft => (diagram.Shown.Length + 1) / 2;

    /// <summary>Those that have a method that is shown.</summary>
    private IEnumerable<(double From, double To)> Groups =>
        diagram.Groups().Where(group => group.From <= RankAt(diagram.Shown[^1]) && group.To >= RankAt(diagram.Shown[0]));

    private float NamesTop => AxisTop + (GroupStep * Groups.Count()) + 20;

    private float NameStep => (FigureFont.LineHeight * names.Max(lines => lines.Count)) + 4;

    public void Paint(SKCanvas canvas)
    {
        PaintScale(canvas);
        foreach (var (place, (_, rank, style)) in diagram.Shown.Select(place => diagram.Methods[place]).Index())
        {
            // The outermost ranks turn off first, so that no lines cross.
            var isLeft = place < NamesOnLeft;
            var y = NamesTop + (NameStep * (isLeft ? place : names.Length - 1 - place));
            var end = isLeft ? roomForNames - 10 : width - roomForNames + 10;
            var colour = SKColor.Parse(style.Colour);
            Line(canvas, new(X(rank), AxisTop), new(X(rank), y), colour, 1.2f);
            Line(canvas, new(X(rank), y), new(end, y), colour, 1.2f);
            font.Write(canvas, names[place], isLeft ? end - 5 : end + 5, y, isLeft ? SKTextAlign.Right : SKTextAlign.Left);
        }

        foreach (var (row, (from, to)) in Groups.Index())
        {
            var y = AxisTop + (GroupStep * (row + 1.5f));
            Line(canvas, new(X(from) - 3, y), new(X(to) + 3, y), SKColors.Black, 3);
        }
    }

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

    private double RankAt(int place) => diagram.Methods[place].Rank;

    private float X(double rank) => roomForNames + (float)((rank - 1) / (Count - 1) * (width - (2 * roomForNames)));

    private void PaintScale(SKCanvas canvas)
    {
        void Rule(float fromX, float fromY, float toX, float toY) =>
            Line(canvas, new(fromX, fromY), new(toX, toY), SKColors.Black, 0.8f);

        Rule(X(1), AxisTop, X(Count), AxisTop);
        var step = (int)Math.Ceiling(RoomForTick / (X(2) - X(1)));
        for (var rank = 1; rank <= Count; rank += step)
        {
            Rule(X(rank), AxisTop, X(rank), AxisTop - 4);
            font.Write(canvas, [$"{rank}"], X(rank), AxisTop - 13, SKTextAlign.Center);
        }

        font.Write(canvas, ["Mean rank"], X(1) - 15, AxisTop - 13, SKTextAlign.Right);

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
        text = font.WidthOf(text) < width ? text : text.Replace("Critical difference", "CD");
        font.Write(canvas, [text], Math.Min(X(1), width - font.WidthOf(text) - 2), Top - 12, SKTextAlign.Left);
    }
}
