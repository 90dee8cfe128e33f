using System.CommandLine;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;
using Serilog;

namespace Reproduce.Commands.Options;

/// <summary>What computes.</summary>
internal sealed class ComputeOptions
{
    private readonly Option<string> threads = OptionValues.Named("--threads", "N", "How many cores to use. By default, all.");
    private readonly Option<string> backend = OptionValues.Named(
        "--backend",
        string.Join('|', Backends.Names),
        "The dense algebra. auto takes a library that you have named or activated, and otherwise managed."
    );

    private readonly Option<string> library = OptionValues.Named(
        "--backend-library",
        "PATH",
        "MKL's or OpenBLAS's library, or its folder. Also REPRODUCE_BACKEND_LIBRARY."
    );

    public ComputeOptions(Command command) => command.AddAll(threads, backend, library);

    public int Threads(ParseResult parsed) =>
        parsed.Checked(threads, Types.Whole(1, 4096), Environment.ProcessorCount);

    public ChosenBackend Backend(ParseResult parsed, ILogger log)
    {
        var name = parsed.Checked(backend, Types.Choice("backend", Backends.Names), "auto");
        return Backends.Choose(name, parsed.GetValue(library), log);
    }

    /// <summary>The options that make another process choose the same backend.</summary>
    public string[] ForWorker(ChosenBackend chosen)
    {
        string[] byName = [backend.Name, chosen.Backend.Name];
        return File.Exists(chosen.Library) ? [.. byName, library.Name, chosen.Library] : byName;
    }
}
