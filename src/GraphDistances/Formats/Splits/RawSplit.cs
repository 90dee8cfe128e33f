using System.Text.RegularExpressions;
using GraphDistances.Formats.Text;
using GraphDistances.Graphs;
using GraphDistances.Learning;

namespace GraphDistances.Formats.Splits;

internal enum NodeSet
{
    Train,
    Validation,
    Test,
}

/// <summary>One split as a reader found it. Every format fills one, so that all are checked alike.</summary>
/// <param name="raw">The graph, whose numbers for the nodes it uses.</param>
/// <param name="file">For errors.</param>
/// <param name="name">Such as "split 3". Null for a file's only one.</param>
internal sealed partial class RawSplit(RawGraph raw, SourceFile file, string? name)
{
    private static readonly string[] Nouns = ["training", "validation", "test"];

    private readonly SortedDictionary<int, (NodeSet Set, int Line)> members = [];

    /// <summary>Those of its nodes that the graph lacks.</summary>
    public int Dropped { get; set; }

    /// <summary>Those that were left out, as they have no label.</summary>
    public int Unlabelled { get; private set; }

    private string InThisSplit => name is null ? "" : $"in {name}, ";

    /// <summary>The set that a word such as "val" or a name such as "test_masks" or "idx_train" stands for, if any.</summary>
    public static NodeSet? SetNamed(string word) =>
        KindOfList().Replace(Words.Plain(word), "") switch
        {
            "train" or "training" => NodeSet.Train,
            "val" or "valid" or "validate" or "validation" or "dev" => NodeSet.Validation,
            "test" or "testing" => NodeSet.Test,
            _ => null,
        };

    /// <param name="node">Null if the graph lacks it.</param>
    /// <param name="set">Its set.</param>
    /// <param name="line">Where that is said.</param>
    /// <param name="list">The file that says it, if each set has its own.</param>
    public void Add(int? node, NodeSet set, int line, SourceFile? list = null)
    {
        if (node is not { } member)
        {
            Dropped++;
        }
        else if (!members.TryAdd(member, (set, line)) && members[member].Set != set)
        {
            var (other, otherLine) = members[member];
            var where = otherLine == line || list is not null ? "" : $" (line {otherLine})";
            throw (list ?? file).Error(
                line,
                $"{InThisSplit}the node '{raw.Names[member]}' is both a {Nouns[(int)other]} node{where} "
                    + $"and a {Nouns[(int)set]} node. Keep it in one set."
            );
        }
    }

    /// <param name="graph">The finished graph.</param>
    /// <param name="places">Each node's number in that, or −1 if it was dropped.</param>
    public NodeSplit Finish(Graph graph, IReadOnlyList<int> places)
    {
        Dropped += members.Keys.Count(node => places[node] < 0);

        var kept = members.Where(member => places[member.Key] >= 0);
        var bySet = kept.ToLookup(member => member.Value.Set, member => places[member.Key]);
        int[] Labelled(NodeSet set) => [.. bySet[set].Where(node => graph.Labels[node] is not null).Order()];
        foreach (var set in new[] { NodeSet.Train, NodeSet.Test }.Where(set => Labelled(set) is []))
        {
            var word = $"{set}".ToLowerInvariant();
            throw file.Error($"{InThisSplit}there is no {Nouns[(int)set]} node with a label. Mark some such nodes as {word}.");
        }

        var split = new NodeSplit(Labelled(NodeSet.Train), Labelled(NodeSet.Validation), Labelled(NodeSet.Test));
        Unlabelled = kept.Count(member => graph.Labels[places[member.Key]] is null);
        return split with { LeftOut = [.. bySet[NodeSet.Test].Except(split.Test).Order()] };
    }

    [GeneratedRegex("masks?|idxs?|index|indices|nodes|^ids?|ids?$")]
    private static partial Regex KindOfList();
}
