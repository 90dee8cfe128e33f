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

    /// <summary>A copy of the old value, if there is one, with this one at the end of the path.</summary>
    public YamlValue ApplyTo(YamlValue? old, string[] path)
    {
        if (path.Length == 0)
        {
            return Value;
        }

        if (old is Sequence list)
        {
            var items = list.Items.ToList();
            var index = IndexOf(items, path[0]);
            items[index] = ApplyTo(items[index], path[1..]);
            return list with { Values = items };
        }

        var mapping = old as Mapping ?? new Mapping(Value.Place, []);
        return mapping.With(path[0], ApplyTo(mapping.Find(path[0]), path[1..]));
    }

    /// <summary>An entry of a list goes by its name, or by its position from 0.</summary>
    private int IndexOf(List<YamlValue> items, string step)
    {
        var named = items.FindIndex(item => item.Find("name")?.Text == step);
        if (named >= 0)
        {
            return named;
        }

        BadInputException.ThrowUnless(
            int.TryParse(step, out var position) && position >= 0 && position < items.Count,
            $"{Source}: the list has no entry '{step}'. Use an entry's name, or its position from 0 to {items.Count - 1}."
        );
        return position;
    }
}
