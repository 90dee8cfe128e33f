using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>The graphs of an experiment, as a paper lists them.</summary>
internal static class DatasetTable
{
    private static readonly (string Header, Func<DatasetRecord, int?> Count)[] Columns =
    [
        ("Nodes", dataset => dataset.Nodes),
        ("Edges", dataset => dataset.Edges),
        ("Classes", dataset => dataset.Classes),
        ("Nodes dropped", dataset => dataset.Dropped?.Nodes),
        ("Edges dropped", dataset => dataset.Dropped?.Edges),
    ];

    /// <summary>None for toy graphs that were used whole.</summary>
    public static IEnumerable<Table> Of(IReadOnlyList<DatasetRecord> datasets)
    {
        var hasDropped = datasets.Any(dataset => dataset.Dropped?.Nodes > 0);
        if (!hasDropped && datasets.All(dataset => dataset.IsToy()))
        {
            yield break;
        }

        var columns = Array.FindAll(Columns, column => datasets.Any(dataset => column.Count(dataset) > 0));
        var rows = datasets.Select(one => Table.Row([one.Title, .. columns.Select(column => $"{column.Count(one)}")]));
        var caption = "The graphs as they were used.";
        caption += hasDropped ? " What lay outside the largest component was dropped." : "";
        caption += datasets.Any(dataset => dataset.Family?.Draws > 1) ? " A family has the means over its draws." : "";
        string[] header = ["Dataset", .. columns.Select(column => column.Header)];
        yield return new Table("datasets", caption, header, [.. rows]) { Prominence = Prominence.Detail };
    }
}
