using Reproduce.Manifests.Keys;

namespace Reproduce.Manifests;

/// <summary>How an experiment's tables and figures look. It changes no number, and no CSV file.</summary>
/// <param name="Width">That of figures, in inches.</param>
/// <param name="Digits">Of scores, after the decimal point. Null leaves that to each table.</param>
/// <param name="Deviations">Whether tables show them.</param>
/// <param name="Transpose">Whether methods are the rows. Null lets the page and the PDF turn a table that is too wide.</param>
internal sealed record StyleSettings(double Width = 6.3, int? Digits = null, bool Deviations = true, bool? Transpose = null)
{
    private static readonly NumberType Inches = new("a width in inches, from 2 to 12", 2, 12);

    private static readonly Key<double?> WidthKey = Key.OptionalValue(
        "width",
        Inches,
        "The width of figures, in inches; by default 6.3."
    );

    private static readonly Key<double?> TableWidthKey = Key.OptionalValue(
        "table-width",
        Inches,
        "The most that tables may be wide, in inches; by default the width of figures."
    );

    private static readonly Key<int?> DigitsKey = Key.OptionalValue(
        "digits",
        Types.Whole(0, 6),
        "The digits after a score's decimal point."
    );

    private static readonly Key<bool?> DeviationsKey = Key.OptionalValue(
        "deviations",
        Types.Flag,
        "False leaves the standard deviations out of tables."
    );

    private static readonly Key<bool?> TransposeKey = Key.OptionalValue(
        "transpose",
        Types.Flag,
        "True gives tables a row for each method, and a column for each dataset."
    );

    public static StyleSettings Default { get; } = new();

    public static SettingType<StyleSettings> Type { get; } =
        Types.FieldsOf(WidthKey, TableWidthKey, DigitsKey, DeviationsKey, TransposeKey).As(Read);

    /// <summary>The most that tables may be wide, in inches.</summary>
    public double TableWidth { get; init; } = Width;

    /// <summary>The experiment whose style a <c>--set</c> changes; null if it is for all. Any other key is refused.</summary>
    public static string? ExperimentOf(string change, string[] experiments)
    {
        var path = Override.Parse(change).Path;
        static bool IsStyle(string? key) => CommonKeys.Style.Name.Equals(key, StringComparison.OrdinalIgnoreCase);
        BadInputException.ThrowUnless(
            path.Take(2).Any(IsStyle),
            $"--set {change}: only `style` can be set without running, as in --set style.width=3.3."
        );
        if (!IsStyle(path.ElementAtOrDefault(1)))
        {
            return null;
        }

        return Array.Find(experiments, name => name == Names.ForFile(path[0]))
            ?? throw new BadInputException($"--set {change}: there is no such experiment.{Suggestion.For(path[0], experiments)}");
    }

    private static StyleSettings Read(Fields fields) =>
        new(
            fields.Get(WidthKey) ?? Default.Width,
            fields.Get(DigitsKey),
            fields.Get(DeviationsKey) ?? Default.Deviations,
            fields.Get(TransposeKey)
        )
        {
            TableWidth = fields.Get(TableWidthKey) ?? fields.Get(WidthKey) ?? Default.Width,
        };
}
