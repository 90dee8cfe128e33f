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
                var realised = new Cell($"{mixing.Realised:0.000}", Tone: mixing.IsFarOff() ? Tone.Bad : Tone.Plain);
                rows.Add([dataset.Title, $"{mixing.Asked:0.000}", realised]);
            }
        }

        if (rows.Count > 0)
        {
            var caption = "The mixing of the LFR graphs, as the mean over each dataset's draws.";
            yield return new Table("mixing", caption, ["Dataset", "Asked for", "Realised"], rows) { IsDetail = true };
        }
    }

    /// <summary>Null if all are near enough.</summary>
    public static string? Warning(ExperimentResults results)
    {
        var missed = results.Datasets.Where(dataset => dataset.Mixing?.IsFarOff() == true).ToList();
        var listed = string.Join(", ", missed.Select(dataset => $"{dataset.Name} has {dataset.Mixing}"));
        return missed.Count == 0 ? null : $"LFR missed its mixing: {listed}.";
    }
}
