using System.Text.RegularExpressions;
using GraphDistances.Formats;
using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;

namespace Reproduce.Methods.External;

/// <summary>Tells which node each row of a result is about.</summary>
/// <param name="Count">The number of nodes.</param>
/// <param name="Names">Null for a program, which is told none.</param>
internal sealed partial record NodeOrder(int Count, IReadOnlyList<string>? Names = null)
{
    /// <summary>Whether a file has named its nodes, and did not leave them to their order.</summary>
    public bool WereNamed { get; private set; }

    public int[] AsListed => [.. Enumerable.Range(0, Count)];

    /// <summary>By the nodes' names; or else by numbers from 0 or 1, as pandas and R label rows and columns.</summary>
    public int[] Of(IReadOnlyList<string> labels, SourceFile file, int line)
    {
        var named = ByName(labels, name => name) ?? ByName(labels, name => name.ToUpperInvariant());
        // pandas numbers the rows 0, 1, 2, … whatever nodes they are about, and those numbers may be the nodes' names too.
        WereNamed |= named is not null && !Words.Count(labels);
        if ((named ?? ByNumber(labels)) is { } nodes)
        {
            return nodes;
        }

        var stranger = Names is null ? null : labels.Except(Names).FirstOrDefault();
        var fault = stranger is null ? "these labels do not name each node once" : $"the graph has no node '{stranger}'";
        throw file.Error(line, $"{fault}. Label all {Count:N0} nodes or none, with the rows' labels in the first column.");
    }

    /// <summary>For an array: by the file of names that <c>reproduce distances</c> writes beside one, if it is there.</summary>
    public int[] OfArray(SourceFile array)
    {
        var beside = NpyFormat.NamesFileOf(array.Name);
        if (Names is null || !File.Exists(beside))
        {
            return AsListed;
        }

        WereNamed = true;
        var file = SourceFile.Open(beside);
        var names = Csv.Rows(file.Text).Select(row => row.Fields[0].Trim()).ToList();
        return Of(names.Count == Count + 1 ? names[1..] : names, file, line: 0);
    }

    [GeneratedRegex(@"^(?:V|X|Var|x|Column|\[,?)?([0-9]{1,9})(?:,?\]|\.0)?$")]
    private static partial Regex Numbered();

    private int[]? ByName(IReadOnlyList<string> labels, Func<string, string> spelling)
    {
        var key = NodeKey.Of(null, (Names ?? []).Select(spelling).Index().ToDictionary());
        return IfComplete([.. labels.Select(label => key.Find(spelling(label)) ?? -1)]);
    }

    private int[]? ByNumber(IReadOnlyList<string> labels)
    {
        var matches = labels.Select(label => Numbered().Match(label)).ToList();
        if (matches.Count == 0 || !matches.TrueForAll(match => match.Success))
        {
            return null;
        }

        var numbers = matches.ConvertAll(match => int.Parse(match.Groups[1].Value));
        var first = Math.Min(1, numbers.Min());
        return IfComplete([.. numbers.Select(number => number - first)]);
    }

    private int[]? IfComplete(int[] nodes) => nodes.Order().SequenceEqual(AsListed) ? nodes : null;
}
