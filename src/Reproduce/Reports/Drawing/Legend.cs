using SkiaSharp;

namespace Reproduce.Reports.Drawing;

/// <summary>The names of a figure's series, on one line or else in even columns.</summary>
internal sealed class Legend
{
    private const float RoomForKey = 27;
    private const float Gap = 15;

    private readonly FigureFont font;
    private readonly List<Entry[]> rows;

    public Legend(Figure figure, FigureFont font, float room)
    {
        this.font = font;

        // A panel's title already names its only series. Lines come before bare markers.
        var named = figure.Panels.SelectMany(panel => panel.Series.Where(one => one.Name is not null && one.Name != panel.Title));
        var entries = new List<Entry>();
        foreach (var series in named.DistinctBy(series => series.Name).OrderBy(series => !series.IsConnected))
        {
            var lines = font.Wrap(series.Name!, room - RoomForKey - Gap);
            entries.Add(new Entry(series, lines, RoomForKey + lines.Select(font.WidthOf).DefaultIfEmpty().Max() + Gap));
        }

        var widest = entries.Select(entry => entry.Width).DefaultIfEmpty().Max();
        rows = entries.Sum(entry => entry.Width) <= room
            ? [[.. entries]]
            : [.. entries.Select(entry => entry with { Width = widest }).Chunk(Math.Max(1, (int)(room / widest)))];
    }

    public float Height => rows.Sum(HeightOf);

    public void Paint(SKCanvas canvas, float middle, float top)
    {
        var left = middle + ((Gap - rows[0].Sum(entry => entry.Width)) / 2);
        foreach (var row in rows)
        {
            var x = left;
            foreach (var (series, lines, width) in row)
            {
                Markers.PaintKey(canvas, series, x + 11, top + 9);
                font.Write(canvas, lines, x + RoomForKey, top + 9, SKTextAlign.Left);
                x += width;
            }

            top += HeightOf(row);
        }
    }

    private static float HeightOf(Entry[] row) =>
        row.Select(entry => (entry.Lines.Count * FigureFont.LineHeight) + 3).DefaultIfEmpty().Max();

    private sealed record Entry(Series Series, List<string> Lines, float Width);
}
