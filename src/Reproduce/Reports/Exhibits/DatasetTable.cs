using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>The graphs of an experiment, as a paper lists them.</summary>
internal static class DatasetTable
{
    public static Table Of(IReadOnlyList<DatasetRecord> datasets)
    {
        var rows = new List<Cell[]>();
        foreach (var dataset in datasets)
        {
            int?[] counts = [dataset.Nodes, dataset.Edges, dataset.Classes, dataset.Dropped?.Nodes, dataset.Dropped?.Edges];
            rows.Add([dataset.Title, .. counts.Select(count => count is null ? Cell.Refused : $"{count}")]);
        }

        var caption = "The graphs as they were used. What lay outside the largest component was dropped.";
        caption += datasets.Any(dataset => dataset.Dropped is null) ? " This run did not count that." : "";
        caption += datasets.Any(dataset => dataset.Family?.Draws > 1) ? " A family has the means over its draws." : "";
        string[] header = ["Dataset", "Nodes", "Edges", "Classes", "Nodes dropped", "Edges dropped"];
        return new Table("datasets", caption, header, rows) { Prominence = Prominence.Detail };
    }
}
