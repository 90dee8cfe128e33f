using Reproduce.Results;

namespace Reproduce.Recording;

/// <summary>Where a run is being written: the results folder, or one inside it while an earlier run has that place.</summary>
internal sealed record Draft(ResultsFolder Folder, GeneratedFiles Files)
{
    /// <summary>Takes over from whatever unfinished run is there. One that resumes keeps its log and its jobs' files.</summary>
    public static Draft Begin(ResultsFolder folder, GeneratedFiles files, RunRecord run, bool resumes)
    {
        folder.Write(run);
        foreach (var name in files.Listed.Where(name => !resumes || !files.IsLog(name)))
        {
            files.Remove(name);
        }

        files.Tidy();
        return new Draft(folder, files);
    }
}
