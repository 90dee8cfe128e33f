using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Display;
using Reproduce.Formatting;
using Reproduce.Settings;

namespace Reproduce.Commands;

internal sealed class DataCommand : Command
{
    public DataCommand(Terminal terminal)
        : base("data", "Download or check the paper's graphs.")
    {
        Add(
            Each(
                "fetch",
                "Download the graphs that have no copy here.",
                terminal,
                (files, entry) => files.Get(entry) is null ? "not downloaded" : null,
                ExitCode.Failure
            )
        );
        Add(Each("verify", "Check every copy against the catalog's SHA-256.", terminal, Verify, ExitCode.BadInput));
    }

    private static string? Verify(CatalogFiles files, CatalogEntry entry) =>
        files.Copies(entry).ToArray() switch
        {
            [] => "missing; `reproduce data fetch` downloads it",
            var copies => copies.FirstOrDefault(copy => copy.Bytes is null).Path is { } damaged
                ? $"{damaged} has the wrong SHA-256; remove or replace it"
                : null,
        };

    /// <summary><paramref name="fault"/> does the work for one graph, and says what is wrong, if anything.</summary>
    private static Command Each(
        string name,
        string help,
        Terminal terminal,
        Func<CatalogFiles, CatalogEntry, string?> fault,
        int failure
    )
    {
        var command = new Command(name, help);
        var data = new DataOptions(command);
        command.SetAction(parsed =>
        {
            var files = data.Open(parsed, terminal.Log);
            var code = ExitCode.Success;
            files.FirstAnswer = TimeSpan.FromSeconds(30);
            foreach (var entry in files.Catalog.Entries)
            {
                var problem = fault(files, entry);
                terminal.Output.WriteLine(
                    $"{entry.Name}: {problem ?? $"ok, {Names.Shown(files.Copies(entry).First(copy => copy.Bytes is not null).Path)}"}"
                );
                code = problem is null ? code : failure;
            }

            return code;
        });
        return command;
    }
}
