using Reproduce.Machine;
using Reproduce.Manifests;
using Reproduce.Results;
using Reproduce.Running;
using Serilog;

namespace Reproduce.Commands.Output;

/// <summary>
/// A results folder that this run has claimed. No other run can write to it meanwhile, and none is overwritten unasked.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string LockFile = ".lock";

    private readonly FileStream claim;
    private readonly ILogger log;

    private OutputFolder(ResultsFolder folder, FileStream claim, ILogger log)
    {
        Folder = folder;
        Draft = folder;
        this.claim = claim;
        this.log = log;
    }

    public ResultsFolder Folder { get; }

    /// <summary>Where the run is written: the folder itself, or one inside it while an earlier run has that place.</summary>
    public ResultsFolder Draft { get; private set; }

    /// <summary>The files of the draft.</summary>
    public GeneratedFiles Files { get => field ?? throw new InvalidOperationException("No run has begun."); private set; }

    /// <summary>Where a run without the shared cache keeps its units until it has finished.</summary>
    public static string ScratchOf(ResultsFolder folder) => folder.At(".work");

    /// <summary>Where any run keeps the results of its undeclared programs meanwhile.</summary>
    public static string ScratchOfPrograms(ResultsFolder folder) => Path.Combine(ScratchOf(folder), "programs");

    public static OutputFolder Claim(ResultsFolder folder, ILogger log)
    {
        BadInputException.ThrowUnless(!File.Exists(folder.Path), $"{folder.Path}: this is a file. Name a folder with --out.");
        Directory.CreateDirectory(folder.Path);
        if (!folder.HasRun && Directory.EnumerateFileSystemEntries(folder.Path).FirstOrDefault(IsContent) is { } entry)
        {
            throw new BadInputException(
                $"{folder.Path}: this folder holds other files, such as {Path.GetFileName(entry)}, and no run. "
                    + "Name a new or empty one with --out."
            );
        }

        var claim =
            FolderLock.TryTake(folder.At(LockFile))
            ?? throw new BadInputException(
                $"{folder.Path}: another run is writing to this folder. Wait for it, or name another with --out."
            );
        return new OutputFolder(folder, claim, log);
    }

    /// <summary>Under results/, and named by the time.</summary>
    public static ResultsFolder Timed() => new(Path.Combine("results", DateTime.Now.ToString("yyyy-MM-dd-HHmmss")));

    /// <summary>Claims this folder if it is new, or else the first such with a number after its name.</summary>
    public static OutputFolder ClaimNew(ResultsFolder wanted, ILogger log)
    {
        for (var count = 1; ; count++)
        {
            var folder = count == 1 ? wanted : new ResultsFolder($"{wanted.Path}-{count}");
            if (Path.Exists(folder.Path))
            {
                continue;
            }

            // A run that was started at the same moment has seen the same, so the lock decides.
            Directory.CreateDirectory(folder.Path);
            if (FolderLock.TryTake(folder.At(LockFile)) is { } claim)
            {
                if (!folder.HasRun)
                {
                    return new OutputFolder(folder, claim, log);
                }

                claim.Dispose();
            }
        }
    }

    /// <summary>
    /// Makes way for a run, and returns its record. Null if the folder holds it already, and may stay as it is.
    /// </summary>
    public RunRecord? Begin(RunRecord run, Manifest[] manifests, bool overwrite, bool mustCompute)
    {
        if (!Folder.HasRun)
        {
            BeginDraft(run, resumes: false);
            return run;
        }

        var earlier = Folder.ReadRun();
        var changes = new RunChanges(earlier, run, manifests);
        var isFinished = earlier.Status == RunRecord.Finished;
        var isSame = isFinished && changes.IsSameRun;
        var hasNewNote = isSame && run.Note is not null && run.Note != earlier.Note;
        var damage = isSame ? Damage(earlier, manifests) : null;
        if (damage is not null)
        {
            log.Warning("{Folder} holds this run, but {Damage}. It is restored.", Folder.Path, damage);
        }
        else if (isSame && !overwrite && !mustCompute && !hasNewNote)
        {
            return null;
        }

        var resumes = !isFinished && changes.CanResume;
        BadInputException.ThrowUnless(
            overwrite || resumes || changes.ReplacesStandIns || damage is not null || hasNewNote,
            $"{Folder.Path}: this folder holds an {(isFinished ? "earlier" : "unfinished")} run{changes.Difference}. "
                + "Name another with --out, or replace it with --overwrite."
        );
        if (changes.ReplacesStandIns)
        {
            log.Information("The run in {Folder} had stand-ins for graphs that are here now, and is replaced.", Folder.Path);
        }

        RefuseInputsAmong(UnlistedRun.GeneratedFilesOf(Folder, log), manifests);

        run = isSame || resumes ? run with { Note = run.Note ?? earlier.Note } : run;

        // Earlier results stay whole until the new ones are.
        if (isFinished || (earlier.Status == RunRecord.Failed && !resumes))
        {
            Draft = Replacement.NewRunIn(Folder);
            resumes = Draft.HasRun && Draft.ReadRun().Fingerprint == run.Fingerprint;
        }

        BeginDraft(run, resumes);
        return run;
    }

    /// <summary>Removes what was kept of programs for this run alone.</summary>
    public void ForgetPrograms()
    {
        UnitCache.ClearCalls(ScratchOfPrograms(Folder));
        UnitCache.Remove(ScratchOfPrograms(Folder));
    }

    public void Dispose() => claim.Dispose();

    private static bool IsContent(string entry) =>
        Path.GetFileName(entry) != LockFile && !AtomicFile.IsTemporary(entry) && !Folders.IsUnnoticed(entry);

    /// <summary>The first thing that is not as the finished run left it, but for the manifests' titles and claims.</summary>
    private string? Damage(RunRecord run, Manifest[] manifests)
    {
        if (Folder.OpenGeneratedFiles(log).FirstChange() is { } change)
        {
            return change;
        }

        try
        {
            var edits = manifests.Zip(run.Experiments, (manifest, record) => new ResultEdits(Folder, manifest).Since(record));
            return edits.SelectMany(ofExperiment => ofExperiment).FirstOrDefault();
        }
        catch (BadInputException)
        {
            return "a manifest in it cannot be read";
        }
    }

    /// <summary>Takes over from whatever unfinished run is there. One that resumes keeps its log and its jobs' files.</summary>
    private void BeginDraft(RunRecord run, bool resumes)
    {
        if (!resumes)
        {
            ForgetPrograms();
        }

        Files = Draft.OpenGeneratedFiles(log);
        Draft.Write(run);
        foreach (var name in Files.Listed.Where(name => !resumes || !Files.IsLog(name)))
        {
            Files.Remove(name);
        }

        Files.Tidy();
    }

    /// <summary>A table of the earlier run may be the new one's graph or labels. A manifest is only written again.</summary>
    private void RefuseInputsAmong(GeneratedFiles files, Manifest[] manifests)
    {
        var own = files.Listed.Select(name => Folders.RealPath(files.At(name)));
        var inputs = manifests.SelectMany(manifest => manifest.Resolved.Files).Select(Folders.RealPath);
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
