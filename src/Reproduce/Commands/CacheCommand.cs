using System.CommandLine;
using GraphDistances.LinearAlgebra;
using Reproduce.Commands.Options;
using Reproduce.Display;
using Reproduce.Formatting;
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
        SetAction(parsed => Show(Open(parsed), terminal));
        clear.SetAction(parsed => Clear(Open(parsed), terminal));
    }

    private static string Size(FileInfo[] files) =>
        $"{Numbers.Count(files.Length, "unit")}, {Numbers.Bytes(files.Sum(file => file.Length))}";

    private static void Show(UnitCache cache, Terminal terminal) =>
        terminal.Output.WriteLine($"{cache.Folder}: {Size(cache.Files())}");

    private static void Clear(UnitCache cache, Terminal terminal)
    {
        var files = cache.Files();
        var size = Size(files);
        foreach (var file in files)
        {
            file.Delete();
        }

        terminal.Output.WriteLine($"{cache.Folder}: removed {size}");
    }

    private UnitCache Open(ParseResult parsed) => new(parsed.GetValue(folder) ?? Installation.UserCache, Backend.Managed);
}
