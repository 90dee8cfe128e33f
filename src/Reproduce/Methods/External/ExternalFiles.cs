using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>The files that an experiment's external methods read.</summary>
internal static class ExternalFiles
{
    /// <summary>All that exist for any graph and value, as tuning has yet to say which will be needed.</summary>
    public static IEnumerable<MethodFileRecord> Of(MethodGrid[] grids, IReadOnlyList<Dataset> graphs)
    {
        foreach (var point in MethodGrid.AllPoints(grids).Where(point => point.Method.External is not null))
        {
            foreach (var (file, hash) in graphs.SelectMany(graph => point.Method.External!.Files(graph.Name, point.Parameter)))
            {
                yield return new MethodFileRecord(point.Method.Name, file, hash);
            }
        }
    }

    public static void RequireStored(GridPoint point, Dataset dataset)
    {
        if (point.Method.External is { IsStored: true } stored)
        {
            var path = ExternalCall.StoredPath(stored, dataset.Name, point.Parameter);
            BadInputException.ThrowUnless(
                File.Exists(path),
                $"{Names.Shown(path)}: there is no such file, for {point.Label} on {dataset.Name}. "
                    + "Store it there, or correct `matrix`."
            );
        }
    }
}
