using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>How near an experiment's LFR graphs came to the mixing that it asked for.</summary>
internal static class MixingTable
{
    /// <summary>None without a family. A single graph has its mixing in its summary.</summary>
    public static IEnumerable<Table> Of(ExperimentResults results)
    {
        var rows = new List<Cell[]>();
        foreach (var dataset in results.Datasets)
        {
            if (dataset is { Family: not null, Mixing: { } mixing })
            {
                rows.Add([dataset.Title, $"{mixing.Asked:0.000}", $"{mixing.OfNodes:0.000}", $"{mixing.OfEdges:0.000}"]);
            }
        }

        if (rows.Count > 0)
        {
            var caption =
                "The realised mixing of the LFR graphs, as the mean over each dataset's draws. By nodes, it is the mean share "
                + "of a node's edges that leave its community; by edges, the share of all edges that do.";
            yield return new Table("mixing", caption, ["Dataset", "Asked for", "By nodes", "By edges"], rows)
            {
                Prominence = Prominence.Detail,
            };
        }
    }
}
