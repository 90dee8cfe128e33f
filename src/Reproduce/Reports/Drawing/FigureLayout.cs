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

        bool Fits(Panel[] panels) => new FigurePainter(figure with { Panels = panels }, font).Height <= MostHeight;
        IEnumerable<Panel[]> LowEnough(Panel[] row) =>
            Fits(row) || Halves(row) is not { } halves ? [row] : halves.SelectMany(LowEnough);

        var parts = new List<Figure>();
        var rows = figure.Panels.SelectMany(panel => WithRoomForNames(panel, width, font)).Chunk(figure.Columns);
        foreach (var row in rows.SelectMany(LowEnough))
        {
            if (parts.Count > 0 && parts[^1].Panels.Count % figure.Columns == 0 && Fits([.. parts[^1].Panels, .. row]))
            {
                parts[^1] = parts[^1] with { Panels = [.. parts[^1].Panels, .. row] };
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

    /// <summary>
    /// Only names make one row of panels too tall. This gives it twice, with half of them each; null if it has one.
    /// </summary>
    private static Panel[][]? Halves(Panel[] row)
    {
        static T[][] InTwo<T>(IReadOnlyList<T> all) => [.. all.Chunk((all.Count + 1) / 2)];
        if (row is [{ Ranks: { Shown.Length: > 1 } ranks } diagram])
        {
            return Array.ConvertAll(InTwo(ranks.Shown), half => new[] { diagram with { Ranks = ranks with { Shown = half } } });
        }

        if (row is [{ Y: { HasNames: true, Ticks: { Count: > 1 } ticks } } marks])
        {
            return Array.ConvertAll(InTwo(ticks), half => new[] { WithRows(marks, half) });
        }

        string[] names = [.. row.SelectMany(panel => panel.Series).Select(series => series.Name).OfType<string>().Distinct()];
        static bool IsAmong(Series series, string[] kept) => series.Name is null || kept.Contains(series.Name);
        Panel[] Only(string[] kept) =>
            Array.ConvertAll(row, panel => panel with { Series = [.. panel.Series.Where(one => IsAmong(one, kept))] });
        return names.Length > 1 ? Array.ConvertAll(InTwo(names), Only) : null;
    }

    /// <summary>A panel whose vertical axis has names, with only these. They run downwards.</summary>
    private static Panel WithRows(Panel panel, (double Value, string Text)[] ticks)
    {
        Point[] Own(Series series) =>
            [.. series.Points.Where(point => point.Y <= ticks[0].Value && point.Y >= ticks[^1].Value)];
        return panel with
        {
            Y = panel.Y! with { Ticks = ticks, Limits = (ticks[^1].Value - 0.5, ticks[0].Value + 0.5) },
            Series = [.. panel.Series.Select(series => series with { Points = Own(series) })],
        };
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
