using System.CommandLine;
using Reproduce.Datasets;
using Reproduce.Formatting;
using Reproduce.Kinds;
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
        Array.ForEach<Option>([seed, set, only], command.Add);
    }

    public Manifest[] Load(ParseResult parsed, Catalog catalog)
    {
        if (parsed.GetValue(paths)?.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            throw new BadInputException(
                $"unknown option '{stray}'.{Suggestion.For(stray, parsed.CommandResult.Command.Options.Select(option => option.Name))}"
            );
        }

        string[] changes =
        [
            .. parsed.GetValue(set) ?? [],
            .. parsed.Checked(seed, Shape.Whole(0)) is { } given ? [$"seed={given.Text}"] : Array.Empty<string>(),
        ];
        var manifests = ManifestLoader.Load(
            parsed.GetValue(paths) is { Length: > 0 } named ? named : [Installation.Experiments],
            catalog.Names,
            [.. changes.Select(Override.Parse)]
        );
        return Selection.Apply(manifests, parsed.GetValue(only) ?? []);
    }
}
