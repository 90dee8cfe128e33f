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
    public CacheCommand(Terminal terminal)
        : base("cache", "Show the size of the cache of finished units.")
    {
        var folder = UnitOptions.CacheFolderOption();
        var clear = new Command("clear", "Remove every cached unit. Downloaded graphs stay.");
        folder.Recursive = true;
        Add(folder);
        Add(clear);
        void Show(ParseResult parsed, bool clears)
        {
            var cache = new UnitCache(parsed.GetValue(folder) ?? Installation.UserCache, Backend.Managed);
            var files = cache.Files();
            var size = $"{Numbers.Count(files.Length, "unit")}, {Numbers.Bytes(files.Sum(file => file.Length))}";
            Array.ForEach(clears ? files : [], file => file.Delete());
            terminal.Output.WriteLine($"{cache.Folder}: {(clears ? "removed " : "")}{size}");
        }

        SetAction(parsed => Show(parsed, clears: false));
        clear.SetAction(parsed => Show(parsed, clears: true));
    }
}
