using Reproduce.Machine;
using Reproduce.Results;
using Reproduce.Running;
using Serilog;

namespace Reproduce.Recording;

/// <summary>
/// A results folder that this run has claimed. No other run can write to it meanwhile, and none is overwritten unasked.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string LockFile = ".lock";
    private const string Scratch = ".work";

    private readonly FileStream claim;
    private readonly ILogger log;

    public OutputFolder(ResultsFolder folder, ILogger log)
    {
        Folder = folder;
        this.log = log;
        BadInputException.ThrowUnless(!File.Exists(folder.Path), $"{folder.Path}: this is a file. Name a folder with --out.");
        Directory.CreateDirectory(folder.Path);
        if (!folder.HasRun && Directory.EnumerateFileSystemEntries(folder.Path).FirstOrDefault(IsContent) is { } entry)
        {
            throw new BadInputException(
                $"{folder.Path}: this folder holds other files, such as {Path.GetFileName(entry)}, and no run. "
                    + "Name a new or empty one with --out."
            );
        }

        claim =
            FolderLock.TryTake(folder.At(LockFile))
            ?? throw new BadInputException(
                $"{folder.Path}: another run is writing to this folder. Wait for it, or name another with --out."
            );
    }

    public ResultsFolder Folder { get; }

    /// <summary>Where a run without the shared cache keeps its units until it has finished.</summary>
    public static string ScratchOf(ResultsFolder folder) => folder.At(Scratch);

    /// <summary>A new folder under results/, named by the time.</summary>
    public static ResultsFolder Fresh()
    {
        var name = Path.Combine("results", DateTime.Now.ToString("yyyy-MM-dd-HHmmss"));
        var path = name;
        for (var count = 2; Path.Exists(path); count++)
        {
            path = $"{name}-{count}";
        }

        return new ResultsFolder(path);
    }

    /// <summary>Makes way for a run. Null if the folder holds that very run, finished, and may stay as it is.</summary>
    public OwnFiles? Prepare(RunRecord run, bool overwrite, bool mustCompute)
    {
        var resumes = false;
        if (Folder.HasRun)
        {
            var earlier = Folder.ReadRun();
            if (!overwrite && !mustCompute && IsFinishedAlike(earlier, run))
            {
                return null;
            }

            var isFinished = earlier.Status == RunRecord.Finished;
            resumes = !isFinished && earlier.Fingerprint == run.Fingerprint;
            var content = isFinished ? "an earlier run" : "an unfinished run of other manifests";
            BadInputException.ThrowUnless(
                overwrite || resumes,
                $"{Folder.Path}: this folder holds {content}. Name another with --out, or replace it with --overwrite."
            );
        }

        // From here on the folder says that it is unfinished, whenever the process dies.
        var files = Folder.HasRun ? UnlistedRun.OwnFilesOf(Folder, log) : Folder.OpenOwnFiles(log);
        Folder.Write(run);

        // A run that resumes keeps its log and its jobs' files.
        foreach (var name in files.Listed.Where(name => !resumes || !files.IsLog(name)))
        {
            files.Remove(name);
        }

        files.Tidy();
        return files;
    }

    public void RemoveScratch() => UnitCache.Remove(ScratchOf(Folder));

    public void Dispose() => claim.Dispose();

    private static bool IsFinishedAlike(RunRecord earlier, RunRecord run) =>
        earlier.Status == RunRecord.Finished
        && earlier.Fingerprint == run.Fingerprint
        && earlier.Versions.Code == run.Versions.Code
        && earlier.Backend.Name == run.Backend.Name;

    private static bool IsContent(string entry) =>
        Path.GetFileName(entry) != LockFile && !AtomicFile.IsTemporary(entry) && !Folders.IsUnnoticed(entry);
}
