using GraphDistances.Formats;
using GraphDistances.Formats.Splits;

namespace Reproduce.Datasets;

/// <summary>Where a dataset's own splits are: one value of its key <c>split</c>.</summary>
internal abstract record SplitSource
{
    public abstract List<RawSplit> Read(RawGraph raw);
}

internal sealed record SplitsInFile(string Path) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw) => SplitFile.Parse(raw, SourceFile.Open(Names.Shown(Path)));
}

/// <summary>A node attribute, a variable, or a column of the labels' file.</summary>
internal sealed record NamedSplit(string Name) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw) => SplitFile.Named(raw, Name);
}

internal sealed record FileForEachSet(IReadOnlyList<(NodeSet Set, string Path)> Files) : SplitSource
{
    public override List<RawSplit> Read(RawGraph raw) =>
        [SplitLists.FromFiles(raw, Files.Select(file => (file.Set, SourceFile.Open(Names.Shown(file.Path)))))];
}
