using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Machine;

namespace Reproduce.Commands;

internal sealed class DataCommand : Command
{
    private readonly Terminal terminal;

    public DataCommand(Terminal terminal)
        : base("data", "Download or check the catalog's graphs.")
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
            return $"missing; `{entry.FetchCommand}` downloads it";
        }

        var damaged = copies.Find(copy => copy.Bytes is null).Path;
        return damaged is null ? null : $"{damaged} has the wrong SHA-256; remove or replace it";
    }

    private static CatalogEntry Named(string text, Catalog catalog)
    {
        var name = KnownName.Find(text, catalog.Names);
        var suggestion = Suggestion.For(text, catalog.Entries.Select(entry => entry.Name));
        return catalog.Entries.FirstOrDefault(entry => entry.Name == name)
            ?? throw new BadInputException($"the catalog has no '{text}'.{suggestion}");
    }

    private Command ForEachGraph(Command command, GraphWork work, int failure, bool fillsFolder)
    {
        var data = new DataOptions(command);
        var names = new Argument<string[]>("names") { Description = "Graphs of the catalog; by default the paper's." };
        command.Add(names);
        command.SetAction(parsed =>
        {
            var files = data.Open(parsed, terminal.Log, fillsFolder);
            var entries = parsed.GetValue(names) is [_, ..] given
                ? given.Select(name => Named(name, files.Catalog))
                : files.Catalog.Entries.Where(entry => entry.IsOfPaper || (!fillsFolder && files.Copies(entry).Any()));
            return AllSucceed([.. entries], files, work) ? ExitCode.Success : failure;
        });
        return command;
    }

    private bool AllSucceed(CatalogEntry[] entries, CatalogFiles files, GraphWork work)
    {
        var allSucceed = true;
        foreach (var entry in entries)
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
