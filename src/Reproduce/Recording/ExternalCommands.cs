using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Recording;

/// <summary>The programs that some manifests start.</summary>
internal static class ExternalCommands
{
    /// <summary>A line for each.</summary>
    public static IEnumerable<string> Of(IEnumerable<Manifest> manifests) =>
        manifests.SelectMany(manifest => manifest.AllMethods).Where(method => method.IsProgram).Select(Line).Distinct();

    /// <summary>Results folders are passed around as data, so nothing in one is started unless the user says so.</summary>
    public static void RefuseThoseOfResults(IEnumerable<Manifest> manifests)
    {
        var received = manifests.SelectMany(manifest => manifest.Parts.Prepend(manifest)).Where(IsInResults).ToList();
        if (Of(received).ToList() is { Count: > 0 } commands)
        {
            throw new BadInputException(
                $"This results folder starts other programs:\n  {string.Join("\n  ", commands)}\n"
                    + $"If you trust them and their scripts, add {ExternalMethod.AllowOption}."
            );
        }
    }

    private static string Line(Method method) =>
        $"{method.Name}: {Names.CommandLine(method.External!.Words)}, in {Names.Shown(method.External.Folder)}";

    /// <summary>An experiment's manifest lies one folder below run.json, and that of a sweep's part two.</summary>
    private static bool IsInResults(Manifest manifest)
    {
        var folder = manifest.Resolved.Location.Folder;
        bool HasRun(string up) => new ResultsFolder(Path.Combine(folder, up)).HasRun;
        return Path.GetFileName(manifest.Resolved.Location.Source) == ResultsFolder.ManifestFile
            && (HasRun("..") || HasRun("../.."));
    }
}
