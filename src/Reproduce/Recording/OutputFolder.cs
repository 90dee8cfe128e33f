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
    public Draft? Prepare(RunRecord run, IReadOnlyList<ExperimentRun> runs, bool overwrite, bool mustCompute)
    {
        if (!Folder.HasRun)
        {
            return Draft.Begin(Folder, Folder.OpenGeneratedFiles(log), run, resumes: false);
        }

        var earlier = Folder.ReadRun();
        var identity = new RunIdentity(earlier, run, runs);
        var isFinished = earlier.Status == RunRecord.Finished;
        if (isFinished && identity.IsSameRun && !overwrite && !mustCompute)
        {
            return null;
        }

        var resumes = !isFinished && identity.CanResume;
        BadInputException.ThrowUnless(
            overwrite || resumes || identity.ReplacesStandIns,
            $"{Folder.Path}: this folder holds an {(isFinished ? "earlier" : "unfinished")} run{identity.Difference}. "
                + "Name another with --out, or replace it with --overwrite."
        );
        if (identity.ReplacesStandIns)
        {
            log.Information("The run in {Folder} had stand-ins for graphs that are here now, and is replaced.", Folder.Path);
        }

        var files = UnlistedRun.GeneratedFilesOf(Folder, log);
        RefuseInputsAmong(files, runs);
        var hasResults = isFinished || (earlier.Status == RunRecord.Failed && !resumes);
        return hasResults ? BeginBesideEarlier(run) : Draft.Begin(Folder, files, run, resumes);
    }

    public void RemoveScratch() => UnitCache.Remove(ScratchOf(Folder));

    public void Dispose() => claim.Dispose();

    private static bool IsContent(string entry) =>
        Path.GetFileName(entry) != LockFile && !AtomicFile.IsTemporary(entry) && !Folders.IsUnnoticed(entry);

    private Draft BeginBesideEarlier(RunRecord run)
    {
        var beside = Replacement.NewRunIn(Folder);
        var resumes = beside.HasRun && beside.ReadRun().Fingerprint == run.Fingerprint;
        return Draft.Begin(beside, beside.OpenGeneratedFiles(log), run, resumes);
    }

    /// <summary>A table of the earlier run may be the new one's graph or labels. A manifest is only written again.</summary>
    private void RefuseInputsAmong(GeneratedFiles files, IReadOnlyList<ExperimentRun> runs)
    {
        var own = files.Listed.Select(name => Folders.RealPath(files.At(name)));
        var inputs = runs.SelectMany(run => run.Manifest.Resolved.Files).Select(Folders.RealPath);
        var doomed = inputs.Intersect(own, Folders.PathComparer);
        if (doomed.FirstOrDefault(path => Path.GetFileName(path) != ResultsFolder.ManifestFile) is { } input)
        {
            throw new BadInputException(
                $"{Names.Shown(input)}: this input is part of the run in {Folder.Path}, and would go with it. "
                    + "Use a copy of it, or name another folder with --out."
            );
        }
    }
}
