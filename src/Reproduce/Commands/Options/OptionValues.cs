using System.CommandLine;
using Reproduce.Manifests.Keys;

namespace Reproduce.Commands.Options;

/// <summary>Options are checked by the types that check manifests, so both give the same answers.</summary>
internal static class OptionValues
{
    public static T Checked<T>(this ParseResult parsed, Option<string> option, SettingType<T> type, T byDefault) =>
        parsed.GetValue(option) is { } text ? type.LoadOption(option.Name, text) : byDefault;

    public static Option<string> Named(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    public static void AddAll(this Command command, params Option[] options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }
    }
}
