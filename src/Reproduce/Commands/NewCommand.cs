using System.CommandLine;
using Reproduce.Experiments;
using Reproduce.Machine;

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
