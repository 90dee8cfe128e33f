using System.CommandLine;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Commands.Options;

/// <summary>Options are checked by the shapes that check manifests, so both give the same answers.</summary>
internal static class OptionValues
{
    public static YamlValue? Checked(this ParseResult parsed, Option<string> option, Shape shape)
    {
        var problems = new Problems();
        var value = parsed.GetValue(option) is { } text
            ? shape.Check(new Scalar(new(option.Name), text, IsQuoted: true), problems)
            : null;
        problems.ThrowIfAny();
        return value;
    }

    public static Option<string> Named(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };
}
