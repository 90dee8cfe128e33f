using GraphDistances.Formats;
using GraphDistances.Formats.Splits;

namespace Reproduce.Datasets;

/// <summary>Where a dataset's own splits are: one value of its key <c>split</c>.</summary>
internal abstract record SplitSource
{
    public abstract List<RawSplit> Read(RawGraph raw);

    protected static SourceFile Open(string path) => SourceFile.Open(Names.Shown(path));
}

internal sealed record SplitsInFile(string Path) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw) => SplitFile.Parse(raw, Open(Path));
}

/// <summary>A node attribute, a variable, or a column of the labels' file.</summary>
internal sealed record NamedSplit(string Name) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw) => SplitFile.Named(raw, Name);
}

/// <summary>A classification needs the list for training, and a link prediction has the graph instead.</summary>
internal sealed record FileForEachSet(string? Train, string? Validation, string Test) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw)
    {
        (NodeSet, SourceFile)[] validation = Validation is null ? [] : [(NodeSet.Validation, Open(Validation))];
        return [SplitLists.FromFiles(raw, [(NodeSet.Train, Open(Train!)), .. validation, (NodeSet.Test, Open(Test))])];
    }

    public PairSplit ReadPairs(PairSplitReader reader) => reader.Read(Validation is null ? null : Open(Validation), Open(Test));
}
