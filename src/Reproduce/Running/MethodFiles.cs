using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Running;

/// <summary>The files that an experiment's external methods read.</summary>
internal static class MethodFiles
{
    /// <summary>All that exist for any graph and value, as tuning has yet to say which will be needed.</summary>
    public static IEnumerable<MethodFileRecord> Of(MethodGrid[] grids, IReadOnlyList<string> graphs)
    {
        foreach (var point in MethodGrid.AllPoints(grids))
        {
            foreach (var (file, hash) in graphs.SelectMany(graph => point.Method.External?.Files(graph, point.Parameter) ?? []))
            {
                yield return new MethodFileRecord(point.Method.Name, file, hash);
            }
        }
    }

    public static void RequireStored(WorkUnit unit)
    {
        if (unit.Point.Method.External is { IsStored: true } stored)
        {
            var path = ExternalCall.StoredPath(stored, unit.Dataset.Name, unit.Point.Parameter);
            BadInputException.ThrowUnless(
                File.Exists(path),
                $"{Names.Shown(path)}: there is no such file, for {unit.Name}. Store it there, or correct `matrix`."
            );
        }
    }
}
