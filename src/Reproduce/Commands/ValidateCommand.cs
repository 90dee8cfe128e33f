using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;

namespace Reproduce.Commands;

internal sealed class ValidateCommand : Command
{
    public ValidateCommand(Terminal terminal)
        : base("validate", "Check manifests and the graphs they name, and report every error.")
    {
        var manifests = new ManifestOptions(this);
        var data = new DataOptions(this);
        SetAction(parsed =>
        {
            var files = data.Open(parsed, terminal.Log);
            var loaded = manifests.Load(parsed, files.Catalog);

            // Checking a manifest is no reason to download its graphs.
            var store = new DatasetStore(files.WithoutDownloads(), allowsStandIns: true, terminal.Log);
            foreach (var run in ExperimentKinds.StartAll(loaded, store))
            {
                terminal.Output.WriteLine($"{run.Manifest.Resolved.Location.Source}: valid");
            }
        });
    }
}
