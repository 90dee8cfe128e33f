namespace Reproduce.Machine;

/// <summary>Where MKL and OpenBLAS may lie. A kind is "mkl" or "openblas".</summary>
internal static class NativeLibraries
{
    /// <summary>Under a conda prefix or MKLROOT, on any system.</summary>
    private static readonly string[] Subfolders = ["lib", "lib/intel64", "Library/bin", "bin"];

    /// <summary>That very file, or what is in that folder or under it.</summary>
    public static string[] At(string path, string[] kinds) =>
        File.Exists(path) ? [Path.GetFullPath(path)] : LibrariesIn([path, .. Under(path)], kinds);

    public static string[] Activated(string[] kinds)
    {
        string?[] roots = [Installation.Variable("MKLROOT"), Installation.Variable("CONDA_PREFIX")];
        return LibrariesIn([.. roots.OfType<string>().SelectMany(Under)], kinds);
    }

    /// <summary>For the system's loader, the newest first.</summary>
    public static string[] SystemNames(string kind)
    {
        var stem = Stem(kind);
        string[] versions = kind == "mkl" ? ["", ".3", ".2"] : ["", ".0"];
        if (OperatingSystem.IsWindows())
        {
            return [.. versions.Select(version => $"{stem}{version}.dll"), $"lib{stem}.dll"];
        }

        return Array.ConvertAll(versions, version =>
            OperatingSystem.IsMacOS() ? $"lib{stem}{version}.dylib" : $"lib{stem}.so{version}"
        );
    }

    private static IEnumerable<string> Under(string root) => Subfolders.Select(folder => Path.Combine(root, folder));

    private static string Stem(string kind) => kind == "mkl" ? "mkl_rt" : "openblas";

    /// <summary>The first of each kind in each folder.</summary>
    private static string[] LibrariesIn(string[] folders, string[] kinds)
    {
        static bool IsLibrary(string file) =>
            Path.GetFileName(file).Split('.').Intersect(["so", "dylib", "dll"]).Any() && File.Exists(Folders.RealPath(file));
        var libraries = new List<string>();
        foreach (var kind in kinds)
        {
            foreach (var folder in folders.Where(Directory.Exists))
            {
                var files = Directory.GetFiles(Path.GetFullPath(folder), $"*{Stem(kind)}.*");
                libraries.AddRange(files.Where(IsLibrary).Order(StringComparer.Ordinal).Take(1));
            }
        }

        return [.. libraries];
    }
}
