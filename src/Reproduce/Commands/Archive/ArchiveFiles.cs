using Reproduce.Machine;

namespace Reproduce.Commands.Archive;

/// <summary>Copies files into an archive's folder, and checks that all in it is fit to be published.</summary>
internal static class ArchiveFiles
{
    private const string IllegalOnWindows = "<>:\"|?*\\";

    /// <summary>Of a file's permissions, only whether it may be started goes with it. So a copy can always be removed.</summary>
    public static void Copy(string file, string copy)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        using (var source = File.OpenRead(file))
        using (var target = File.Create(copy))
        {
            source.CopyTo(target);
        }

        if (!OperatingSystem.IsWindows() && ExternalProgram.CanStart(Folders.RealPath(file)))
        {
            File.SetUnixFileMode(copy, File.GetUnixFileMode(copy) | UnixFileMode.UserExecute);
        }
    }

    /// <summary>They end where a file turns out to be binary.</summary>
    public static IEnumerable<string> LinesOfText(string file) => File.ReadLines(file).TakeWhile(line => !line.Contains('\0'));

    /// <summary>The names of the files under a folder, with / between their parts.</summary>
    public static IEnumerable<string> NamesIn(string root, string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [];
        return paths.Select(path => NameOf(path, root)).Order(StringComparer.Ordinal);
    }

    /// <summary>Windows has no place for some names. Neither it nor macOS tells two apart by their letter case.</summary>
    public static void RequirePortableNames(string root)
    {
        static bool IsPortable(string part) =>
            !part.Any(letter => char.IsControl(letter) || IllegalOnWindows.Contains(letter))
            && part == part.TrimEnd('.', ' ')
            && !Names.IsWindowsDevice(part.Split('.')[0]);

        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var path in Directory.GetFileSystemEntries(root, "*", SearchOption.AllDirectories))
        {
            var name = NameOf(path, root);
            BadInputException.ThrowUnless(
                IsPortable(Path.GetFileName(path)) && seen.Add(name.Normalize()),
                $"{name}: this name is not safe to unpack on Windows and macOS. Rename the file, and run again."
            );
        }
    }

    /// <summary>A script with such a path would pass its trial here, and fail on any other machine.</summary>
    /// <param name="root">The archive's folder.</param>
    /// <param name="privateFolders">Full paths.</param>
    public static void RequireNoPathOf(string root, IEnumerable<string> privateFolders)
    {
        // A folder such as /tmp or /data is on every machine, and says nothing of this one.
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var telling = privateFolders.Where(folder => Path.GetDirectoryName(Path.GetDirectoryName(folder)) is not null).ToList();
        telling.AddRange(Path.GetDirectoryName(home) is null ? [] : [home + Path.DirectorySeparatorChar]);
        foreach (var name in NamesIn(root, root))
        {
            foreach (var (number, line) in LinesOfText(Path.Combine(root, name)).Index())
            {
                if (telling.Find(line.Contains) is { } folder)
                {
                    throw new BadInputException(
                        $"The archive would show the path {folder} of this machine, in line {number + 1} of {name}. "
                            + "Make that path relative or remove it, and run again."
                    );
                }
            }
        }
    }

    private static string NameOf(string path, string root) =>
        Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');
}
