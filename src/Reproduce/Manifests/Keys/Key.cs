using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>One key of a mapping: its name, type, description and default stand here, and nowhere else.</summary>
internal record Key(string Name, SettingType Type, string Help)
{
    /// <summary>As YAML.</summary>
    public string? Default { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Whether it changes only what is done with a unit's numbers, so that cached units stay valid.</summary>
    public bool IsAnalysisOnly { get; init; }

    /// <summary>Other names that people try, to be answered with this one.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>Of a flag: the key that it cannot stand beside, and that is dropped when <c>--set</c> turns it on.</summary>
    public string? Replaces { get; init; }

    public static Key<T> Required<T>(string name, SettingType<T> type, string help) =>
        new(name, type, help, type.Read) { IsRequired = true };

    public static Key<T> WithDefault<T>(string name, string byDefault, SettingType<T> type, string help) =>
        new(name, type, help, type.Read) { Default = byDefault };

    /// <summary>Read as null where it is left out.</summary>
    public static Key<T?> Optional<T>(string name, SettingType<T> type, string help)
        where T : class => new(name, type, help, type.Read);

    /// <summary>The same, for a number, a flag or an enumeration.</summary>
    public static Key<T?> OptionalValue<T>(string name, SettingType<T> type, string help)
        where T : struct => new(name, type, help, value => type.Read(value));

    /// <summary>Null if it has none.</summary>
    public YamlValue? DefaultAt(SourceLocation mapping) =>
        Default is null ? null : YamlReader.ReadText(Default, $"{mapping}").AsWrittenByTool();

    public JsonObject Schema()
    {
        var schema = Type.Schema();
        schema.Insert(0, "description", Default is null ? Help : $"{Help} Default: {Default}.");
        return schema;
    }
}

internal sealed record Key<T>(string Name, SettingType Type, string Help, Func<YamlValue, T> Read) : Key(Name, Type, Help)
{
    public Key<T> ForAnalysisOnly() => this with { IsAnalysisOnly = true };
}
