using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>Another type, with some of its parts replaced or added to.</summary>
internal sealed class RefinedType<T>(SettingType inner, Func<YamlValue, T> read) : SettingType<T>
{
    public string? OwnExpected { get; init; }

    public Func<YamlValue, Problems, YamlValue>? Step { get; init; }

    public override string Expected => OwnExpected ?? inner.Expected;

    public override bool HasForm(YamlValue value) => inner.HasForm(value);

    public override YamlValue Resolve(YamlValue value, Problems problems)
    {
        var before = problems.Count;
        var resolved = inner.Resolve(value, problems);
        return Step is not null && problems.Count == before ? Step(resolved, problems) : resolved;
    }

    public override JsonObject Schema() => inner.Schema();

    public override T Read(YamlValue resolved) => read(resolved);
}
