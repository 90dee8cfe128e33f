using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>The length of a list, and the node at each of its places. The graph lacks the nodes at the other places.</summary>
internal sealed record Places(int Length, Dictionary<int, int> Nodes)
{
    public int? this[int place] => Nodes.TryGetValue(place, out var node) ? node : null;
}

/// <summary>Tells which node each place of a bare list belongs to, by the same rules for labels, masks and indices.</summary>
internal sealed class ListOrder
{
    private readonly RawGraph raw;
    private readonly SourceFile file;
    private readonly int count;
    private readonly Places? labels;

    /// <summary>The nodes, if they are all whole numbers.</summary>
    private readonly long[] numbers = [];

    /// <summary>The number of the node in the first place.</summary>
    private readonly long first;

    public ListOrder(RawGraph raw, SourceFile file)
    {
        this.raw = raw;
        this.file = file;
        count = raw.Names.Count;
        labels = raw.ListOfLabels;
        Length = count;
        if (count > 0 && raw.Names.TrueForAll(name => Spelling.WholeNumber(name) is not null))
        {
            numbers = [.. raw.Names.Select(name => Spelling.WholeNumber(name)!.Value)];
        }

        if (MayLackNodes)
        {
            first = raw.Options.CountFrom ?? Math.Clamp(numbers.Min(), 0, 1);
            Length = numbers.Max() - first + 1;
        }

        Length = labels?.Length ?? Length;
    }

    /// <summary>How many places reach the last node.</summary>
    public long Length { get; }

    /// <summary>An edge list leaves out isolated nodes, which a list by their numbers may not.</summary>
    private bool MayLackNodes => !raw.ListsNodes && numbers is not [] && raw.Options.NodeOrder != NodeOrdering.Graph;

    /// <summary>Whether a list may well be longer than <see cref="Length"/>, as no labels show where the nodes end.</summary>
    public bool IsOpenEnded => MayLackNodes && labels is null && Table?.Length != Length;

    /// <summary>Arrays that are saved with the graph go by its order, whatever another file does.</summary>
    private Places? Table => file == raw.File || !(raw.TableOfLabels?.Length >= count) ? null : raw.TableOfLabels;

    /// <summary>For a list of positions, which does not show how many places there are.</summary>
    public int UsualLength => labels?.Length ?? Table?.Length ?? (Length <= 2L * count ? (int)Length : count);

    /// <summary>A place for each number in the range; or, unless the user says where that starts, for each node.</summary>
    public bool Fits(int length) =>
        length == Length || (labels is null && (length == Table?.Length || (length == count && raw.Options.CountFrom is null)));

    /// <param name="length">Of the list.</param>
    /// <param name="header">The line of its first entry, if that could be a header instead.</param>
    public Places Of(int length, int? header = null)
    {
        if (labels is not null)
        {
            return length == labels.Length
                ? labels
                : throw file.Error($"it has {length:N0} entries, but there are {labels.Length:N0} labels. Give one for each.");
        }

        var wanted = raw.Options.NodeOrder;
        if (Table is { } table && table.Length == length && wanted is null or NodeOrdering.Labels)
        {
            return wanted is not null || HasTheGraphsOrder(table) ? table : throw Doubt(NodeOrdering.Labels);
        }

        if (wanted == NodeOrdering.Labels || (wanted == NodeOrdering.Numbers && numbers is []))
        {
            var lack = wanted == NodeOrdering.Labels ? $"no table of labels has {length:N0} rows" : "the nodes are no numbers";
            throw file.Error($"it cannot follow that `node-order`, as {lack}. Give a table that names the nodes.");
        }

        if (!raw.ListsNodes && numbers is [] && wanted is null)
        {
            throw file.Error(
                "it has no rows of a node and its value, and the nodes of this edge list have no order for a bare list "
                    + "to follow. Give two columns, such as node and class. "
                    + "If it follows their first appearance, say `node-order: graph`."
            );
        }

        if (length != count || !Fits(count))
        {
            return ByRange(length, header);
        }

        if (wanted is null && AreListedOutOfOrder())
        {
            throw Doubt(NodeOrdering.Graph);
        }

        var nodes = Enumerable.Range(0, count);
        var isByNumber = MayLackNodes || wanted == NodeOrdering.Numbers;
        return new(length, (isByNumber ? nodes.OrderBy(node => numbers[node]) : nodes).Index().ToDictionary());
    }

    /// <summary>NetworkX lists the nodes 0, 1, 2… as they came, and an array beside its file may follow either order.</summary>
    private bool AreListedOutOfOrder() =>
        raw is { ListsNodes: true, IsFinished: false }
        && !Words.Count(raw.Names)
        && Words.Count(numbers.Order().Select(number => $"{number}"));

    private bool HasTheGraphsOrder(Places table)
    {
        var nodes = table.Nodes.OrderBy(place => place.Key).Select(place => place.Value).ToList();
        var isByNumber = numbers is not [] && nodes.SequenceEqual(nodes.OrderBy(node => numbers[node]));
        return raw.ListsNodes ? nodes.SequenceEqual(nodes.Order()) && !AreListedOutOfOrder() : isByNumber;
    }

    private BadInputException Doubt(NodeOrdering likely)
    {
        List<string> orders = likely == NodeOrdering.Labels ? ["the rows of the labels file (`node-order: labels`)"] : [];
        orders.AddRange(MayLackNodes || AreListedOutOfOrder() ? ["the nodes' numbers (`node-order: numbers`)"] : []);
        orders.AddRange(MayLackNodes ? [] : [$"the order of {Path.GetFileName(raw.File.Name)} (`node-order: graph`)"]);
        return file.Error($"its entries name no nodes, and could follow {string.Join(", or ", orders)}. Say which.");
    }

    private Places ByRange(int length, int? header)
    {
        var fault = $"it has {length} entries for {count} nodes";
        var ifHeader = header is null ? "" : $" Line {header} may be a header: put a line 'class' just above the first label.";
        if (!MayLackNodes || length < Length || numbers.Min() < first)
        {
            const string Remedy = "Give one for each, with NA where there is none; or two columns, such as node and class.";
            throw file.Error($"{fault}. {Remedy}{ifHeader}");
        }

        // Labels beyond the last node are those of isolated nodes, unless something has pushed the whole list down.
        var mayBeShifted = length > Length && (first == 1 || length > 2 * count);
        if (header is not null || (mayBeShifted && raw.Options.CountFrom is null))
        {
            var choices = first == 1 ? "`count-from: 0` or `count-from: 1`" : "`count-from: 0`";
            throw file.Error(
                $"{fault}, numbered from {numbers.Min()} to {numbers.Max()}.{ifHeader} "
                    + $"If the rest belong to nodes without edges, say which node has the first entry: {choices}."
            );
        }

        var byPlace = Enumerable.Range(0, count).ToLookup(node => (int)(numbers[node] - first));
        var nodes = byPlace.ToDictionary(at => at.Key, at => at.First());
        foreach (var place in Enumerable.Range(0, length).Where(place => !byPlace.Contains(place)))
        {
            if (raw.TakesIsolatedNodes)
            {
                nodes[place] = raw.Node($"{first + place}", 0);
            }
            else
            {
                raw.SkippedNodes.Add($"{first + place}");
            }
        }

        var fate = raw.TakesIsolatedNodes ? "added from" : "skipped in";
        raw.Note(length - count, $"nodes without an edge {fate} {Path.GetFileName(file.Name)}");
        return new(length, nodes);
    }
}
