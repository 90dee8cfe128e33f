using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Machine;
using Reproduce.Running;

namespace Reproduce.Commands;

internal sealed class CacheCommand : Command
{
    private readonly Option<string> folder = UnitOptions.CacheFolderOption();

    public CacheCommand(Terminal terminal)
        : base("cache", "Show the size of the cache of finished units.")
    {
        var clear = new Command("clear", "Remove every cached unit. Downloaded graphs stay.");
        folder.Recursive = true;
        Add(folder);
        Add(clear);
        SetAction(parsed => Show(Folder(parsed), terminal));
        clear.SetAction(parsed => Clear(Folder(parsed), terminal));
    }

    private static string Size(FileInfo[] files) =>
        $"{Numbers.Count(files.Length, "unit")}, {Numbers.Bytes(files.Sum(file => file.Length))}";

    private static void Show(string cache, Terminal terminal) =>
        terminal.Output.WriteLine($"{cache}: {Size(UnitCache.Files(cache))}");

    private static void Clear(string cache, Terminal terminal)
    {
        var size = Size(UnitCache.Files(cache));
        UnitCache.Clear(cache);
        terminal.Output.WriteLine($"{cache}: removed {size}");
    }

    private string Folder(ParseResult parsed) => parsed.GetValue(folder) ?? Installation.UserCache;
}
