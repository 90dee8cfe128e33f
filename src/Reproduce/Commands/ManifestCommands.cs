using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class NewCommand : Command
{
    public NewCommand(Terminal terminal)
        : base("new", "Print a commented manifest that runs as it is.")
    {
        string[] kinds = [.. ExperimentKinds.All.Select(kind => kind.Name)];
        var name = new Argument<string>("kind") { Description = string.Join(", ", kinds) };
        Add(name);
        SetAction(parsed =>
        {
            var given = parsed.GetRequiredValue(name);
            var kind = kinds.FirstOrDefault(known => known.Equals(given, StringComparison.OrdinalIgnoreCase))
                ?? throw new BadInputException($"unknown kind '{given}'.{Suggestion.For(given, kinds)}");
            terminal.Output.Write(
                $"# yaml-language-server: $schema=manifest.schema.json\n# For completion in an editor: reproduce schema > manifest.schema.json\n\n{Installation.Resource($"{kind}.yaml")}"
            );
        });
    }
}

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

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print the JSON Schema of manifests, for completion in an editor.") =>
        SetAction(_ => terminal.Output.Write(Text()));

    public static string Text() => ExperimentKinds.Keys.Schema().ToJsonString(ResultsJson.Settings(indented: true)) + "\n";
}
