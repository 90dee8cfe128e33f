using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Manifests;

/// <summary>Finds the manifests that a path on the command line stands for.</summary>
internal static class ManifestFiles
{
    /// <summary>A file, the manifests of a folder or of a finished run, or either among the tool's own experiments.</summary>
    public static string[] At(string path)
    {
        string[] places =
        [
            path,
            Path.Combine(Installation.Experiments, path),
            Path.Combine(Installation.Experiments, path + ".yaml"),
        ];
        var found = places.FirstOrDefault(Path.Exists) ?? path;
        if (!Directory.Exists(found))
        {
            return [BehindLinks(found == path ? path : Names.Shown(found))];
        }

        var files = new ResultsFolder(found).HasRun ? OfRun(found) : Directory.GetFiles(found).Where(IsManifest);
        return [.. files.Select(Names.Shown).Select(BehindLinks).Order(StringComparer.Ordinal)];
    }

    /// <summary>The file's name; or its folder's, in a results folder.</summary>
    public static string ExperimentName(string file)
    {
        var isOfRun = Path.GetFileName(file) == ResultsFolder.ManifestFile;
        var name = isOfRun
            ? Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(file))!)
            : Path.GetFileNameWithoutExtension(file);
        return Names.ForFile(name);
    }

    /// <summary>The paths in a run's manifest start from its real folder, whichever link leads there.</summary>
    private static string BehindLinks(string file)
    {
        var run = new ResultsFolder(Path.GetFullPath(Path.Combine(file, "..", "..")));
        var realRun = Folders.RealPath(run.Path);
        if (Path.GetFileName(file) != ResultsFolder.ManifestFile || realRun == run.Path || !run.HasRun)
        {
            return file;
        }

        return Upgrade.HasPathsFromRealFolder(run) ? Path.Combine(realRun, Path.GetRelativePath(run.Path, file)) : file;
    }

    private static IEnumerable<string> OfRun(string folder)
    {
        Replacement.CompleteIfCutShort(new ResultsFolder(folder));
        var experiments = Directory.GetDirectories(folder);
        return experiments.Select(experiment => Path.Combine(experiment, ResultsFolder.ManifestFile)).Where(File.Exists);
    }

    private static bool IsManifest(string file) =>
        Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml" && !Path.GetFileName(file).StartsWith('.');
}
