using System.CommandLine;
using GraphDistances.LinearAlgebra;
using Reproduce.Machine;
using Reproduce.Manifests;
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

    public ComputeOptions(Command command) => Array.ForEach<Option>([threads, backend, library], command.Add);

    public int Threads(ParseResult parsed) =>
        parsed.Checked(threads, Shape.Whole(1, 4096))?.Integer ?? Environment.ProcessorCount;

    /// <summary>The backend, and the options that make another process choose the same.</summary>
    public (Backend Backend, string[] ForWorker) Backend(ParseResult parsed, ILogger log)
    {
        var (chosen, path) = Backends.Choose(
            parsed.Checked(backend, Shape.Choice("backend", Backends.Names))?.Text ?? "auto",
            parsed.GetValue(library),
            log
        );
        return (chosen, File.Exists(path) ? [backend.Name, chosen.Name, library.Name, path] : [backend.Name, chosen.Name]);
    }
}
