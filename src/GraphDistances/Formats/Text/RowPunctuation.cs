using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>What a program prints round each row, as in <c>(1, 2),</c> or <c>1 2;</c>. It must not become part of a name.</summary>
internal sealed partial class RowPunctuation
{
    private readonly bool hasTupleNames;
    private readonly bool hasBrackets;
    private readonly char? endMark;

    /// <summary>A habit counts if most of these lines have it.</summary>
    public RowPunctuation(string[] sample)
    {
        bool Most(Func<string, bool> hasHabit) => 2 * sample.Count(hasHabit) > sample.Length;
        hasTupleNames = Most(TupleNames().IsMatch);
        hasBrackets = Most(line => Bracketed().IsMatch(WithoutTypeNames(line)));
        foreach (var mark in ";,")
        {
            var isOnlyAtEnds = sample.All(line => !line.AsSpan().TrimEnd().TrimEnd(mark).Contains(mark));
            if (isOnlyAtEnds && Most(line => line.AsSpan().TrimEnd()[^1] == mark))
            {
                endMark = mark;
            }
        }
    }

    public string? Note
    {
        get
        {
            if (hasBrackets)
            {
                return "brackets round the rows skipped";
            }

            return endMark is null ? null : $"'{endMark}' after the rows skipped";
        }
    }

    public string Remove(string line)
    {
        if (hasTupleNames)
        {
            return TupleNames().Replace(line, "\"$1\"$2\"$3\"");
        }

        if (hasBrackets)
        {
            return WithoutBrackets(WithoutTypeNames(line));
        }

        return endMark is { } mark ? LoneBracket().Replace(line.TrimEnd().TrimEnd(mark), "$1") : line;
    }

    private static string WithoutTypeNames(string line) => NumPyScalar().Replace(line, "$1");

    private static string WithoutBrackets(string line)
    {
        var opening = Opening().Match(line).Value;
        var inner = line[opening.Length..].TrimEnd(' ', '\t', ',', ';', ']', ')');

        // A closing brace belongs to the row if it ends the row's attributes.
        inner = inner.Contains('{', StringComparison.Ordinal) ? inner : inner.TrimEnd(' ', ',', '}');
        return SingleQuoted().Replace(inner, "\"$1\"");
    }

    /// <summary>The nodes of NetworkX's lattices: <c>(0, 0) (0, 1)</c>.</summary>
    [GeneratedRegex(@"^\s*(\([^()""]*\))([ \t,;]+)(\([^()""]*\))(?=$|[ \t]*[,;][ \t]*[^ \t(]|[ \t]+[^ \t(,])")]
    private static partial Regex TupleNames();

    [GeneratedRegex(@"^(?>\s*(\w+\s*=\s*)?(array)?[\[({][\[({\s]*)(?>[^\[\]()]*)(?:[\])][\])},;\s]*|(?<=\}[,;\s]*))$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(\s*(\w+\s*=\s*)?(array)?[\[({][\[({\s]*)?")]
    private static partial Regex Opening();

    /// <summary>MATLAB's <c>A = [</c> before the first row, and <c>]</c> after the last.</summary>
    [GeneratedRegex(@"^(?>\s*(?:\w+\s*=\s*)?)\[(?<1>[^\]]*)$|^(?<1>(?>[^\[\]]*))\]$")]
    private static partial Regex LoneBracket();

    [GeneratedRegex(@"\bnp\.\w+\(([^()]*)\)")]
    private static partial Regex NumPyScalar();

    [GeneratedRegex(@"(?<=^|[,\s])'([^'""]*)'(?=$|[,\s])")]
    private static partial Regex SingleQuoted();
}
