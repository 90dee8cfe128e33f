using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <summary>Which values tuning chose, how often they tied, and what the order of the grid then decided.</summary>
internal sealed class ChosenValues(ExperimentResults results, ClassificationSettings settings)
{
    private const int ValuesShown = 3;

    /// <summary>A change of the score, in points, that is worth a remark.</summary>
    private const double Notable = 1;

    private readonly DatasetRecord[] datasets = results.DatasetsOf(Trial.Selection);

    private string Columns =>
        "Tied: the share of splits in which several values were best; the first of the grid then wins. "
        + $"Reversed: the points of {settings.Metrics[0].Label} gained if the last won instead.";

    private bool HasRates => settings.Splits is FoldScheme;

    public List<Block> Blocks(IReadOnlyList<MethodGrid> grids)
    {
        List<Block> blocks = [.. GridRemarks.FixedValues(grids)];
        var tuned = grids.Where(grid => HadAChoice(grid, null)).ToList();
        if (tuned.Count == 0)
        {
            return blocks;
        }

        blocks.Add(Overall(tuned));
        foreach (var grid in tuned)
        {
            blocks.AddRange(GridRemarks.Edges(grid, Shares(grid, null)[0].Value, "most chosen value", _ => LeadsByTies(grid)));
            blocks.AddRange(OrderRemark(grid));
        }

        if (datasets.Length > 1)
        {
            blocks.Add(ByGraph(tuned));
        }

        return blocks;
    }

    private static string Percent(double share) => $"{100 * share:0}%";

    private Sample[] Samples(string metric, MethodGrid grid, DatasetRecord? dataset) =>
        results.Where(Trial.Selection, metric, dataset?.Name, grid.Method.Name);

    private bool HadAChoice(MethodGrid grid, DatasetRecord? dataset) =>
        Samples(Trial.Chosen, grid, dataset).Length > 0;

    private double TiedShare(MethodGrid grid, DatasetRecord? dataset) =>
        Samples(InnerSplitTuner.Tied, grid, dataset).Average(sample => sample.Mean);

    private double GainIfReversed(MethodGrid grid, DatasetRecord? dataset) =>
        100 * Samples(InnerSplitTuner.Reversed, grid, dataset).Average(sample => sample.Mean);

    /// <summary>The most chosen value first.</summary>
    private List<(ParameterValues Value, double Share)> Shares(MethodGrid grid, DatasetRecord? dataset)
    {
        var samples = Samples(Trial.Chosen, grid, dataset);
        var total = samples.Sum(sample => sample.Mean);
        return samples
            .GroupBy(sample => sample.Parameter!)
            .Select(same => (Value: same.Key, Share: same.Sum(sample => sample.Mean) / total))
            .OrderByDescending(chosen => chosen.Share)
            .ToList();
    }

    /// <summary>The grid's first value wins every tie that it is in, and may be the most chosen for no other reason.</summary>
    private bool LeadsByTies(MethodGrid grid)
    {
        var shares = Shares(grid, null);
        var lead = shares[0].Share - shares.ElementAtOrDefault(1).Share;
        return shares[0].Value == grid.Points[0].Parameter && lead <= TiedShare(grid, null) + 1e-9;
    }

    private Cell[] Cells(MethodGrid grid, DatasetRecord? dataset)
    {
        var shares = Shares(grid, dataset);
        var most = shares.Take(ValuesShown).Select(chosen => $"{chosen.Value.Short(3)} ({Percent(chosen.Share)})");
        var tied = TiedShare(grid, dataset);
        var gain = GainIfReversed(grid, dataset);
        return
        [
            Cell.Chosen(string.Join(", ", most), shares[0].Value, shares[0].Share),
            Cell.Number(Percent(tied), tied),
            Cell.Number($"{gain:+0.0;-0.0;0.0}", gain),
        ];
    }

    private Table Overall(List<MethodGrid> grids)
    {
        var rows = grids.ConvertAll(grid => Table.Row([grid.Method.Label, grid.Range, .. Cells(grid, null)]));
        var over = HasRates ? "all graphs and rates" : "all graphs";
        var caption = $"The values that {settings.Splits.Chooser} chose most often, over {over}. {Columns}";
        return new Table("chosen-values", caption, ["Method", "Grid", "Chosen most", "Tied", "Reversed"], rows)
        {
            TextColumns = 3,
        };
    }

    private Table ByGraph(List<MethodGrid> grids)
    {
        var rows = new List<Cell[]>();
        foreach (var dataset in datasets)
        {
            rows.AddRange(
                grids
                    .Where(grid => HadAChoice(grid, dataset))
                    .Select(grid => Table.Row([dataset.Title, grid.Method.Label, .. Cells(grid, dataset)]))
            );
        }

        var over = HasRates ? ", over all rates" : "";
        var caption = $"The values that {settings.Splits.Chooser} chose most on each graph{over}. {Columns}";
        return new Table("chosen-values-by-graph", caption, ["Dataset", "Method", "Chosen most", "Tied", "Reversed"], rows)
        {
            TextColumns = 3,
            Prominence = Prominence.Detail,
        };
    }

    private IEnumerable<Paragraph> OrderRemark(MethodGrid grid)
    {
        var dataset = datasets.Where(one => HadAChoice(grid, one)).MaxBy(one => Math.Abs(GainIfReversed(grid, one)))!;
        var gain = GainIfReversed(grid, dataset);
        if (Math.Abs(gain) >= Notable)
        {
            yield return new Paragraph(
                $"The order of {grid.Method.Label}'s grid matters on {dataset.Title}: "
                    + $"several values were best in {Percent(TiedShare(grid, dataset))} of the splits, "
                    + $"and the grid reversed would {(gain > 0 ? "gain" : "lose")} {Math.Abs(gain):0.0} points "
                    + $"of {settings.Metrics[0].Label}. "
                    + "A fixed value does not depend on an order."
            );
        }
    }
}
