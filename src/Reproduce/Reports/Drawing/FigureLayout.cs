namespace Reproduce.Reports.Drawing;

/// <summary>Fits a figure to a width and to the height of a page, without making its type smaller.</summary>
internal static class FigureLayout
{
    /// <summary>All sizes are in hundredths of an inch.</summary>
    private const int NarrowestPanel = 160;

    /// <summary>With its caption, it still fits a page.</summary>
    private const int MostHeight = 800;

    private const int RoomForSeries = 4;
    private const int MostLinesOfName = 4;

    /// <summary>The figure; or, if it would be too tall, several with some of its panels each.</summary>
    public static List<Figure> Fit(Figure figure, double inches, FigureFont font)
    {
        var width = (int)Math.Round(100 * inches);
        var fitsShares = figure.ColumnShares is not { } shares || width * shares.Min() / shares.Sum() >= NarrowestPanel;
        figure = figure with
        {
            Width = width,
            Columns = fitsShares ? Math.Clamp(width / NarrowestPanel, 1, figure.Columns) : 1,
            ColumnShares = fitsShares ? figure.ColumnShares : null,
        };

        var parts = new List<Figure>();
        foreach (var row in figure.Panels.SelectMany(panel => WithRoomForNames(panel, width, font)).Chunk(figure.Columns))
        {
            var longer = parts.Count == 0 ? null : parts[^1] with { Panels = [.. parts[^1].Panels, .. row] };
            if (longer is not null && new FigurePainter(longer, font).Height <= MostHeight)
            {
                parts[^1] = longer;
            }
            else
            {
                parts.Add(figure with { Panels = row });
            }
        }

        Figure Numbered(Figure part, int i)
        {
            var suffix = i == 0 ? "" : $"-part-{i + 1}";
            return part with
            {
                Name = part.Name + suffix,
                TopName = part.TopName is null ? null : part.TopName + suffix,
                Caption = $"{part.Caption} Part {i + 1} of {parts.Count}.",
            };
        }

        return parts.Count == 1 ? parts : [.. parts.Select(Numbered)];
    }

    /// <summary>A panel with names along its horizontal axis becomes as many as those need.</summary>
    private static IEnumerable<Panel> WithRoomForNames(Panel panel, int width, FigureFont font)
    {
        if (panel.X is not { HasNames: true, Ticks: { } ticks })
        {
            yield return panel;
            yield break;
        }

        var longestWord = ticks.SelectMany(tick => tick.Text.Split(' ', '_')).Max(font.WidthOf);
        var longestName = ticks.Max(tick => font.WidthOf(tick.Text));
        var forName = Math.Max(Math.Min(longestWord, NarrowestPanel), longestName / MostLinesOfName);
        var forOne = Math.Max(forName + 8, RoomForSeries * (panel.Series.Count + 2));
        var panels = Math.Ceiling(ticks.Count / Math.Max(1, Math.Floor((width - PanelLabels.SideMargins) / forOne)));
        foreach (var some in ticks.Chunk((int)Math.Ceiling(ticks.Count / panels)))
        {
            Point[] Own(Series series) =>
                [
                    .. series
                        .Points.Select(point => point with { X = point.X - some[0].Value })
                        .Where(point => point.X > -0.5 && point.X < some.Length - 0.5),
                ];
            yield return panel with
            {
                X = Axis.OfNames([.. some.Select(tick => tick.Text)]),
                Series = [.. panel.Series.Select(series => series with { Points = Own(series) })],
            };
        }
    }
}
