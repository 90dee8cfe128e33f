using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>One entry of <c>methods</c>. Its keys include those that it inherits.</summary>
internal sealed record MethodEntry(MethodGrid Grid, Fields Keys)
{
    /// <summary>The keys of its learner: those of its entry, or else those of the experiment.</summary>
    public Fields In(Fields experiment) => Keys.Over(experiment);
}

/// <summary>
/// What stands after a method's name: just its values, or keys. With the key <c>method</c> it is a variant of a built-in method
/// or of another entry, and has that entry's keys where it gives none of its own.
/// </summary>
/// <param name="name">The entry's name.</param>
/// <param name="methods">All the entries.</param>
internal sealed class MethodEntryType(string name, YamlValue methods) : SettingType<MethodEntry>
{
    public const string Values = "values";

    public static Key<string?> Label { get; } = Key.Optional("label", Types.Text, "Its name in tables and figures.");

    public static Key<string?> Colour { get; } =
        Key.Optional("colour", Types.Colour, "Its colour in all the figures of the run.") with { Aliases = ["color"] };

    public static Key<string?> VariantOf { get; } =
        Key.Optional("method", MethodKeys.Name, "The built-in method, or the other entry, of which this is a variant.");

    public override string Expected => "values, or keys";

    /// <summary>Whether an entry, even before it is checked, has keys, and not just values.</summary>
    public static bool HasKeys(YamlValue? entry) =>
        entry is Mapping && (ExternalKeys.IsExternal(entry) || IsVariant(entry) || !HasKeyOfGrid(entry));

    public static bool IsVariant(YamlValue entry) => entry.Find(VariantOf.Name) is not null;

    /// <summary>The same entry in the form that has keys.</summary>
    public static YamlValue WithKeys(YamlValue entry) =>
        HasKeys(entry) ? entry : new Mapping(entry.Location, []).With(Values, entry);

    /// <summary>An editor cannot know what an entry inherits, so it is offered every key.</summary>
    public static JsonObject SchemaOfKeys(Key[] learnerKeys) =>
        Types.FieldsOf([VariantOf, .. ExternalKeys.All, .. WithoutDefaults(learnerKeys)]).Schema();

    public override bool HasForm(YamlValue value) => true;

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var learnerKeys = WithoutDefaults(scope.LearnerKeys);
        var hasOtherKeys = HasKeys(value) || learnerKeys.Concat([Label, Colour]).Any(key => value.Find(key.Name) is not null);
        if (hasOtherKeys && HasKeyOfGrid(value))
        {
            scope.Problems.Add(
                value.Location,
                $"beside other keys, a grid goes under `{Values}`, as in {Values}: {{ log: [1, 10] }}."
            );
            return value;
        }

        if (!HasKeys(value) && MethodRegistry.Named(name) is { } builtIn)
        {
            return GridKeys.TypeOf(builtIn).Check(value, scope);
        }

        var before = scope.Problems.Count;
        var all = WithInherited(name, value, scope, heirs: []);
        var resolved = scope.Problems.Count > before ? value : TypeOf(all, learnerKeys).Check(all, scope);
        if (ParentOf(name, value) is not { } parent)
        {
            return resolved;
        }

        // Only its own keys are stored, so that it still follows its parent when a results folder is run with --set.
        var own = new Mapping(value.Location, [.. resolved.Entries.Where(entry => value.Find(entry.Key.Text) is not null)]);
        return own.With(VariantOf.Name, new Scalar(value.Location, parent.Name, IsQuoted: true));
    }

    public override JsonObject Schema() => SchemaOfKeys([]);

    public override MethodEntry Read(YamlValue resolved)
    {
        var all = WithInherited(name, resolved, new Scope(), heirs: []);
        return new MethodEntry(TypeOf(all, learnerKeys: []).Read(all), new Fields(all));
    }

    private static bool HasKeyOfGrid(YamlValue entry) => GridKeys.Names.Any(key => entry.Find(key) is not null);

    /// <summary>Where an entry is silent, the experiment's key counts.</summary>
    private static Key[] WithoutDefaults(IEnumerable<Key> keys) => [.. keys.Select(key => key with { Default = null })];

    /// <summary>It ends with the keys of an external method, or with the name of a built-in one and its values.</summary>
    private YamlValue WithInherited(string entryName, YamlValue entry, Scope scope, string[] heirs)
    {
        var own = WithKeys(entry);
        if (ExternalKeys.IsExternal(own))
        {
            return own;
        }

        if (ParentOf(entryName, own) is not { } parent)
        {
            var written = own.Find(VariantOf.Name) ?? new Scalar(own.Location, entryName);
            var builtIn = MethodRegistry.Find(written.Text);
            if (!MethodKeys.Name.HasForm(written))
            {
                MethodKeys.Name.Check(written, scope);
            }
            else if (builtIn is null)
            {
                var others = methods.Entries.Select(other => other.Key.Text).Where(other => other != entryName);
                scope.Problems.Add(written.Location, MethodKeys.Unknown(written.Text, others));
            }

            var values = own.Find(Values) ?? new Scalar(own.Location, "");
            return own.With(VariantOf.Name, new Scalar(written.Location, builtIn?.Name ?? "")).With(Values, values);
        }

        if (heirs.Contains(parent.Name))
        {
            var circle = string.Join(", ", heirs.SkipWhile(heir => heir != parent.Name).Append(entryName).Order());
            scope.Problems.Add(own.Location, $"{circle} are variants of each other. Let one of them name a built-in method.");
            return own;
        }

        var inherited = WithInherited(parent.Name, parent.Entry, scope, [.. heirs, entryName]);
        return Overlaid(inherited.With(Label.Name, null).With(Colour.Name, null), own.With(VariantOf.Name, null));
    }

    /// <summary>A variant may give some of its parent's parameters, and keep the others.</summary>
    private static Mapping Overlaid(YamlValue inherited, YamlValue own)
    {
        var all = new Mapping(own.Location, inherited.Entries);
        foreach (var (key, value) in own.Entries)
        {
            var isPartial = key.Text.Equals(ExternalKeys.Parameters, StringComparison.OrdinalIgnoreCase) && value is Mapping;
            all = all.With(key.Text, isPartial && all.Find(key.Text) is { } others ? Overlaid(others, value) : value);
        }

        return all;
    }

    /// <summary>The other entry that its <c>method</c> names. Null if that is no entry but itself.</summary>
    private (string Name, YamlValue Entry)? ParentOf(string entryName, YamlValue entry)
    {
        if (ExternalKeys.IsExternal(entry) || entry.Find(VariantOf.Name)?.Text is not { } written)
        {
            return null;
        }

        // Labels do not count, as a variant is often labelled like the method that it varies.
        var others = MethodKeys.EntriesIn(methods).Where(other => other.Known.Name != entryName).ToList();
        var names = others.ConvertAll(other => other.Known with { Printed = null });
        var wanted = KnownName.Find(written, names) ?? MethodRegistry.Find(written)?.Name;
        var parent = others.Find(other => other.Known.Name == wanted);
        return parent.Entry is null ? null : (parent.Known.Name, parent.Entry);
    }

    private SettingType<MethodGrid> TypeOf(YamlValue all, Key[] learnerKeys)
    {
        if (ExternalKeys.IsExternal(all))
        {
            return ExternalKeys.TypeOf(name, learnerKeys);
        }

        var builtIn = MethodRegistry.Get(all.Find(VariantOf.Name)!.Text);
        var values = Key.Required(Values, GridKeys.TypeOf(builtIn), "The values of its parameter.");
        MethodGrid ReadGrid(Fields fields)
        {
            var label = fields.Get(Label) ?? (name == builtIn.Name ? builtIn.Label : name);
            var method = builtIn with { Name = name, Label = label, Colour = fields.Get(Colour) };
            return new MethodGrid(method, fields.Get(values).Axes);
        }

        Key[] keys = [VariantOf with { Type = Types.Text }, values with { Aliases = GridKeys.Names }, Label, Colour];
        return Types.FieldsOf([.. keys, .. learnerKeys]).As(ReadGrid);
    }
}
