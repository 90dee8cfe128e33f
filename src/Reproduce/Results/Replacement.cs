using Reproduce.Machine;
using Serilog;

namespace Reproduce.Results;

/// <summary>
/// Puts a finished run in the place of an earlier one. Until then the new run lies in a folder of its own, inside the
/// other. The swap is only renames, and if the process dies among them, whichever command next opens the folder ends it.
/// </summary>
internal static class Replacement
{
    public static ResultsFolder NewRunIn(ResultsFolder folder) => new(folder.At(".new-run"));

    public static void Make(ResultsFolder folder, ILogger log)
    {
        using var alone = folder.LockFiles();
        Swap(folder, log);
    }

    public static void CompleteIfCutShort(ResultsFolder folder)
    {
        bool IsUnderWay() => NewRunIn(folder).HasRun && folder.ReadRunAsItIs().Status == RunRecord.Replacing;
        if (!IsUnderWay())
        {
            return;
        }

        // The process that began it may still be at it.
        using var alone = folder.LockFiles();
        if (IsUnderWay())
        {
            Swap(folder, Serilog.Core.Logger.None);
        }
    }

    /// <summary>Every step can be taken again.</summary>
    private static void Swap(ResultsFolder folder, ILogger log)
    {
        var waiting = NewRunIn(folder);
        var run = waiting.ReadRunAsItIs();
        var oldFiles = folder.OpenGeneratedFiles(log);
        var newFiles = waiting.OpenGeneratedFiles(log);
        var arriving = Array.FindAll(newFiles.Listed, name => File.Exists(newFiles.At(name)));
        var leaving = oldFiles.Listed.Except(newFiles.Listed, Folders.PathComparer).Where(oldFiles.Has).ToArray();

        // All that can refuse does so while the earlier run is whole.
        Array.ForEach(arriving, oldFiles.RequireWay);
        foreach (var name in arriving.Concat(leaving).Where(oldFiles.Has))
        {
            HeldFiles.RequireFree(oldFiles.At(name));
            oldFiles.MakeWay(name);
        }

        folder.Write(run with { Status = RunRecord.Replacing });
        foreach (var name in leaving)
        {
            HeldFiles.Delete(oldFiles.At(name));
        }

        foreach (var name in arriving)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(oldFiles.At(name))!);
            HeldFiles.Move(newFiles.At(name), oldFiles.At(name));
        }

        newFiles.HandOverTo(oldFiles);
        HeldFiles.Move(waiting.At(ResultsFolder.RunFile), folder.At(ResultsFolder.RunFile));
        HeldFiles.Delete(waiting.At(ResultsFolder.ListOfFiles));
        Folders.RemoveIfEmpty(waiting.Path);
        Folders.RemoveTemporaries(folder.Path);
    }
}
