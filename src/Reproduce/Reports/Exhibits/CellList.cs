using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>Names some cells of a table within a sentence, however many they are.</summary>
internal static class CellList
{
    private const int MostDatasets = 6;
    private const int MostMethods = 5;

    /// <summary>Such as "Football (RSP, FE); PolBlogs (12 methods)". A title may have commas.</summary>
    public static string Of(IEnumerable<(DatasetRecord Dataset, Method Method)> cells)
    {
        var parts = new List<string>();
        foreach (var ofDataset in cells.GroupBy(cell => cell.Dataset.Title, cell => cell.Method.Label))
        {
            var labels = ofDataset.ToList();
            var methods = labels.Count > MostMethods ? $"{labels.Count} methods" : string.Join(", ", labels);
            parts.Add($"{ofDataset.Key} ({methods})");
        }

        var others = parts.Count > MostDatasets ? $"; and {parts.Count - MostDatasets} more" : "";
        return string.Join("; ", parts.Take(MostDatasets)) + others;
    }
}
