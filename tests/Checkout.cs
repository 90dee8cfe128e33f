namespace Tests;

/// <summary>Where the tests find their files.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string TestData(string path) => Path.Combine(Root, "tests", "data", path);

    /// <summary>The folder with the paper's graphs. Skips the test where there is none.</summary>
    public static string PaperGraphs()
    {
        string?[] folders =
        [
            Environment.GetEnvironmentVariable("REPRODUCE_DATA"),
            Path.Combine(Root, "data", "cache"),
            Path.Combine(Root, "..", "shared", "data"),
        ];
        var found = folders.FirstOrDefault(folder =>
            folder is not null && File.Exists(Path.Combine(folder, "mytexas_cocite.mat"))
        );
        Assert.SkipWhen(found is null, "The paper's graphs are absent; `reproduce data fetch` downloads them.");
        return found;
    }

    /// <summary>The native library that REPRODUCE_TEST_MKL or REPRODUCE_TEST_OPENBLAS names. Skips the test without it.</summary>
    public static string NativeLibrary(string backend)
    {
        var variable = $"REPRODUCE_TEST_{backend.ToUpperInvariant()}";
        var library = Environment.GetEnvironmentVariable(variable);
        Assert.SkipWhen(string.IsNullOrEmpty(library), $"{variable} names no library.");
        return library;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Reproduce.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
