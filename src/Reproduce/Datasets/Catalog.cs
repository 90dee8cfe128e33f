namespace Reproduce.Datasets;

internal sealed record CatalogEntry(
    string Name,
    string Title,
    string Group,
    string File,
    string Labels,
    int Nodes,
    int Edges,
    int Classes,
    int Bytes,
    string Sha256,
    string Url
);

/// <summary>The published graphs, and the folders where copies may lie. Downloads go to the first folder.</summary>
internal sealed record Catalog(IReadOnlyList<string> Folders, IReadOnlyList<CatalogEntry> Entries)
{
    public IReadOnlyList<KnownName> Names => [.. Entries.Select(entry => new KnownName(entry.Name, entry.Title))];
}
