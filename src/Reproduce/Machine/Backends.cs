using GraphDistances.LinearAlgebra;
using Serilog;

namespace Reproduce.Machine;

/// <summary>A backend, and the library it came from if it is native.</summary>
internal sealed record ChosenBackend(Backend Backend, string? Library);

/// <summary>Finds the backend that was asked for.</summary>
internal static class Backends
{
    public static string[] Names { get; } = ["auto", "managed", "mkl", "openblas"];

    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="pointedTo">A library or its folder, if the user named one.</param>
    /// <param name="log">Is told of a library that was found unasked, and does not load.</param>
    public static ChosenBackend Choose(string name, string? pointedTo, ILogger log)
    {
        if (name == "managed")
        {
            return new ChosenBackend(Backend.Managed, null);
        }

        pointedTo ??= Installation.Variable("REPRODUCE_BACKEND_LIBRARY");
        var isOptional = name == "auto" && pointedTo is null;
        string[] kinds = name == "auto" ? ["mkl", "openblas"] : [name];
        var candidates = Candidates(name, kinds, pointedTo);
        foreach (var library in candidates)
        {
            var backend = TryLoad(library, isOptional ? log : null);
            if (backend is not null && kinds.Contains(backend.Name))
            {
                return new ChosenBackend(backend, library);
            }
        }

        if (isOptional)
        {
            return new ChosenBackend(Computation.Backend, null);
        }

        var tried = string.Join(", ", candidates.DefaultIfEmpty($"one in {pointedTo}"));
        var elsewhere = pointedTo is null ? ", and under MKLROOT and CONDA_PREFIX" : "";
        throw new BadInputException(
            $"No {string.Join(" or ", kinds)} library loads: looked for {tried}{elsewhere}. "
                + $"Install it with `micromamba install -c conda-forge {kinds[0]}` "
                + "and activate that environment, name it with --backend-library, or use --backend managed."
        );
    }

    private static string[] Candidates(string name, string[] kinds, string? pointedTo)
    {
        if (File.Exists(pointedTo))
        {
            return [Path.GetFullPath(pointedTo)];
        }

        if (pointedTo is not null)
        {
            return LibrariesIn([pointedTo, Path.Combine(pointedTo, "lib")], kinds);
        }

        string[] folders =
        [
            .. Activated("MKLROOT", "lib", "lib/intel64", "bin"),
            .. Activated("CONDA_PREFIX", "lib", "Library/bin"),
        ];
        var activated = LibrariesIn(folders, kinds);

        // Only a backend that is asked for by name is looked for among the system's libraries.
        return name == "auto" ? activated : [.. activated, .. SystemNames(name)];
    }

    private static Backend? TryLoad(string library, ILogger? log)
    {
        try
        {
            return Backend.Native(library);
        }
        catch (BadInputException error)
        {
            log?.Warning("{Reason}, so it is not used.", error.Message);
            return null;
        }
    }

    private static IEnumerable<string> Activated(string variable, params string[] folders) =>
        Installation.Variable(variable) is { } root ? folders.Select(folder => Path.Combine(root, folder)) : [];

    private static string Stem(string kind) => kind == "mkl" ? "mkl_rt" : "openblas";

    /// <summary>The first of each kind in each folder.</summary>
    private static string[] LibrariesIn(string[] folders, string[] kinds)
    {
        static bool IsLibrary(string file) => Path.GetFileName(file).Split('.').Intersect(["so", "dylib", "dll"]).Any();
        var libraries = new List<string>();
        foreach (var kind in kinds)
        {
            foreach (var folder in folders.Where(Directory.Exists))
            {
                var files = Directory.GetFiles(Path.GetFullPath(folder), $"*{Stem(kind)}.*");
                libraries.AddRange(files.Where(IsLibrary).Order(StringComparer.Ordinal).Take(1));
            }
        }

        return [.. libraries];
    }

    private static string[] SystemNames(string kind)
    {
        var stem = Stem(kind);
        if (OperatingSystem.IsWindows())
        {
            return [$"{stem}.dll", $"{stem}.2.dll", $"lib{stem}.dll"];
        }

        var version = kind == "mkl" ? 2 : 0;
        return OperatingSystem.IsMacOS() ? [$"lib{stem}.dylib"] : [$"lib{stem}.so", $"lib{stem}.so.{version}"];
    }
}
