using GraphDistances.LinearAlgebra;
using Serilog;

namespace Reproduce.Machine;

/// <summary>Finds the backend that was asked for.</summary>
internal static class Backends
{
    public static string[] Names { get; } = ["auto", "managed", "mkl", "openblas"];

    /// <summary>The backend, and the library it came from if it is native.</summary>
    public static (Backend Backend, string? Library) Choose(string name, string? pointedTo, ILogger log)
    {
        if (name == "managed")
        {
            return (Backend.Managed, null);
        }

        pointedTo ??= Installation.Variable("REPRODUCE_BACKEND_LIBRARY");
        string[] kinds = name == "auto" ? ["mkl", "openblas"] : [name];
        string[] folders = pointedTo is not null
            ? [pointedTo, Path.Combine(pointedTo, "lib")]
            : [.. Activated("MKLROOT", "lib", "lib/intel64", "bin"), .. Activated("CONDA_PREFIX", "lib", "Library/bin")];
        string[] files = File.Exists(pointedTo)
            ? [Path.GetFullPath(pointedTo)]
            : [.. kinds.SelectMany(kind => folders.Where(Directory.Exists).SelectMany(folder => LibrariesIn(folder, kind)))];

        // Only a backend that is asked for by name is looked for among the system's libraries.
        string[] candidates = name == "auto" || pointedTo is not null ? files : [.. files, .. SystemNames(name)];
        foreach (var library in candidates)
        {
            try
            {
                if (Backend.Native(library) is var backend && kinds.Contains(backend.Name))
                {
                    return (backend, library);
                }
            }
            catch (BadInputException error) when (name == "auto" && pointedTo is null)
            {
                log.Warning("{Reason}, so it is not used.", error.Message);
            }
            catch (BadInputException)
            {
                continue;
            }
        }

        return name == "auto" && pointedTo is null
            ? (Computation.Backend, null)
            : throw new BadInputException(
                $"No {string.Join(" or ", kinds)} library loads: looked for {string.Join(", ", candidates.DefaultIfEmpty($"one in {pointedTo}"))}"
                    + $"{(pointedTo is null ? ", and under MKLROOT and CONDA_PREFIX" : "")}. Install it with `micromamba install -c conda-forge {kinds[0]}` "
                    + "and activate that environment, name it with --backend-library, or use --backend managed."
            );
    }

    private static IEnumerable<string> Activated(string variable, params string[] folders) =>
        Installation.Variable(variable) is { } root ? folders.Select(folder => Path.Combine(root, folder)) : [];

    private static string Stem(string kind) => kind == "mkl" ? "mkl_rt" : "openblas";

    private static IEnumerable<string> LibrariesIn(string folder, string kind) =>
        Directory
            .GetFiles(Path.GetFullPath(folder), $"*{Stem(kind)}.*")
            .Where(file => Path.GetFileName(file).Split('.').Intersect(["so", "dylib", "dll"]).Any())
            .Order(StringComparer.Ordinal)
            .Take(1);

    private static string[] SystemNames(string kind) =>
        OperatingSystem.IsWindows() ? [$"{Stem(kind)}.dll", $"{Stem(kind)}.2.dll", $"lib{Stem(kind)}.dll"]
        : OperatingSystem.IsMacOS() ? [$"lib{Stem(kind)}.dylib"]
        : [$"lib{Stem(kind)}.so", $"lib{Stem(kind)}.so.{(kind == "mkl" ? 2 : 0)}"];
}
