using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>What a program prints round each row, as in <c>(1, 2),</c> or <c>1 2;</c>. It must not become part of a name.</summary>
internal sealed partial class RowPunctuation
{
    private readonly Func<string, string> remove = line => line;

    /// <summary>A habit counts if most of these lines have it, or the only one below a title.</summary>
    public RowPunctuation(string[] sample)
    {
        bool Most(Func<string, bool> hasHabit) =>
            2 * sample.Count(hasHabit) > sample.Length || (sample.Length == 2 && hasHabit(sample[1]));
        bool EndsRows(char mark) =>
            Most(line => line.AsSpan().TrimEnd()[^1] == mark)
            && sample.Skip(sample.Length > 2 ? 1 : 0).All(line => !line.AsSpan().TrimEnd().TrimEnd(mark).Contains(mark));

        if (Most(TupleNames().IsMatch))
        {
            remove = line => TupleNames().Replace(line, "\"$1\"$2\"$3\"");
        }
        else if (Most(SparseEntry().IsMatch))
        {
            remove = line => SparseEntry().Replace(line, "$1 $2 $3");
            Note = "brackets round the pairs skipped";
        }
        else if (Most(CountersOfR().IsMatch))
        {
            remove = line => CountersOfR().Replace(line, "");
            Note = "R's numbers of rows and columns skipped";
        }
        else if (Most(line => Bracketed().IsMatch(WithoutTypeNames(line))))
        {
            remove = line => WithoutBrackets(WithoutTypeNames(line));
            Note = "brackets round the rows skipped";
        }
        else if (",;|".Where(EndsRows).ToList() is [var mark, ..])
        {
            remove = line => LoneBracket().Replace(line.TrimEnd().TrimEnd(mark), "$1");
            Note = $"'{mark}' after the rows skipped";
        }
    }

    public string? Note { get; }

    public string Remove(string line) => remove(line);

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

    /// <summary>As SciPy and MATLAB print a sparse matrix: <c>(0, 1)  2.5</c>.</summary>
    [GeneratedRegex(@"^\s*\(([0-9]+), ?([0-9]+)\)\s+([-+.0-9eE]+)\s*$")]
    private static partial Regex SparseEntry();

    /// <summary>As R prints a matrix: <c>[,1]</c> above it and <c>[1,]</c> beside it.</summary>
    [GeneratedRegex(@"^\s*\[[0-9]+,\]|\[,[0-9]+\]")]
    private static partial Regex CountersOfR();

    /// <summary>MATLAB's <c>A = [</c> before the first row, and <c>]</c> after the last.</summary>
    [GeneratedRegex(@"^(?>\s*(?:\w+\s*=\s*)?)\[(?<1>[^\]]*)$|^(?<1>(?>[^\[\]]*))\]$")]
    private static partial Regex LoneBracket();

    [GeneratedRegex(@"\bnp\.\w+\(([^()]*)\)")]
    private static partial Regex NumPyScalar();

    [GeneratedRegex(@"(?<=^|[,\s])'([^'""]*)'(?=$|[,\s])")]
    private static partial Regex SingleQuoted();
}
