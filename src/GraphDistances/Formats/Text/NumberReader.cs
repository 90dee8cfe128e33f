using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>Reads the numbers of one file, with a decimal point or a decimal comma, but never both and never a guess.</summary>
internal sealed partial class NumberReader(RawGraph raw)
{
    private (string Text, int Line)? firstPoint;
    private (string Text, int Line)? firstComma;
    private bool commaIsDecimal;

    public static bool IsNumber(string text) => Parse(text.Replace(',', '.')) is not null || Grouped().IsMatch(text);

    /// <summary>NumPy, pandas and R write infinity as inf.</summary>
    public static double? Parse(string text)
    {
        var spelt = text.EndsWith("inf", StringComparison.OrdinalIgnoreCase) ? text + "inity" : text;
        return double.TryParse(spelt, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    public double Read(string text, int line)
    {
        var plain = text;
        if (raw.Options.DecimalComma is { } stated)
        {
            var (decimalMark, groupMark) = stated ? (",", ".") : (".", ",");
            plain = text.Replace(groupMark, "", StringComparison.Ordinal);
            if (plain != text && Grouped().Match(text).Groups[1].Value != groupMark)
            {
                var fault = $"'{text}' does not use the decimal mark that was stated, '{decimalMark}'";
                throw raw.File.Error(line, $"{fault}. Correct the value or the option.");
            }
        }
        else
        {
            firstPoint ??= text.Contains('.') ? (text, line) : null;
            firstComma ??= text.Contains(',') ? (text, line) : null;
            commaIsDecimal |= text.Contains(',') && !Grouped().IsMatch(text);
        }

        return Parse(plain.Replace(',', '.'))
            ?? (bool.TryParse(text, out var truth) ? Convert.ToDouble(truth) : throw NotANumber(text, line));
    }

    /// <summary>Refuses a file whose commas might separate thousands.</summary>
    public void Finish()
    {
        if (firstComma is not { } comma)
        {
            return;
        }

        if (firstPoint is not null || !commaIsDecimal)
        {
            throw Ambiguous(comma.Text, comma.Line);
        }

        raw.Notes.Add("decimal commas");
    }

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}([,.])[0-9]{3}(\1[0-9]{3})*((?!\1)[,.][0-9]+)?$")]
    private static partial Regex Grouped();

    private BadInputException NotANumber(string text, int line)
    {
        if (Grouped().IsMatch(text))
        {
            return Ambiguous(text, line);
        }

        return text == ""
            ? raw.File.Error(line, "a weight is missing. Give every edge one, or remove the row.")
            : raw.File.Error(line, $"{Wording.Quote(text)} is not a number. Correct it, or remove the row.");
    }

    private BadInputException Ambiguous(string text, int line)
    {
        var witness = firstPoint is { } point && point.Text != text ? $", as line {point.Line} has '{point.Text}'" : "";
        return raw.File.Error(
            line,
            $"'{text}' could have a decimal mark or a thousands separator{witness}. "
                + $"Say which with {Wording.Option("decimal", "comma")}, or point."
        );
    }
}
