namespace Reproduce.Machine;

/// <summary>A file that one process holds at a time. The system lets go of it however that process ends.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    /// <summary>Null if another process has it.</summary>
    public static FileStream? TryTake(string path)
    {
        // A lock is empty, so a file of this name that is not is a user's, and stays.
        var isUsers = new FileInfo(path) is { Exists: true, Length: > 0 };
        try
        {
            var options = isUsers ? FileOptions.None : FileOptions.DeleteOnClose;
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, options);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    public static FileStream WaitFor(string path)
    {
        var end = DateTime.UtcNow + LongestWait;
        while (DateTime.UtcNow < end)
        {
            if (TryTake(path) is { } taken)
            {
                return taken;
            }

            Thread.Sleep(50);
        }

        throw new IOException($"Another process has held {path} for {LongestWait.TotalMinutes} minutes");
    }
}
