namespace Reproduce.Reports.Writers;

/// <summary>How wide text will be in a font that is not at hand.</summary>
internal static class TextWidth
{
    private const double Bold = 1.16;

    /// <summary>A little more than in Computer Modern, which is wider than the fonts of most journals.</summary>
    public static double InEms(string text, bool isBold = false) => text.Sum(InEms) * (isBold ? Bold : 1);

    private static double InEms(char letter) =>
        letter switch
        {
            ' ' or '.' or ',' or ':' or ';' or '-' or 'i' or 'j' or 'l' or 'f' => 0.34,
            'r' or 's' or 't' or 'I' or '(' or ')' => 0.4,
            >= '0' and <= '9' or 'a' or 'c' or 'e' or 'o' => 0.5,
            'M' or 'W' or '…' or '—' => 1.05,
            'm' or 'w' or '%' or '#' => 0.85,
            >= 'a' and <= 'z' => 0.56,
            >= '\u2E80' => 1.05,
            _ => 0.79,
        };
}
