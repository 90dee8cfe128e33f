using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>One <c>--set KEY=VALUE</c>. The key is a dotted path, which may start with an experiment's name.</summary>
internal sealed record Override(string Source, string[] Path, YamlValue Value)
{
    public static Override Parse(string text)
    {
        var source = $"--set {text}";
        var parts = text.Split('=', 2);
        BadInputException.ThrowUnless(
            parts.Length == 2 && parts[0] != "",
            $"{source}: expected KEY=VALUE, such as repeats=5 or methods.fe=0.07."
        );
        return new Override(source, parts[0].Trim().Split('.'), YamlReader.ReadText(parts[1], source));
    }

    /// <summary>A copy of a manifest, with this value at the end of the path. A key that gets no value is removed.</summary>
    public YamlValue ApplyTo(YamlValue root, string[] path, IReadOnlyList<KnownName> catalog)
    {
        if (path is [var key, _, ..] && root.Find(key) is { } old)
        {
            if (Is(key, CommonKeys.Methods.Name))
            {
                return root.With(key, InMethods(old, path[1..]));
            }

            if (Is(key, CommonKeys.Datasets.Name) && old is Sequence datasets)
            {
                return root.With(key, InDatasets(datasets, path[1..], catalog));
            }
        }

        return path is [var whole] && Value is Scalar { IsEmpty: true } ? root.With(whole, null) : Replace(root, path);
    }

    /// <summary>A name such as mu0.3 takes several steps of a path. Without such a name, this gives the first step.</summary>
    public static (string Name, string[] After) FirstName(string[] path, Predicate<string> isName)
    {
        var steps = path.Length;
        while (steps > 1 && !isName(string.Join('.', path[..steps])))
        {
            steps--;
        }

        return (string.Join('.', path[..steps]), path[steps..]);
    }

    private static bool Is(string step, string key) => step.Equals(key, StringComparison.OrdinalIgnoreCase);

    private Mapping InMethods(YamlValue old, string[] path)
    {
        var methods = old is Sequence ? MethodKeys.ToMapping(old) : old;
        var (step, rest) = FirstName(path, text => MethodKeys.Find(text, MethodKeys.NamesIn(methods)) is not null);
        string NameOf(string text) => MethodKeys.Find(text, MethodKeys.NamesIn(methods)) ?? text;
        var name = methods.Entries.Select(entry => entry.Key.Text).FirstOrDefault(given => NameOf(given) == NameOf(step)) ?? step;

        // Values are set in the same way whether or not the entry has keys.
        var entry = methods.Find(name);
        var isOfValues = rest is [] ? !MethodEntryType.HasKeys(Value) : GridKeys.Names.Any(key => Is(rest[0], key));
        if (isOfValues && MethodEntryType.HasKeys(entry))
        {
            return methods.With(name, entry!.With(MethodEntryType.Values, InGrid(entry.Find(MethodEntryType.Values), rest)));
        }

        if (isOfValues)
        {
            return methods.With(name, InGrid(entry, rest));
        }

        // A number is a position in a list of values.
        var isPosition = rest.Length > 0 && int.TryParse(rest[0], out _);
        return methods.With(name, Replace(entry is null || isPosition ? entry : MethodEntryType.WithKeys(entry), rest));
    }

    /// <summary>Ends that a user gives are never moved, even where they replace those of a stored default grid.</summary>
    private YamlValue InGrid(YamlValue? grid, string[] path)
    {
        var setsEnds = path.Length > 0 && (Is(path[0], "log") || Is(path[0], "linear"));
        var isStored = grid is Mapping { Location.IsWrittenByTool: true };
        return Replace(setsEnds && isStored ? grid!.With(GridKeys.FollowsWeights.Name, null) : grid, path);
    }

    /// <summary>A dataset goes by whatever name it has: its own, its file's, its generator's or the catalog's.</summary>
    private Sequence InDatasets(Sequence datasets, string[] path, IReadOnlyList<KnownName> catalog)
    {
        KnownName NameOf(YamlValue entry) =>
            DatasetKeys.OwnName(entry)
            ?? catalog.FirstOrDefault(known => known.Name == KnownName.Find(entry.Text, catalog))
            ?? new KnownName(entry.Text, null);
        var names = datasets.Items.Select(NameOf).ToList();
        var (step, rest) = FirstName(path, text => KnownName.Find(text, names) is not null);

        // A number is a position, unless some entry's own `name` is that number.
        var isPosition = int.TryParse(step, out _);
        var index = isPosition ? -1 : names.FindIndex(known => known.Name == KnownName.Find(step, names));
        var items = datasets.Items.ToList();
        index = index >= 0 ? index : IndexOf(items, step, names.Select(known => known.Name));
        items[index] = Replace(DatasetKeys.WithKeys(items[index]), rest);
        return datasets with { Values = items };
    }

    /// <summary>A copy of the old value, if there is one, with this one at the end of the path.</summary>
    private YamlValue Replace(YamlValue? old, string[] path)
    {
        if (path.Length == 0)
        {
            return Value;
        }

        if (old is Sequence list)
        {
            var items = list.Items.ToList();
            List<string> names = [.. items.Select(item => item.Find("name")?.Text).OfType<string>()];
            var (step, inItem) = FirstName(path, names.Contains);
            var index = IndexOf(items, step, names);
            items[index] = Replace(items[index], inItem);
            return list with { Values = items };
        }

        var mapping = old as Mapping ?? new Mapping(Value.Location, []);
        var (key, rest) = FirstName(path, name => mapping.Find(name) is not null);
        if (rest is not [] || Value is not Scalar { IsEmpty: true })
        {
            return mapping.With(key, Replace(mapping.Find(key), rest));
        }

        var others = mapping.Entries.Count == 0 ? "" : Suggestion.For(key, mapping.Entries.Select(entry => entry.Key.Text));
        BadInputException.ThrowUnless(mapping.Find(key) is not null, $"{Source}: there is no '{key}' to remove.{others}");
        return mapping.With(key, null);
    }

    /// <summary>An entry of a list goes by its name, or by its position from 0.</summary>
    private int IndexOf(List<YamlValue> items, string step, IEnumerable<string> names)
    {
        var named = items.FindIndex(item => item.Find("name")?.Text == step);
        if (named >= 0)
        {
            return named;
        }

        var suggestion = names.Any() ? Suggestion.For(step, names.Distinct()) : "";
        BadInputException.ThrowUnless(
            int.TryParse(step, out var position) && position >= 0 && position < items.Count,
            $"{Source}: the list has no entry '{step}'.{suggestion} "
                + $"Use an entry's name, or its position from 0 to {items.Count - 1}."
        );
        return position;
    }
}
