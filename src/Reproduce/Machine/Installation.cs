using System.Runtime.InteropServices;

namespace Reproduce.Machine;

/// <summary>Where this copy of the tool keeps its files: in a checkout, or beside the installed program.</summary>
internal static class Installation
{
    public static string? Checkout { get; } = FindCheckout();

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
            return [dotnet, typeof(Installation).Assembly.Location];
        }
    }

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
