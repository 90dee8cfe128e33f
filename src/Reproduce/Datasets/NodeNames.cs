namespace Reproduce.Datasets;

/// <summary>Nodes that a manifest names, and where it does.</summary>
internal sealed record NodeNames(string[] Names, SourceLocation Location);
