using System.Globalization;
using System.Text;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A table's cells as text, saved with habits mixed at random.</summary>
public static class TextHabits
{
    public static byte[] Save(Sample dice, List<List<string>> rows)
    {
        var separator = dice.Pick(",", ",", ";", "\t", " ", "|", ", ");
        var quotesWords = dice.Chance(0.3);
        var hasDecimalCommas = separator is ";" or "\t" && dice.Chance(0.3);
        string Field(string cell)
        {
            var isNumber = double.TryParse(cell, CultureInfo.InvariantCulture, out _);
            if (isNumber)
            {
                return hasDecimalCommas ? cell.Replace('.', ',') : cell;
            }

            var needsQuotes = cell.Contains('\n') || (separator == " " && (cell == "" || cell.Contains(' ')));
            return needsQuotes || (quotesWords && cell != "" && cell != "NA") ? $"\"{cell}\"" : cell;
        }

        var lines = rows.ConvertAll(row => string.Join(separator, row.Select(Field)));
        if (dice.Chance(0.15))
        {
            lines = lines.ConvertAll(line => line + separator);
        }
        else if (dice.Chance(0.1) && separator is " " or "\t")
        {
            lines = lines.ConvertAll(line => line + ";");
        }
        else if (dice.Chance(0.3) && separator == ", ")
        {
            lines = lines.ConvertAll(line => $"({line}),");
        }

        if (dice.Chance(0.15))
        {
            lines.Insert(dice.Pick(0, 1, lines.Count), dice.Pick("", "# checked in May", "% draft"));
        }

        // Above a matrix, as many words as it has columns are their names.
        var title = dice.Pick("Friendships", "Our club, spring term", "Table 2: ties in 2024");
        if (dice.Chance(0.15) && !(separator == " " && dice.Size == title.Split(' ').Length))
        {
            lines.Insert(0, title);
        }

        return Encode(dice, string.Join('\n', lines) + dice.Pick("\n", "\n", "", "\n\n"));
    }

    public static byte[] Encode(Sample dice, string text)
    {
        var encoding = dice.Pick(
            new UTF8Encoding(false),
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode
        );
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Replace("\n", dice.Pick("\n", "\n", "\r\n")))];
    }
}
