using System.CommandLine;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Manifests;
using Serilog;

namespace Reproduce.Commands.Options;

/// <summary>Where the catalog's graphs come from.</summary>
internal sealed class DataOptions
{
    private readonly Option<string> folder = OptionValues.Named(
        "--data-dir",
        "DIR",
        "A folder with the catalog's graphs. Also REPRODUCE_DATA."
    );

    private readonly Option<string> catalog = OptionValues.Named(
        "--catalog",
        "FILE",
        "Another catalog of graphs, such as one that names a mirror."
    );

    private readonly Option<bool> offline = OfflineOption();

    public DataOptions(Command command) => command.AddAll(folder, catalog, offline);

    public static Option<bool> OfflineOption() =>
        new("--offline") { Description = "Download nothing. Also REPRODUCE_OFFLINE=1." };

    public static bool IsOffline(ParseResult parsed, Option<bool> option) =>
        parsed.GetValue(option) || Installation.Variable("REPRODUCE_OFFLINE") is not (null or "0");

    public bool IsOffline(ParseResult parsed) => IsOffline(parsed, offline);

    /// <summary>Null if it is the tool's.</summary>
    public string? OwnCatalog(ParseResult parsed) => parsed.GetValue(catalog);

    /// <summary>The named folder need not exist yet if it is there to be filled.</summary>
    public CatalogFiles Open(ParseResult parsed, ILogger log, bool fillsFolder = false)
    {
        var named = Folder(parsed);
        BadInputException.ThrowUnless(
            named is null || Directory.Exists(named) || (fillsFolder && !File.Exists(named)),
            $"{named}: there is no such folder. Correct --data-dir or REPRODUCE_DATA."
        );
        var downloader = IsOffline(parsed) ? null : new Downloader(log);
        return new CatalogFiles(CatalogKeys.Load(parsed.GetValue(catalog)), named, downloader, log);
    }

    /// <summary>The same choices, for a process that starts in another folder and must find what this one found.</summary>
    public List<string> ForWorker(ParseResult parsed)
    {
        var options = new List<string>();
        if (Folder(parsed) is { } graphs)
        {
            options.AddRange(folder.Name, Path.GetFullPath(graphs));
        }

        if (parsed.GetValue(catalog) is { } file)
        {
            options.AddRange(catalog.Name, Path.GetFullPath(file));
        }

        options.Add(offline.Name);
        return options;
    }

    private string? Folder(ParseResult parsed) => parsed.GetValue(folder) ?? Installation.Variable("REPRODUCE_DATA");
}
