using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>A mapping that has been checked, to be read by its keys and not by their names.</summary>
internal sealed class Fields(YamlValue mapping)
{
    public SourceLocation Location => mapping.Location;

    /// <summary>All of it on one line, to tell it from any other.</summary>
    public string Line => YamlWriter.Line(mapping);

    public bool Has(Key key) => mapping.Find(key.Name) is not null;

    /// <summary>Only an optional key can be absent, and its type allows null.</summary>
    public T Get<T>(Key<T> key) => mapping.Find(key.Name) is { } value ? key.Read(value) : default!;

    /// <summary>Where the key's value stands; or the whole mapping, if it has none.</summary>
    public SourceLocation LocationOf(Key key) => mapping.Find(key.Name)?.Location ?? Location;
}
