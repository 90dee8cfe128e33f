using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Machine;

namespace Reproduce.Commands;

internal sealed class DataCommand : Command
{
    private readonly Terminal terminal;

    public DataCommand(Terminal terminal)
        : base("data", "Download or check the paper's graphs.")
    {
        this.terminal = terminal;
        var fetch = new Command("fetch", "Download the graphs, into --data-dir if that is given.");
        var verify = new Command("verify", "Check every copy against the catalog's SHA-256.");
        Add(ForEachGraph(fetch, Fetch, ExitCode.Failure, fillsFolder: true));
        Add(ForEachGraph(verify, Verify, ExitCode.BadInput, fillsFolder: false));
    }

    /// <summary>Does the work for one graph, and says what is wrong, if anything.</summary>
    private delegate string? GraphWork(CatalogFiles files, CatalogEntry entry);

    private static string? Fetch(CatalogFiles files, CatalogEntry entry) => files.Fetch(entry) ? null : "not downloaded";

    private static string? Verify(CatalogFiles files, CatalogEntry entry)
    {
        var copies = files.Copies(entry).ToList();
        if (copies.Count == 0)
        {
            return "missing; `reproduce data fetch` downloads it";
        }

        var damaged = copies.Find(copy => copy.Bytes is null).Path;
        return damaged is null ? null : $"{damaged} has the wrong SHA-256; remove or replace it";
    }

    private Command ForEachGraph(Command command, GraphWork work, int failure, bool fillsFolder)
    {
        var data = new DataOptions(command);
        command.SetAction(parsed =>
        {
            var files = data.Open(parsed, terminal.Log, fillsFolder);
            return AllSucceed(files, work) ? ExitCode.Success : failure;
        });
        return command;
    }

    private bool AllSucceed(CatalogFiles files, GraphWork work)
    {
        var allSucceed = true;
        foreach (var entry in files.Catalog.Entries)
        {
            if (work(files, entry) is { } problem)
            {
                terminal.Output.WriteLine($"{entry.Name}: {problem}");
                allSucceed = false;
            }
            else
            {
                var good = files.Copies(entry).First(copy => copy.Bytes is not null);
                terminal.Output.WriteLine($"{entry.Name}: ok, {Names.Shown(good.Path)}");
            }
        }

        return allSucceed;
    }
}
