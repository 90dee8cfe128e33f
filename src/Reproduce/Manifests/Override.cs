using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests;

/// <summary>One <c>--set KEY=VALUE</c>. The key is a dotted path, which may start with an experiment's name.</summary>
internal sealed record Override(string Source, string[] Path, YamlValue Value)
{
    public static Override Parse(string text)
    {
        var source = $"--set {text}";
        return text.Split('=', 2) is [{ Length: > 0 } key, var value]
            ? new(source, key.Trim().Split('.'), YamlReader.ReadText(value, source))
            : throw new BadInputException($"{source}: expected KEY=VALUE, such as repeats=5 or methods.fe=0.07.");
    }

    public YamlValue ApplyTo(YamlValue root) => Apply(root, Path);

    private YamlValue Apply(YamlValue? old, string[] path)
    {
        if (path is not [var step, .. var rest])
        {
            return Value;
        }

        if (old is not Sequence list)
        {
            return (old as Mapping ?? new Mapping(Value.Place, [])).With(step, Apply(old?.Find(step), rest));
        }

        // An entry of a list goes by its name, or by its position from 0.
        var index = list.Items.ToList().FindIndex(item => item.Find("name")?.Text == step);
        index = index < 0 && int.TryParse(step, out var position) ? position : index;
        return index >= 0 && index < list.Items.Count
            ? list with
            {
                Values = [.. list.Items.Select((item, i) => i == index ? Apply(item, rest) : item)],
            }
            : throw new BadInputException(
                $"{Source}: the list has no entry '{step}'. Use an entry's name, or its position from 0 to {list.Items.Count - 1}."
            );
    }
}
