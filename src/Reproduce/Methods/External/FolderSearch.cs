using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>Finds the files under a folder that a program may read.</summary>
internal static class FolderSearch
{
    /// <summary>A manifest may lie in a home folder, all of which cannot be read before every run.</summary>
    private const int MostEntries = 2000;

    private static readonly string[] ScriptExtensions = ".py .r .jl .m .sh .bash .pl .rb .js .mjs .lua .awk .ps1".Split(' ');

    private static readonly string[] OtherSourceExtensions = (
        ".pyx .ts .c .cc .cpp .h .hpp .cu .f .f90 .rs .go .java .cs .stan .bat .cmd "
        + ".jar .class .exe .dll .so .dylib .pyd .oct .mex .mexa64 .mexw64 .mexmaci64 .mexmaca64"
    ).Split(' ');

    /// <summary>A folder with one of these is a results folder, or an environment of Python or conda.</summary>
    private static readonly string[] NotOwnMarks = [ResultsFolder.RunFile, "pyvenv.cfg", "conda-meta"];

    private static readonly string[] NotOwnNames = ["__pycache__", "node_modules", "renv"];

    private static readonly EnumerationOptions ReadableOnly = new() { IgnoreInaccessible = true };

    public static bool IsScript(string path) => ScriptExtensions.Contains(Path.GetExtension(path).ToLowerInvariant());

    public static bool IsSource(string path) =>
        Path.HasExtension(path)
            ? IsScript(path) || OtherSourceExtensions.Contains(Path.GetExtension(path).ToLowerInvariant())
            : StartsAsProgram(path);

    public static List<string> AllFiles(string folder) => [.. Levels(folder).SelectMany(level => level.SelectMany(FilesIn))];

    /// <summary>Level by level, and without the deeper ones if there are too many.</summary>
    public static List<string> Sources(string folder, out bool isComplete)
    {
        var sources = new List<string>();
        var folders = 0;
        isComplete = true;
        foreach (var level in Levels(folder))
        {
            if (folders > 0 && folders + level.Count + sources.Count > MostEntries)
            {
                isComplete = false;
                break;
            }

            folders += level.Count;
            sources.AddRange(level.SelectMany(FilesIn).Where(IsSource));
        }

        return sources;
    }

    /// <summary>The folder, then the folders in it, and so on. Links are followed, but not in circles.</summary>
    private static IEnumerable<List<string>> Levels(string folder)
    {
        HashSet<string> visited = [Folders.RealPath(folder)];
        for (List<string> level = [folder]; level.Count > 0;)
        {
            yield return level;
            var inner = level.SelectMany(one => Visible(Directory.GetDirectories(one, "*", ReadableOnly)));
            level = [.. inner.Where(one => IsUsersOwn(one) && visited.Add(Folders.RealPath(one)))];
        }
    }

    private static IEnumerable<string> FilesIn(string folder) => Visible(Directory.GetFiles(folder, "*", ReadableOnly));

    private static IEnumerable<string> Visible(string[] paths) =>
        paths.Where(path => !Path.GetFileName(path).StartsWith('.')).Order(StringComparer.Ordinal);

    private static bool IsUsersOwn(string folder) =>
        !NotOwnNames.Contains(Path.GetFileName(folder)) && !NotOwnMarks.Any(mark => Path.Exists(Path.Combine(folder, mark)));

    /// <summary>A script with #!, or a compiled program of Linux or macOS.</summary>
    private static bool StartsAsProgram(string path)
    {
        // A pipe has no length, and must not be opened.
        if (!ExternalProgram.CanStart(path) || new FileInfo(Folders.RealPath(path)) is not { Exists: true, Length: >= 4 })
        {
            return false;
        }

        var start = new byte[4];
        try
        {
            using var file = File.OpenRead(path);
            file.ReadExactly(start);
        }
        catch (UnauthorizedAccessException)
        {
            return false;
        }

        return start is [(byte)'#', (byte)'!', ..] or [0x7F, (byte)'E', (byte)'L', (byte)'F'] or [0xCF, 0xFA, 0xED, 0xFE];
    }
}
