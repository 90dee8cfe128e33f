using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Recording;

/// <summary>
/// A results folder that this run has claimed. No other run can write to it meanwhile, and none is overwritten unasked.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string LockFile = ".lock";
    private const string Scratch = ".work";

    private static readonly string[] DerivedFiles = ["claims.csv", "index.html", "paper.tex", "paper.pdf", "macros.tex"];

    private readonly FileStream claim;

    public OutputFolder(ResultsFolder folder)
    {
        Folder = folder;
        BadInputException.ThrowUnless(!File.Exists(folder.Path), $"{folder.Path}: this is a file. Name a folder with --out.");
        Directory.CreateDirectory(folder.Path);
        BadInputException.ThrowUnless(
            folder.HasRun || Directory.EnumerateFileSystemEntries(folder.Path).All(IsLeftOver),
            $"{folder.Path}: this folder holds other files, and no run. Name a new or empty one with --out."
        );
        try
        {
            claim = new FileStream(
                folder.At(LockFile),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.None,
                1,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException) when (File.Exists(folder.At(LockFile)))
        {
            throw new BadInputException(
                $"{folder.Path}: another run is writing to this folder. Wait for it, or name another with --out."
            );
        }
    }

    public ResultsFolder Folder { get; }

    /// <summary>Where a run keeps what it needs only until it has finished.</summary>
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

    /// <summary>Makes way for a run. False if the folder holds that very run, finished, and may stay as it is.</summary>
    public bool Prepare(RunRecord run, bool overwrite, bool mustCompute)
    {
        if (Folder.HasRun)
        {
            var earlier = Folder.ReadRun();
            if (!overwrite && !mustCompute && IsFinishedAlike(earlier, run))
            {
                return false;
            }

            var isFinished = earlier.Status == RunRecord.Finished;
            var resumes = !isFinished && earlier.Fingerprint == run.Fingerprint;
            var content = isFinished ? "an earlier run" : "an unfinished run of other manifests";
            BadInputException.ThrowUnless(
                overwrite || resumes,
                $"{Folder.Path}: this folder holds {content}. Name another with --out, or replace it with --overwrite."
            );
            RemoveEarlier(earlier, overwrite);
        }

        Remove(Directory.GetFiles(Folder.Path, $"*{AtomicFile.TemporaryExtension}").Select(Path.GetFileName).OfType<string>());
        Folder.Write(run);
        return true;
    }

    public void RemoveScratch() => Remove([Scratch]);

    public void Dispose() => claim.Dispose();

    private static bool IsFinishedAlike(RunRecord earlier, RunRecord run) =>
        earlier.Status == RunRecord.Finished
        && earlier.Fingerprint == run.Fingerprint
        && earlier.Versions.Code == run.Versions.Code
        && earlier.Backend.Name == run.Backend.Name;

    private static bool IsLeftOver(string entry) =>
        Path.GetFileName(entry) == LockFile || Path.GetExtension(entry) == AtomicFile.TemporaryExtension;

    /// <summary>A run that resumes keeps its log, its units and its jobs' files.</summary>
    private void RemoveEarlier(RunRecord earlier, bool overwrite)
    {
        // From here on the folder says that it is unfinished, whenever the process dies.
        Folder.Write(earlier with { Status = RunRecord.Running });
        Remove(earlier.Experiments.Select(experiment => experiment.Name).Concat(DerivedFiles));
        if (overwrite)
        {
            Remove(["run.log", Scratch, "slurm"]);
        }
    }

    private void Remove(IEnumerable<string> names)
    {
        foreach (var path in names.Select(name => Folder.At(name)))
        {
            if (Directory.Exists(path))
            {
                Directory.Delete(path, recursive: true);
            }

            File.Delete(path);
        }
    }
}
