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

    private static readonly string[] OwnFiles = ["run.log", "claims.csv", "index.html", "paper.tex", "paper.pdf", "macros.tex"];

    private readonly FileStream claim;

    public OutputFolder(ResultsFolder folder)
    {
        Folder = folder;
        BadInputException.ThrowUnless(!File.Exists(folder.Path), $"{folder.Path}: this is a file. Name a folder with --out.");
        Directory.CreateDirectory(folder.Path);
        BadInputException.ThrowUnless(
            folder.HasRun
                || Directory
                    .EnumerateFileSystemEntries(folder.Path)
                    .All(entry =>
                        Path.GetFileName(entry) == LockFile || Path.GetExtension(entry) == AtomicFile.TemporaryExtension
                    ),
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
        return new(
            Enumerable
                .Range(1, int.MaxValue)
                .Select(count => count == 1 ? name : $"{name}-{count}")
                .First(path => !Path.Exists(path))
        );
    }

    /// <summary>Makes way for a run. False if the folder holds that very run, finished, and may stay as it is.</summary>
    public bool Prepare(RunRecord run, bool overwrite, bool mustCompute)
    {
        var earlier = Folder.HasRun ? Folder.ReadRun() : null;
        var isSame = earlier?.Fingerprint == run.Fingerprint;
        if (earlier is not null && !overwrite)
        {
            if (
                isSame
                && earlier is { Status: RunRecord.Finished }
                && earlier.Versions.Code == run.Versions.Code
                && earlier.Backend.Name == run.Backend.Name
                && !mustCompute
            )
            {
                return false;
            }

            BadInputException.ThrowUnless(
                isSame && earlier.Status != RunRecord.Finished,
                $"{Folder.Path}: this folder holds {(earlier.Status == RunRecord.Finished ? "an earlier run" : "an unfinished run of other manifests")}. Name another with --out, or replace it with --overwrite."
            );
        }

        // From here on the folder says that it is unfinished, whenever the process dies.
        if (earlier is not null)
        {
            Folder.Write(earlier with { Status = RunRecord.Running });
            Remove(
                earlier
                    .Experiments.Select(experiment => experiment.Name)
                    .Concat(OwnFiles.Where(file => overwrite || file != "run.log"))
                    .Concat(overwrite ? [Scratch, "slurm"] : [])
            );
        }

        Remove(Directory.GetFiles(Folder.Path, $"*{AtomicFile.TemporaryExtension}").Select(Path.GetFileName).OfType<string>());
        Folder.Write(run);
        return true;
    }

    public void RemoveScratch() => Remove([Scratch]);

    public void Dispose() => claim.Dispose();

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
