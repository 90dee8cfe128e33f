using Reproduce.Analysis;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>How alike the methods' best partitions are.</summary>
internal static class AgreementTables
{
    private const string What = "the ARI × 100 of two methods' best partitions, which nodes.csv holds";

    /// <summary>None if the run compared no partitions, as with a single method.</summary>
    public static IEnumerable<Table> Of(ExperimentResults results, MethodGrid[] grids)
    {
        if (!results.RowsOf(ResultFiles.Partitions).Any(fact => fact.Metric == PartitionFacts.Agreement))
        {
            yield break;
        }

        var facts = new PartitionFacts(results);
        var datasets = results.DatasetsOf(Trial.Evaluation);
        var methods = Array.ConvertAll(grids, grid => grid.Method);
        Cell Mean(DatasetRecord[] over, Method first, Method second)
        {
            if (first == second)
            {
                return "";
            }

            var mean = over.Average(dataset => facts.AgreementOf(dataset.Name, first.Name, second.Name));
            return mean is null ? Cell.Refused : Cell.Of(new Score(100 * mean.Value));
        }

        Cell[] Row(DatasetRecord[] over, Method method) => [method.Label, .. methods.Select(other => Mean(over, method, other))];

        string[] header = ["Method", .. methods.Select(method => method.Label)];
        var where = datasets.Length == 1 ? "" : $", as a mean over the {datasets.Length} datasets";
        var overall = Array.ConvertAll(methods, method => Row(datasets, method));
        yield return new Table("agreement", $"Agreement{where}: {What}.", header, overall) { Prominence = Prominence.Secondary };
        if (datasets.Length > 1)
        {
            var rows = datasets.SelectMany(one => methods.Select(method => Table.Row([one.Title, .. Row([one], method)])));
            yield return new Table("agreement-by-graph", $"Agreement on each dataset: {What}.", ["Dataset", .. header], [.. rows])
            {
                TextColumns = 2,
                Prominence = Prominence.Bulk,
            };
        }
    }
}
