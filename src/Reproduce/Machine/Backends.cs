using GraphDistances.LinearAlgebra;
using Serilog;

namespace Reproduce.Machine;

/// <summary>A backend, and the library it came from if it is native.</summary>
internal sealed record ChosenBackend(Backend Backend, string? Library);

/// <summary>Finds the backend that was asked for.</summary>
internal static class Backends
{
    public static string[] Names { get; } = ["auto", "managed", "mathnet", "mkl", "openblas"];

    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="pointedTo">A library or its folder, if the user named one.</param>
    /// <param name="log">Is told of a library that was found unasked, and is not used.</param>
    public static ChosenBackend Choose(string name, string? pointedTo, ILogger log)
    {
        if (name is "managed" or "mathnet")
        {
            return new ChosenBackend(name == "managed" ? Backend.Managed : Backend.MathNet, null);
        }

        pointedTo ??= Installation.Variable("REPRODUCE_BACKEND_LIBRARY");
        var isOptional = name == "auto" && pointedTo is null;
        string[] kinds = name == "auto" ? ["mkl", "openblas"] : [name];
        var candidates = Candidates(name, kinds, pointedTo);
        var faults = new List<string>();
        foreach (var library in candidates)
        {
            if (BackendTrial.FaultOf(library) is { } fault)
            {
                faults.Add(fault);
                continue;
            }

            var backend = Backend.Native(library);
            if (!backend.HasThreads)
            {
                var consequence = isOptional ? "so it is not used" : "so each matrix has one core";
                log.Warning("{Library} finds no OpenMP runtime (libiomp5), {Consequence}.", library, consequence);
            }

            if (kinds.Contains(backend.Name) && (backend.HasThreads || !isOptional))
            {
                return new ChosenBackend(backend, library);
            }
        }

        if (isOptional)
        {
            faults.ForEach(fault => log.Warning("{Fault}, so it is not used.", fault));
            return new ChosenBackend(Computation.Backend, null);
        }

        var tried = string.Join(", ", candidates.DefaultIfEmpty($"one in {pointedTo}"));
        var elsewhere = pointedTo is null ? ", and under MKLROOT and CONDA_PREFIX" : "";
        var cause = faults.Count > 0 && File.Exists(candidates[0]) ? $"{faults[0]}. " : "";
        throw new BadInputException(
            $"No {string.Join(" or ", kinds)} library works: looked for {tried}{elsewhere}. {cause}"
                + $"Install it with `micromamba install -c conda-forge {kinds[0]}` "
                + "and activate that environment, name it with --backend-library, or use --backend managed."
        );
    }

    private static string[] Candidates(string name, string[] kinds, string? pointedTo)
    {
        if (pointedTo is not null)
        {
            return NativeLibraries.At(pointedTo, kinds);
        }

        // Only a backend that is asked for by name is looked for among the system's libraries.
        var activated = NativeLibraries.Activated(kinds);
        return name == "auto" ? activated : [.. activated, .. NativeLibraries.SystemNames(name)];
    }
}
