using GraphDistances.Formats;
using GraphDistances.Formats.Arrays;
using GraphDistances.Formats.Text;

namespace Reproduce.Methods.External;

/// <summary>Reads the name of each node's cluster, from a NumPy array or from delimited text.</summary>
internal static class PartitionReader
{
    private static readonly string[] Missing = ["", "NaN", "NA", "None", "Inf", "Infinity", "-Infinity"];

    /// <summary>Each node's cluster, numbered from 0.</summary>
    public static int[] Read(SourceFile file, NodeOrder order)
    {
        var (nodes, names) = file.Bytes.AsSpan().StartsWith(NpyFormat.Magic) ? FromArray(file, order) : FromText(file, order);
        names = Array.ConvertAll(names, name => Spelling.PlainNumber(Spelling.AsSeen(name)));
        RefuseLookalikes(names, file);
        var numbers = new Dictionary<string, int>();
        var clusters = new int[order.Count];
        foreach (var (place, name) in names.Index())
        {
            if (Missing.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw new ExternalRefusal($"Entry {place + 1} of its result is '{name}', but every node needs a cluster.");
            }

            numbers.TryAdd(name, numbers.Count);
            clusters[nodes[place]] = numbers[name];
        }

        return clusters;
    }

    /// <summary>Single letters are codes, in which a and A do differ.</summary>
    private static void RefuseLookalikes(string[] names, SourceFile file)
    {
        static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c;
        static string Folded(string name) => string.Concat(name.Select(Narrow)).TrimEnd('.').ToUpperInvariant();
        var alike = names.Distinct().Where(name => name.Length > 1).GroupBy(Folded).FirstOrDefault(same => same.Count() > 1);
        if (alike is not null)
        {
            throw file.Error($"'{alike.First()}' and '{alike.Last()}' could be one cluster or two. Spell them alike, or apart.");
        }
    }

    private static (int[] Nodes, string[] Names) FromArray(SourceFile file, NodeOrder order)
    {
        var array = NpyArray.Open(file, file.Bytes);
        if (!array.IsText && array.Numbers is null)
        {
            throw file.Error("this array holds neither numbers nor text. Save it with the type int or str.");
        }

        if (array.Shape.Where(length => length != 1).ToArray() is not [var count] || count != order.Count)
        {
            throw WrongSize(file, $"the shape ({string.Join(", ", array.Shape)})", order);
        }

        array.CheckLength(file);
        var names = array.IsText ? array.Texts() : Array.ConvertAll(array.Items.ToArray(), number => $"{number + 0.0}");
        return (order.OfArray(file), names);
    }

    /// <summary>Just the n names, in any lines; or the last n rows, each a name after an optional label of its node.</summary>
    private static (int[] Nodes, string[] Names) FromText(SourceFile file, NodeOrder order)
    {
        var table = DelimitedText.Read(file);
        string[] all = [.. table.Rows.SelectMany(row => row.Fields)];
        if (all.Length == order.Count && (table.UsualWidth != 2 || all.Length == 2))
        {
            return (order.AsListed, all);
        }

        var rows = table.Rows.TakeLast(order.Count).ToList();
        string[] names = [.. rows.Select(row => row[table.UsualWidth - 1])];

        // What is above them must be a title or a header, and not one cluster too many.
        bool IsData(Row row) =>
            row.Fields.Length == table.UsualWidth
            && row[0] != ""
            && (names.Contains(row.Fields[^1]) || NumberReader.IsNumber(row[0]));
        if (rows.Count < order.Count || table.UsualWidth > 2 || table.Rows.SkipLast(order.Count).Any(IsData))
        {
            throw WrongSize(file, $"{table.Rows.Count:N0} rows of {table.UsualWidth:N0}", order);
        }

        if (rows.Find(row => row.Fields.Length > table.UsualWidth) is { } longer)
        {
            throw file.Error(longer.Line, "this row has more fields than the others. Put names with spaces in quotes.");
        }

        return (table.UsualWidth == 1 ? order.AsListed : order.Of(rows.ConvertAll(row => row[0]), file, rows[0].Line), names);
    }

    private static BadInputException WrongSize(SourceFile file, string found, NodeOrder order) =>
        file.Error($"it has {found}, but one cluster is needed for each of the graph's {order.Count:N0} nodes.");
}
