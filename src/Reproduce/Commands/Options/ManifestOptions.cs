using System.CommandLine;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Manifests;

namespace Reproduce.Commands.Options;

/// <summary>Which manifests, and what to change in them.</summary>
internal sealed class ManifestOptions
{
    private readonly Argument<string[]> paths = new("manifests")
    {
        Description = "Manifests, folders of them, or a results folder to repeat. By default, the paper's five.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> seed = OptionValues.Named("--seed", "N", "Replace every manifest's seed.");
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Override a key, such as repeats=5 or methods.fe=0.07. May be repeated.",
    };

    private readonly Option<string[]> only = new("--only")
    {
        HelpName = "KEY=VALUE",
        Description = "Keep one experiment=, dataset= or method=, or several apart by commas. May be repeated.",
    };

    public ManifestOptions(Command command)
    {
        command.Add(paths);
        command.AddAll(seed, set, only);
    }

    public Manifest[] Load(ParseResult parsed, Catalog catalog)
    {
        var stray = parsed.GetValue(paths)?.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal));
        if (stray is not null)
        {
            throw new BadInputException(
                $"unknown option '{stray}'.{Suggestion.For(stray, parsed.CommandResult.Command.Options.Select(option => option.Name))}"
            );
        }

        var changes = parsed.GetValue(set) ?? [];
        if (parsed.GetValue(seed) is { } text)
        {
            CommonKeys.SeedType.LoadOption(seed.Name, text);
            changes = [.. changes, $"{CommonKeys.Seed.Name}={text}"];
        }

        var named = parsed.GetValue(paths) ?? [];
        var manifests = ManifestLoader.Load(
            ExperimentKinds.Keys,
            named.Length > 0 ? named : [Installation.Experiments],
            catalog.Names,
            changes
        );
        return OnlyOptions.Apply(manifests, parsed.GetValue(only) ?? [], catalog.Names);
    }
}
