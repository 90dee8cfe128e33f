using GraphDistances.Formats;
using GraphDistances.Formats.Labels;
using GraphDistances.Formats.Text;

namespace Reproduce.Methods.External;

/// <summary>Reads the name of each node's cluster, from any file that could hold labels.</summary>
internal static class PartitionReader
{
    /// <summary>Each node's cluster, numbered from 0.</summary>
    public static int[] Read(SourceFile file, NodeOrder order)
    {
        var isArray = FormatDetection.Detect(file) is GraphFormat.Npy or GraphFormat.Mat;
        var nodes = isArray ? order.OfArray(file) : order.AsListed;
        var raw = RawGraph.OfNodes(nodes.Select(node => order.Names?[node] ?? $"{node + 1}"), new());
        var found = LabelsFile.Read(raw, file);
        if (found.Count < order.Count)
        {
            throw file.Error($"it has a cluster for {found.Count:N0} of the graph's {order.Count:N0} nodes. Give each one.");
        }

        var names = Array.ConvertAll(order.AsListed, place => Spelling.PlainNumber(Spelling.AsSeen(found[place])));
        RefuseLookalikes(names, file);
        if (NoClass.SeveralClasses([.. names.Distinct()]) is [var several, ..])
        {
            throw file.Error($"it puts a node in several clusters, '{several}'. Give each node one.");
        }

        var numbers = new Dictionary<string, int>();
        var clusters = new int[order.Count];
        foreach (var (place, name) in names.Index())
        {
            if (Words.IsMissing(name) || name == "" || (NumberReader.Parse(name) is { } number && !double.IsFinite(number)))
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
        static string Folded(string name) => Spelling.Narrow(name).TrimEnd('.').ToUpperInvariant();
        var alike = names.Distinct().Where(name => name.Length > 1).GroupBy(Folded).FirstOrDefault(same => same.Count() > 1);
        if (alike is not null)
        {
            throw file.Error($"'{alike.First()}' and '{alike.Last()}' could be one cluster or two. Spell them alike, or apart.");
        }
    }
}
