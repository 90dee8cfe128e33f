using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.EdgeLists;

/// <summary>
/// A short cut for a long list of numbered nodes, for which a <see cref="Table"/> would be millions of objects. The usual reader
/// takes the first rows, and so decides what the columns mean. The others are only appended. It declines any file on which that
/// reader, given all the rows, might decide otherwise.
/// </summary>
internal sealed partial class NumberedEdges
{
    private const int FirstRows = 1000;

    /// <summary>Numbers far beyond the count of rows would make the table of nodes too large.</summary>
    private const int MostNumbersForEachRow = 10;

    private readonly List<(int From, int To)> ends = [];

    /// <summary>Empty if the rows have two fields.</summary>
    private readonly List<double> weights = [];

    /// <summary>In the text, after the first rows.</summary>
    private int endOfFirstRows;
    private int largest;

    /// <summary>Null if it declines.</summary>
    public static RawGraph? TryRead(SourceFile file, ReadOptions options)
    {
        var start = PlainStart().Match(file.Text);
        var rows = new NumberedEdges();
        var separator = start.Groups["separator"].Value;
        if (!start.Success || options.DecimalComma is not null || !rows.TryParse(file.Text, start.Length, separator[0]))
        {
            return null;
        }

        if (rows.ends.Count < 2 * FirstRows || rows.largest > (long)MostNumbersForEachRow * rows.ends.Count || rows.IsDoubtful())
        {
            return null;
        }

        var raw = new RawGraph(file, options);
        try
        {
            OtherFormats.RefuseByStart(file);
            var first = new SourceFile(file.Name, Encoding.UTF8.GetBytes(file.Text[..rows.endOfFirstRows]));
            TableFormat.Read(raw, DelimitedText.Read(first));
        }
        catch (BadInputException)
        {
            // The whole file may settle the doubt, or give a better message.
            return null;
        }

        return rows.WereReadInOrder(raw) ? rows.AppendTo(raw) : null;
    }

    /// <summary>Comments that cannot be rows, and a header without numbers, above a row that starts with a number.</summary>
    [GeneratedRegex(@"\A(?:[#%][ #%-].*\n){0,20}(?:(?![#%])(?!.*\b[0-9]).+\n)?(?=[0-9]+(?<separator>[ \t,;]))")]
    private static partial Regex PlainStart();

    /// <summary>At most nine digits, and no leading zero. −1 if it is anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeNumber(ref ReadOnlySpan<char> rest)
    {
        var number = 0;
        var length = 0;
        for (; length < rest.Length && length < 9 && char.IsAsciiDigit(rest[length]); length++)
        {
            number = (10 * number) + (rest[length] - '0');
        }

        var isPlain = length == 1 || (length > 1 && rest[0] != '0');
        rest = rest[length..];
        return isPlain ? number : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryParse(string text, int start, char separator)
    {
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        for (var rest = text.AsSpan(start).TrimEnd('\n'); !rest.IsEmpty;)
        {
            var from = TakeNumber(ref rest);
            if (from < 0 || !rest.StartsWith(separator))
            {
                return false;
            }

            rest = rest[1..];
            var to = TakeNumber(ref rest);
            if (rest.StartsWith(separator))
            {
                var lineBreak = rest.IndexOf('\n');
                var end = lineBreak >= 0 ? lineBreak : rest.Length;
                var isNumber = double.TryParse(rest[1..end], Unsigned, CultureInfo.InvariantCulture, out var weight);
                weights.Add(weight);
                to = isNumber && char.IsAsciiDigit(rest[end - 1]) ? to : -1;
                rest = rest[end..];
            }

            if (to < 0 || rest is [not '\n', ..])
            {
                return false;
            }

            rest = rest.IsEmpty ? rest : rest[1..];
            ends.Add((from, to));
            largest = Math.Max(largest, Math.Max(from, to));
            if (ends.Count == FirstRows)
            {
                text.AsSpan().Overlaps(rest, out endOfFirstRows);
            }
        }

        return weights.Count == 0 || weights.Count == ends.Count;
    }

    /// <summary>Whether any of the usual reader's checks that look at all the rows could have something to say.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsDoubtful()
    {
        // 1 for a source, 2 for a target, and 3 for both.
        var roles = new byte[largest + 1];
        foreach (var (from, to) in ends)
        {
            roles[from] |= 1;
            roles[to] |= 2;
        }

        var nodes = roles.Length - roles.AsSpan().Count((byte)0);
        var overlap = (double)roles.AsSpan().Count((byte)3) / nodes;
        double[] first = [ends[0].From, ends[0].To, .. weights.Take(1)];
        var mayBeOtherColumns = ends.Count <= nodes || overlap <= (weights.Count == 0 ? 0 : 0.5) || first is [_, _, > 1e8];
        var mayBeCounts = Math.Abs(first[0] - nodes) <= 2 || first.Any(count => (ends.Count - 1) / count is 1 or 2);
        var isZeroAlone = ends.FindIndex(1, edge => edge.From == 0 || edge.To == 0) < 0;
        var mayBePandasHeader =
            first is [0, 1, 2]
            || (first is [0, 1] && (isZeroAlone || (ends.Contains((ends[1].To, ends[1].From)) && !ends.Contains((1, 0)))));
        return mayBeOtherColumns || mayBeCounts || mayBePandasHeader;
    }

    /// <summary>Whether the usual reader took each first row as its source, its target, and its weight or cost.</summary>
    private bool WereReadInOrder(RawGraph raw)
    {
        bool IsAsWritten(RawEdge edge, int row) =>
            raw.Names[edge.From] == $"{ends[row].From}"
            && raw.Names[edge.To] == $"{ends[row].To}"
            && double.IsNaN(edge.Weight) == double.IsNaN(raw.Edges[0].Weight)
            && (weights.Count == 0 || edge.Weight == weights[row] || edge.Cost == weights[row]);
        return raw.Edges.Count == FirstRows && raw.Edges.Select(IsAsWritten).All(isSo => isSo);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RawGraph AppendTo(RawGraph raw)
    {
        var like = raw.Edges[^1];
        var nodeOf = new int[largest + 1];
        Array.Fill(nodeOf, -1);
        int Node(int number, int line) =>
            nodeOf[number] >= 0 ? nodeOf[number] : nodeOf[number] = raw.Node(number.ToString(CultureInfo.InvariantCulture), line);

        raw.Edges.EnsureCapacity(ends.Count);
        for (var row = FirstRows; row < ends.Count; row++)
        {
            var line = like.Line + 1 + row - FirstRows;
            double? weight = double.IsNaN(like.Weight) ? null : weights[row];
            double? cost = double.IsNaN(like.Cost) ? null : weights[row];
            raw.Add(Node(ends[row].From, line), Node(ends[row].To, line), weight, cost, line, like.IsDirected);
        }

        return raw;
    }
}
