using System.CommandLine;
using Reproduce.Machine;
using Reproduce.Manifests.Keys;

namespace Reproduce.Commands.Options;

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
