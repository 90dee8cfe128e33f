using System.CommandLine;
using Reproduce.Machine;
using Reproduce.Manifests;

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

    public UnitOptions(Command command) => Array.ForEach<Option>([folder, memory], command.Add);

    public static Option<string> CacheFolderOption() =>
        OptionValues.Named(
            "--cache-dir",
            "DIR",
            "The cache of finished units. Also REPRODUCE_CACHE; by default, reproduce in your cache folder."
        );

    public string CacheFolder(ParseResult parsed) => parsed.GetValue(folder) ?? Installation.UserCache;

    public double Memory(ParseResult parsed) =>
        (1e9 * parsed.Checked(memory, Shape.Positive)?.Number) ?? (0.8 * (Limits.Memory - GC.GetGCMemoryInfo().MemoryLoadBytes));
}
