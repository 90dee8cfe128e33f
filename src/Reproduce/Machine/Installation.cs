using System.Runtime.InteropServices;

namespace Reproduce.Machine;

/// <summary>Where this copy of the tool keeps its files: in a checkout, or beside the installed program.</summary>
internal static class Installation
{
    /// <summary>Null for a download, even if it was unpacked inside a checkout.</summary>
    public static string? Checkout { get; } = IsDownload ? null : FindCheckout();

    /// <summary>Where the source and the releases are. Null unless the build was told.</summary>
    public static string? RepositoryUrl => AppContext.GetData(nameof(RepositoryUrl)) as string;

    /// <summary>The commit that a download was made from. Null in any other copy.</summary>
    public static string? Commit => AppContext.GetData(nameof(Commit)) as string;

    public static string Experiments => Path.Combine(Home, "experiments");

    public static string Catalog => Path.Combine(Home, "data", "catalog.yaml");

    public static string Version => typeof(Installation).Assembly.GetName().Version!.ToString(3);

    public static string UserCache =>
        Variable("REPRODUCE_CACHE") ?? Path.Combine(Variable("XDG_CACHE_HOME") ?? SystemCache(), "reproduce");

    /// <summary>The words that start this very tool on this very runtime.</summary>
    public static string[] Command
    {
        get
        {
            var host = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
            var dotnet = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", host));
            return IsDownload ? [Environment.ProcessPath!] : [dotnet, typeof(Installation).Assembly.Location];
        }
    }

    /// <summary>Only a download carries its own runtime.</summary>
    private static bool IsDownload => RuntimeEnvironment.GetRuntimeDirectory() == AppContext.BaseDirectory;

    private static string Home => Checkout ?? AppContext.BaseDirectory;

    /// <summary>An environment variable; null if it is empty.</summary>
    public static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? Folders.AsInAShell(value) : null;

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Installation).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string SystemCache()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Path.Combine(home, ".cache");
    }

    private static string? FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Reproduce.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName;
    }
}
