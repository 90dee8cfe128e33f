namespace Reproduce.Machine;

internal static class Folders
{
    /// <summary>What file managers, notebooks, Git and file systems put into a folder that its user sees as empty.</summary>
    private static readonly string[] Unnoticed =
    [
        ".DS_Store",
        ".localized",
        "Thumbs.db",
        "desktop.ini",
        ".directory",
        ".ipynb_checkpoints",
        ".gitkeep",
        ".gitignore",
        "lost+found",
    ];

    /// <summary>How this system usually tells one path from another.</summary>
    public static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// The full path that a shell in this folder would open. .NET cuts "link/.." out of the text, but on Unix it is the
    /// folder above the link's target. Other links keep their names.
    /// </summary>
    public static string FullPath(string path, string folder)
    {
        var steps = Path.Combine(folder, path).Split('/');
        var afterDots = Array.LastIndexOf(steps, "..") + 1;
        if (afterDots == 0 || OperatingSystem.IsWindows())
        {
            return Path.GetFullPath(path, folder);
        }

        var full = "/";
        foreach (var step in steps[..afterDots])
        {
            var leavesALink = step == ".." && Directory.Exists(full) && new DirectoryInfo(full).LinkTarget is not null;
            full = Path.GetFullPath(step, leavesALink ? RealPath(full) : full);
        }

        return Path.GetFullPath(Path.Join([full, .. steps[afterDots..]]));
    }

    /// <summary>A user's text as it is, unless it is a path that .NET would follow to another place than a shell does.</summary>
    public static string AsInAShell(string text)
    {
        var full = text.Contains("/..", StringComparison.Ordinal) ? FullPath(text, Environment.CurrentDirectory) : null;
        return full is null || full == Path.GetFullPath(text) ? text : full;
    }

    /// <summary>The full path with every symbolic link in it followed, so that two names of one file are equal.</summary>
    public static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>Whether a full path is the folder's, or lies under it.</summary>
    public static bool Holds(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    public static bool IsUnnoticed(string path)
    {
        var name = Path.GetFileName(path);
        return Unnoticed.Contains(name, StringComparer.OrdinalIgnoreCase)
            || name.StartsWith("._", StringComparison.Ordinal)
            || name.StartsWith(".nfs", StringComparison.Ordinal);
    }

    /// <summary>Removes a folder if it holds nothing but what killed writers left.</summary>
    public static void RemoveIfEmpty(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        RemoveTemporaries(folder);
        if (new DirectoryInfo(folder).LinkTarget is null && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            try
            {
                Directory.Delete(folder);
            }
            catch (IOException)
            {
                // Windows keeps a folder that a shell is in, and an empty one does no harm.
            }
        }
    }

    public static void RemoveTemporaries(string folder)
    {
        foreach (var file in Directory.GetFiles(folder).Where(AtomicFile.IsTemporary))
        {
            File.Delete(file);
        }
    }
}
