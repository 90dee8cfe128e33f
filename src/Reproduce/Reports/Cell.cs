using Reproduce.Manifests;

namespace Reproduce.Reports;

internal sealed record Cell(string Text, bool IsBold = false, Tone Tone = Tone.Plain)
{
    /// <summary>Stands where a method gave no number.</summary>
    public static Cell Refused { get; } = new("–");

    /// <summary>The plain numbers that the text stands for, as the columns that it becomes in CSV.</summary>
    public IReadOnlyList<(string Name, string Value)>? Parts { get; init; }

    /// <summary>Null unless the text is a score, which <c>style</c> may write otherwise.</summary>
    public Score? Score { get; init; }

    /// <summary>What LaTeX can cite of it, each under the parts of its key.</summary>
    public IReadOnlyList<(string[] Key, string Text)> Macros { get; init; } = [];

    public static implicit operator Cell(string text) => new(text);

    public Cell CitedAs(params string[] key) => this with { Macros = [.. Macros, (key, Text)] };

    public static Cell Number(string text, double value) => new(text) { Parts = [("", $"{value:G12}")] };

    public static Cell Of(Score score) =>
        new(score.Text(StyleSettings.Default)) { Score = score, Parts = [("", Numbers.Fixed(score.Mean, "0.####"))] };

    /// <summary>In CSV it has a column for a deviation even if it has none, as others in its table may.</summary>
    public static Cell Mean(Score score, bool isBold) =>
        Of(score) with
        {
            IsBold = isBold,
            Parts =
            [
                ("mean", Numbers.Fixed(score.Mean, "0.####")),
                ("sd", $"{score.Deviation:0.####}"),
                ("bold", isBold ? "true" : "false"),
            ],
        };
}

/// <summary>A mean as tables show it. The digits are those after its point, unless <c>style</c> sets them.</summary>
internal sealed record Score(double Mean, double? Deviation = null, int Digits = 1)
{
    public const string Wording = "mean ± standard deviation";

    public string MeanText(StyleSettings style) => Fixed(Mean, style.Digits ?? Digits);

    public string DeviationText(StyleSettings style) => Fixed(Deviation ?? 0, style.Digits ?? (Digits + 1));

    public string Text(StyleSettings style) =>
        Deviation is not null && style.Deviations ? $"{MeanText(style)} ± {DeviationText(style)}" : MeanText(style);

    private static string Fixed(double value, int digits) => Numbers.Fixed(value, $"0.{new string('0', digits)}");
}
