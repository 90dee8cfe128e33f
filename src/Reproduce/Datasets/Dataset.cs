using GraphDistances.Formats.Splits;
using GraphDistances.Graphs;
using GraphDistances.Learning;
using Reproduce.Results;

namespace Reproduce.Datasets;

/// <summary>A graph that is ready for an experiment. Datasets of one group share a figure.</summary>
internal sealed record Dataset(string Name, string Title, string? Group, GraphOutline Outline, string Summary)
{
    /// <summary>Where a family is allowed, only a unit at work may ask for this: see <see cref="GraphOutline"/>.</summary>
    public Graph Graph => Outline.Graph;

    /// <summary>The catalog graph that this synthetic one replaces.</summary>
    public string? StandsInFor { get; init; }

    /// <summary>The SHA-256 of the file it was read from.</summary>
    public string? FileHash { get; init; }

    /// <summary>The size of that file, unpacked.</summary>
    public long FileBytes { get; init; }

    /// <summary>Whether that file is a table with further columns or sheets, which an archive must leave behind.</summary>
    public bool HasUnreadCells { get; init; }

    public DroppedRecord Dropped { get; init; } = new(0, 0);

    /// <summary>What reading its file warned of.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Its own splits, if it has any and the experiment asked for them.</summary>
    public IReadOnlyList<NodeSplit> Splits { get; init; } = [];

    /// <summary>The same in a link prediction.</summary>
    public PairSplit? Pairs { get; init; }

    /// <summary>Null if there are neither.</summary>
    public SplitsRecord? SplitsRecord
    {
        get
        {
            if (Pairs is var (validation, test))
            {
                (int, int)[][] lists = [validation?.Edges ?? [], validation?.NonEdges ?? [], test.Edges, test.NonEdges];
                return new(1, Names.Hash(string.Join('|', lists.Select(pairs => string.Concat(pairs)))));
            }

            var sets = Splits.SelectMany(split => new[] { split.Train, split.Validation, split.Test });
            var leftOut = Splits.Select(split => split.LeftOut).Where(nodes => nodes.Count > 0);
            var text = string.Join('|', sets.Concat(leftOut).Select(set => string.Join(' ', set)));
            return Splits.Count == 0 ? null : new(Splits.Count, Names.Hash(text));
        }
    }

    /// <summary>Whether another seed would give another graph.</summary>
    public bool IsDrawn { get; init; }

    /// <summary>A generator's weights have no unit to follow, and all the draws of a family must share their grids.</summary>
    public WeightScale Weights => IsDrawn ? WeightScale.Plain : Outline.Weights;

    /// <summary>Null unless it is one of a family.</summary>
    public FamilyDraw? Draw { get; init; }

    /// <summary>Whether the results pool it with other graphs, as one repeat of a dataset.</summary>
    public bool IsOneOfSeveralDraws => Draw?.Family.Draws > 1;

    /// <summary>Null unless it is an LFR graph.</summary>
    public MixingRecord? Mixing { get; init; }

    /// <summary>The numbers of nodes that a manifest names.</summary>
    public int[] Find(NodeNames nodes)
    {
        var names = Graph.Names.ToList();
        var unknown = nodes.Names.FirstOrDefault(name => !names.Contains(name));
        if (unknown is not null)
        {
            throw nodes.Location.Error($"{Name} has no node '{unknown}'.{Suggestion.For(unknown, names)}");
        }

        return Array.ConvertAll(nodes.Names, names.IndexOf);
    }

    public DatasetRecord ToRecord() =>
        new(
            Name,
            Title,
            Group,
            Outline.NodeCount,
            Outline.EdgeCount,
            Outline.ClassNames.Count,
            Outline.Hash,
            FileHash,
            StandsInFor,
            IsDrawn,
            string.Join(". Warning: ", Warnings.Prepend(Summary))
        )
        {
            ClassesSha256 = Names.Hash(string.Join('\0', Outline.ClassNames)),
            Dropped = Dropped,
            Labelled = Outline.LabelledCount,
            Mixing = Mixing,
            Splits = SplitsRecord,
            TwoMode = Outline.PairsAcrossSides is null ? null : true,
            Weights = Weights,
        };

    public GraphRecord ToDrawing() =>
        new(Name, Graph.Names, Graph.Labels, [.. Graph.Skeleton.Edges.Select(edge => new[] { edge.From, edge.To })]);
}

/// <summary>Nodes that a manifest names, and where it does.</summary>
internal sealed record NodeNames(string[] Names, SourceLocation Location);
