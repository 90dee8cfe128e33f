using System.CommandLine;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Commands.Options;

/// <summary>Where units are computed.</summary>
internal sealed class ExecutorOptions
{
    private readonly Option<string> executor = OptionValues.Named(
        "--executor",
        "local|slurm",
        "Where units are computed. By default, here."
    );

    private readonly Option<string> profile = OptionValues.Named(
        "--slurm-profile",
        "FILE",
        "The partition, account and limits to ask of Slurm."
    );

    public ExecutorOptions(Command command) => command.AddAll(executor, profile);

    public string Name(ParseResult parsed) => parsed.Checked(executor, Types.Choice("executor", "local", "slurm"), "local");

    /// <summary>Null unless units go to Slurm.</summary>
    public SlurmProfile? Profile(ParseResult parsed)
    {
        var usesSlurm = Name(parsed) == "slurm";
        BadInputException.ThrowUnless(
            usesSlurm || parsed.GetValue(profile) is null,
            "--slurm-profile has no effect without --executor slurm. Add that."
        );
        return usesSlurm ? SlurmProfileKeys.Load(parsed.GetValue(profile)) : null;
    }
}
