using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Recording;

/// <summary>A results folder keeps its manifests but not its graphs, which may have changed when it is run again.</summary>
internal static class Rerun
{
    /// <summary>None for a manifest that is not in a results folder.</summary>
    public static IEnumerable<string> Warnings(ExperimentRun run)
    {
        var file = run.Manifest.Resolved.Location.Source;
        var experimentFolder = Path.GetDirectoryName(Path.GetFullPath(file))!;
        var folder = new ResultsFolder(Path.GetDirectoryName(experimentFolder) ?? experimentFolder);
        if (Path.GetFileName(file) != ResultsFolder.ManifestFile || Earlier(folder, run) is not { } earlier)
        {
            yield break;
        }

        // A drawn graph changes with the seed and its settings, as it should.
        foreach (var dataset in run.Datasets.Where(dataset => !dataset.Drawn))
        {
            var was = earlier.Datasets.FirstOrDefault(one => one.GivenName() == dataset.GivenName());
            if (was is not null && RunIdentity.ChangeIn(was, dataset) is { } change)
            {
                yield return $"{file}: the data are not those of the run that this repeats: {change}.";
            }
        }

        foreach (var change in RunIdentity.ChangesIn(earlier.MethodFiles, run.Record.MethodFiles))
        {
            yield return $"{file}: since the run that this repeats, {change}.";
        }
    }

    private static ExperimentRecord? Earlier(ResultsFolder folder, ExperimentRun run)
    {
        try
        {
            return folder.ReadRun().Experiments.FirstOrDefault(experiment => experiment.Name == run.Manifest.Name);
        }
        catch (BadInputException)
        {
            // Running again is the very remedy for a record that is lost or damaged.
            return null;
        }
    }
}
