namespace Reproduce.Reports.Drawing;

/// <summary>A panel's words, wrapped for its width, and the margins that they need.</summary>
internal sealed class PanelLabels
{
    /// <summary>About what the vertical axis and the right margin take from a panel's width.</summary>
    public const float SideMargins = 60;

    private const float Line = FigureFont.LineHeight;

    public PanelLabels(Panel panel, FigureFont font, float width)
    {
        List<string>[] Names(Axis? axis, float room) =>
            axis is { HasNames: true } ? [.. axis.Ticks!.Select(tick => font.Wrap(tick.Text, room))] : [];

        // A wide panel is taller than a narrow one, but not in proportion.
        var usualHeight = 118 + (0.32f * width);
        Title = font.Wrap(panel.Title, width - (panel.X is null ? 12 : SideMargins - 15));
        Across = font.Wrap(panel.X?.Label ?? "", width - SideMargins + 15);
        Up = font.Wrap(panel.Y?.Label ?? "", usualHeight - 35);
        NamesAcross = Names(panel.X, ((width - SideMargins) / (panel.X?.Ticks?.Count ?? 1)) - 6);
        NamesUp = Names(panel.Y, width / 3);

        var linesOfTicks = NamesAcross.Select(name => name.Count).Append(1).Max();
        Bottom = 12 + (Line * (linesOfTicks + Across.Count));
        var heightOfNames = NamesUp.Length * ((Line * NamesUp.Select(name => name.Count).DefaultIfEmpty().Max()) + 3);
        HeightBelowTitle = Math.Max(usualHeight - 58, heightOfNames) + Bottom;
    }

    public List<string> Title { get; }

    /// <summary>The label of the horizontal axis.</summary>
    public List<string> Across { get; }

    /// <summary>That of the vertical axis.</summary>
    public List<string> Up { get; }

    /// <summary>The lines of each tick, if that axis has names.</summary>
    public List<string>[] NamesAcross { get; }

    public List<string>[] NamesUp { get; }

    public float Top => 8 + (Line * Title.Count);

    public float Bottom { get; }

    public float HeightBelowTitle { get; }
}
