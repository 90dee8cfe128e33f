using System.CommandLine;
using Reproduce.Machine;
using Reproduce.Manifests;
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

/// <summary>Where units are kept, and how many may be in memory at once.</summary>
internal sealed class UnitOptions
{
    private readonly Option<string> folder = CacheFolderOption();
    private readonly Option<string> memory = OptionValues.Named(
        "--memory",
        "GB",
        "The memory that units may use together. By default, four fifths of what is free."
    );

    public UnitOptions(Command command) => command.AddAll(folder, memory);

    public static Option<string> CacheFolderOption() =>
        OptionValues.Named(
            "--cache-dir",
            "DIR",
            "The cache of finished units. Also REPRODUCE_CACHE; by default, reproduce in your cache folder."
        );

    public string CacheFolder(ParseResult parsed) => parsed.GetValue(folder) ?? Installation.UserCache;

    /// <summary>In bytes.</summary>
    public double Memory(ParseResult parsed)
    {
        var free = Limits.Memory - GC.GetGCMemoryInfo().MemoryLoadBytes;
        return parsed.Checked(memory, Types.Positive.As(gigabytes => 1e9 * gigabytes), 0.8 * free);
    }
}

/// <summary>Where units are computed.</summary>
internal sealed class ExecutorOptions
{
    private readonly Option<string> executor = OptionValues.Named(
        "--executor",
        "local|slurm",
        "Where units are computed. By default, here."
    );

    private readonly Option<string> profile = OptionValues.Named(
        "--slurm-profile",
        "FILE",
        "The partition, account and limits to ask of Slurm."
    );

    public ExecutorOptions(Command command) => command.AddAll(executor, profile);

    public string Name(ParseResult parsed) => parsed.Checked(executor, Types.Choice("executor", "local", "slurm"), "local");

    /// <summary>Null unless units go to Slurm.</summary>
    public SlurmProfile? Profile(ParseResult parsed)
    {
        var usesSlurm = Name(parsed) == "slurm";
        BadInputException.ThrowUnless(
            usesSlurm || parsed.GetValue(profile) is null,
            "--slurm-profile has no effect without --executor slurm. Add that."
        );
        return usesSlurm ? SlurmProfileKeys.Load(parsed.GetValue(profile)) : null;
    }
}
