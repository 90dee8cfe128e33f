using Reproduce.Datasets;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>The files that an experiment's external methods read.</summary>
internal static class ExternalFiles
{
    /// <summary>All that exist for any graph and value, as tuning has yet to say which will be needed.</summary>
    public static IEnumerable<MethodFileRecord> Of(MethodGrid[] grids, IReadOnlyList<Dataset> graphs)
    {
        foreach (var grid in grids)
        {
            if (grid.Method is not ExternalMethod { Files: var files })
            {
                continue;
            }

            var named = grid.Points.SelectMany(point => graphs.SelectMany(graph => files.Named(graph.Name, point.Parameter)));
            foreach (var file in named.Concat([.. files.Declared, .. files.InNamedFolders, files.ProgramOnPath]).OfType<InputFile>())
            {
                yield return new MethodFileRecord(grid.Method.Name, file.Name, file.Sha256);
            }
        }
    }

    public static IEnumerable<ProgramRecord> Programs(IEnumerable<Method> methods) =>
        from method in methods.OfType<ExternalMethod>()
        let program = method.Files.Program
        where program is not null
        select new ProgramRecord(method.Name, program.Name, program.Sha256);

    public static void RequireStored(GridPoint point, Dataset dataset)
    {
        if (point.Method is ExternalMethod { IsStored: true } stored)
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
