using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Commands.Output;

/// <summary>What is special about running the manifests of a results folder again.</summary>
internal static class Rerun
{
    /// <summary>Results folders are passed around as data, so nothing in one is started unless the user says so.</summary>
    public static void RefuseCommands(IEnumerable<Manifest> manifests)
    {
        var received = manifests.SelectMany(manifest => manifest.Parts.Prepend(manifest)).Where(one => FolderOf(one) is not null);
        var commands = received.SelectMany(manifest => manifest.Commands).Distinct().ToList();
        BadInputException.ThrowUnless(
            commands.Count == 0,
            $"This would start the programs that a results folder names:\n  {string.Join("\n  ", commands)}\n"
                + $"If you trust them and their scripts, add {ExternalMethod.AllowOption}."
        );
    }

    /// <summary>A results folder keeps its manifests, but not its graphs and scripts, which may have changed.</summary>
    public static IEnumerable<string> Warnings(ExperimentRun run)
    {
        // A drawn graph changes with the seed and its settings, as it should.
        var now = run.Record with { Datasets = [.. run.Datasets.Where(dataset => !dataset.Drawn)] };
        if (EarlierRecord(run.Manifest) is not { } earlier)
        {
            return [];
        }

        var changes = RunChanges.InInputs(earlier, now).Concat(Upgrade.TurnedArcs(earlier, now));
        return changes.Select(change => $"{run.Manifest.Resolved.Location.Source}: since the run that this repeats, {change}.");
    }

    private static ResultsFolder? FolderOf(Manifest manifest) => ResultsFolder.Storing(manifest.Resolved.Location.Source);

    private static ExperimentRecord? EarlierRecord(Manifest manifest)
    {
        try
        {
            return FolderOf(manifest)?.ReadRun().Experiments.FirstOrDefault(experiment => experiment.Name == manifest.Name);
        }
        catch (BadInputException)
        {
            // Running again is the very remedy for a record that is lost or damaged.
            return null;
        }
    }
}
