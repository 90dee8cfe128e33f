using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>One way in which another file may name the graph's nodes.</summary>
/// <param name="Note">What the summary says if it is used; null for their own names.</param>
/// <param name="Find">The node that a text names, if any.</param>
internal sealed record NodeKey(string? Note, Func<string, int?> Find)
{
    /// <summary>Their names; then the ids and the other names that the graph's file gives them.</summary>
    public static List<NodeKey> All(RawGraph raw)
    {
        var own = Of(null, raw.Names.Index().ToDictionary());
        List<NodeKey> keys = [raw.MergesLookalikes ? new(null, text => own.Find(text) ?? raw.Find(text)) : own];
        foreach (var attribute in new[] { "name", "label" })
        {
            if (raw.Attributes.TryGetValue(attribute, out var values) && values.Values.Distinct().Count() == values.Count)
            {
                keys.Add(Of($"labels matched by the nodes' {attribute}s", values));
            }
        }

        if (raw.Ids is { } ids)
        {
            keys.Add(Of("labels matched by the nodes' ids", ids.Index().ToDictionary()));
        }

        return keys;
    }

    /// <summary>Their places in the graph's file, if the column has every number from 0 or from 1; or 0, beside a bare matrix.</summary>
    public static NodeKey? ByPlace(RawGraph raw, Column column)
    {
        var count = raw.Names.Count;
        var numbers = column.Values.Select(Spelling.WholeNumber).Order().ToList();
        var isComplete = numbers.Count == count && Words.Count(numbers.Select(number => $"{number}"));
        var first = numbers[0];
        int? Place(string text) => Spelling.WholeNumber(text) - first is { } place && place < count ? (int)place : null;
        var note = $"labels matched by the nodes' places, counted from {first}";

        // A first row of 0 and 1 may be the header that pandas makes up.
        return isComplete || (raw.IsNameless && first == 0 && column.Rows[0].Fields is not ["0", "1"]) ? new(note, Place) : null;
    }

    public int Matches(Column column) => column.Values.Select(Find).OfType<int>().Distinct().Count();

    /// <summary>Where all nodes are whole numbers, 1 and 1.0e+00 are the same.</summary>
    public static NodeKey Of(string? note, IEnumerable<KeyValuePair<int, string>> names)
    {
        var named = names.Where(pair => pair.Value != "").ToList();
        var areNumbers = named.TrueForAll(pair => Spelling.WholeNumber(pair.Value) is not null);
        Func<string, string> plain = areNumbers ? Spelling.PlainNumber : Spelling.AsSeen;
        var nodes = new Dictionary<string, int>(named.Count, NameComparer.Instance);
        named.ForEach(pair => nodes.TryAdd(pair.Value, pair.Key));
        named.FindAll(pair => plain(pair.Value) != pair.Value).ForEach(pair => nodes.TryAdd(plain(pair.Value), pair.Key));
        int? Find(string text) => nodes.TryGetValue(text, out var node) || nodes.TryGetValue(plain(text), out node) ? node : null;

        // In the tool's own CSV, a name that looks like a formula has a leading apostrophe.
        return new(note, text => Find(text) ?? (text is ['\'', ..] ? Find(text[1..]) : null));
    }
}
