using System.CommandLine;
using System.Text.Json.Nodes;
using GraphDistances.Formats;
using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Commands.Options;

/// <summary>The options for reading a graph file: one for each of a dataset's keys.</summary>
internal sealed class ReadingOptions
{
    private readonly Dictionary<Key, Option> options = [];

    public ReadingOptions(Command command)
    {
        foreach (var key in ReadingKeys.All)
        {
            options[key] = OptionFor(key);
            command.Add(options[key]);
        }
    }

    public ReadOptions Read(ParseResult parsed) => ReadingKeys.FromOptions(key => TextOf(parsed, options[key]));

    private static string? TextOf(ParseResult parsed, Option option)
    {
        if (option is Option<bool> flag)
        {
            return parsed.GetValue(flag) ? "true" : null;
        }

        return parsed.GetValue((Option<string>)option);
    }

    private static Option OptionFor(Key key)
    {
        var name = $"--{key.Name}";
        var aliases = Array.ConvertAll(key.Aliases, alias => $"--{alias}");
        if (key.Type is FlagType)
        {
            return new Option<bool>(name, aliases) { Description = key.Help };
        }

        var free = key.Type is TextType ? "NAME" : "NUMBER";
        var value = key.Type.Schema()["enum"] is JsonArray choices ? string.Join('|', choices) : free;
        return new Option<string>(name, aliases) { Description = key.Help, HelpName = value };
    }
}
