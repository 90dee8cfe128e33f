namespace Reproduce.Manifests.Yaml;

/// <summary>YAML with positions. A scalar stays text until a setting asks for more, so NO is never false.</summary>
internal abstract record YamlValue(SourceLocation Location)
{
    public virtual string Text => "";

    public virtual IReadOnlyList<YamlValue> Items => [];

    public virtual IReadOnlyList<(Scalar Key, YamlValue Value)> Entries => [];

    public YamlValue? Find(string key) =>
        Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>The paths in it, at any depth.</summary>
    public IEnumerable<string> Paths() =>
        this is Scalar { IsPath: true }
            ? [Text]
            : Items.Concat(Entries.Select(entry => entry.Value)).SelectMany(inner => inner.Paths());

    /// <summary>A copy that counts as written by the tool, at any depth.</summary>
    public YamlValue AsWrittenByTool()
    {
        var marked = this with { Location = Location with { IsWrittenByTool = true } };
        return marked switch
        {
            Sequence list => list with { Values = [.. Items.Select(item => item.AsWrittenByTool())] },
            Mapping keys => keys with { Pairs = [.. Entries.Select(entry => (entry.Key, entry.Value.AsWrittenByTool()))] },
            _ => marked,
        };
    }

    /// <summary>A copy without the keys that have these very values, at any depth.</summary>
    public YamlValue Without(IReadOnlySet<object> values)
    {
        var kept = Entries.Where(entry => !values.Contains(entry.Value));
        return this switch
        {
            Sequence list => list with { Values = [.. Items.Select(item => item.Without(values))] },
            Mapping keys => keys with { Pairs = [.. kept.Select(entry => (entry.Key, entry.Value.Without(values)))] },
            _ => this,
        };
    }

    /// <summary>A copy of this mapping with one key set, or removed if the value is null.</summary>
    public Mapping With(string key, YamlValue? value)
    {
        var entries = Entries.ToList();
        var index = entries.FindIndex(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
        {
            entries.RemoveAt(index);
        }

        if (value is not null)
        {
            entries.Insert(index < 0 ? entries.Count : index, (new Scalar(value.Location, key), value));
        }

        return new Mapping(Location, entries);
    }
}

internal sealed record Scalar(SourceLocation Location, string Value, bool IsQuoted = false, bool IsPath = false)
    : YamlValue(Location)
{
    public override string Text => Value;

    public bool IsEmpty => !IsQuoted && Value is "" or "~" or "null";
}

internal sealed record Sequence(SourceLocation Location, IReadOnlyList<YamlValue> Values) : YamlValue(Location)
{
    public override IReadOnlyList<YamlValue> Items => Values;
}

internal sealed record Mapping(SourceLocation Location, IReadOnlyList<(Scalar Key, YamlValue Value)> Pairs) : YamlValue(Location)
{
    public override IReadOnlyList<(Scalar Key, YamlValue Value)> Entries => Pairs;
}
