using System.Text.Json.Nodes;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>The keys that list a kind's parts, and the overrides for those.</summary>
internal sealed record PartKeys(Key<string[]> Manifests, Key<string[]> Overrides);

/// <summary>What the manifests of one kind may say, and how that becomes the kind's settings.</summary>
/// <param name="name">The value of <c>kind</c>.</param>
/// <param name="summary">What it measures, for <c>reproduce list</c>.</param>
/// <param name="keys">Its keys, beyond those of every kind.</param>
/// <param name="rules">The rules that its claims may use.</param>
internal abstract class KindKeys(string name, string summary, Key[] keys, RuleKeys[] rules)
{
    public const string Claims = "claims";

    private readonly TaggedType claimType = RuleKeys.EntryType(rules);

    public string Name => name;

    /// <summary>For a kind that has two names, the same under both.</summary>
    public virtual string MainName => name;

    public string Summary => summary;

    public Key[] OwnKeys => keys;

    /// <summary>Those that give a dataset, or a list of them.</summary>
    public Key[] KeysOfGraphs => Array.FindAll(keys, key => key == CommonKeys.Datasets || key.Type == DatasetKeys.Type);

    public RuleKeys[] Rules => rules;

    public Key[] AllKeys =>
        rules.Length == 0 ? [.. CommonKeys.OfEveryKind, .. keys] : [.. CommonKeys.OfEveryKind, .. keys, ClaimsKey];

    private Key<Fields[]?> ClaimsKey =>
        field ??= Key.Optional(Claims, Types.ListOf(claimType, 0), "Published results to compare with.");

    public abstract KindSettings Read(Fields fields, CommonSettings common);

    /// <summary>Those of its keys that a method's entry may override. They reach the cache key through the learner.</summary>
    public virtual Key[] LearnerKeys => [];

    /// <summary>What a method may give in the place of a matrix, if anything: clusters or classes.</summary>
    public virtual Returns? TakesResult => null;

    /// <summary>Whether a dataset may be a family, whose draws then take the place of the repeats.</summary>
    public virtual bool TakesFamilies => false;

    /// <summary>Whether a graph may have several components.</summary>
    public virtual bool TakesComponents => false;

    /// <summary>Whether it makes use of a graph's two sides.</summary>
    public virtual bool TakesTwoModes => false;

    public virtual bool TakesDirected => true;

    /// <summary>Null unless the kind runs other manifests, which are then its parts.</summary>
    public virtual PartKeys? PartKeys => null;

    /// <summary>The manifest, with the defaults that depend on its other keys.</summary>
    public virtual Fields Completed(Fields fields, Problems problems) => fields;

    /// <summary>Checks that involve several keys. They run when each key is valid by itself.</summary>
    public virtual void Check(Fields fields, CommonSettings common, Problems problems) { }

    /// <summary>The keys that this manifest has, and that its experiment would ignore.</summary>
    public List<IdleKey> AllIdleKeys(Fields fields)
    {
        var graphs = TakesTwoModes ? [] : KeysOfGraphs.SelectMany(fields.Inside);
        const string Reason = "only a link prediction uses it";
        return [.. IdleKeys(fields), .. graphs.SelectMany(graph => graph.Idle(DatasetKeys.TwoMode, Reason, fields.Location))];
    }

    /// <summary>Those that depend on the kind's own keys.</summary>
    protected virtual IEnumerable<IdleKey> IdleKeys(Fields fields)
    {
        var datasets = fields.Inside(CommonKeys.Datasets);
        return [.. DatasetKeys.IdleSplits(datasets, fields.Location), .. FamilyType.IdleTuningDraws(datasets, fields.Location)];
    }

    public Fields[] ClaimEntries(Fields fields) => fields.Get(ClaimsKey) ?? [];

    public PublishedResult[] ReadClaims(Fields fields) =>
        [.. ClaimEntries(fields).SelectMany(entry => RuleOf(entry).Read(entry))];

    protected RuleKeys RuleOf(Fields claim) => rules.First(rule => rule.Name == claim.Get(claimType.Tag));
}

/// <summary>All that a manifest may hold: its kind, and then the keys of that kind.</summary>
internal sealed class ManifestKeys(IReadOnlyList<KindKeys> kinds)
{
    public TaggedType Type { get; } =
        new("kind", "The kind of experiment; `reproduce list` shows them.", [.. kinds.Select(kind => (kind.Name, kind.AllKeys))]);

    public Key[] AllLearnerKeys => [.. kinds.SelectMany(kind => kind.LearnerKeys)];

    public KindKeys Of(string kind) => kinds.First(one => one.Name == kind);

    /// <summary>Null if the manifest names none that is known.</summary>
    public KindKeys? KindOf(YamlValue root) =>
        kinds.FirstOrDefault(kind => kind.Name.Equals(root.Find(Type.Tag.Name)?.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>The JSON Schema. The large parts that every kind repeats are written once.</summary>
    public JsonObject Schema()
    {
        var schema = Type.Schema();
        var definitions = new JsonObject { [MethodKeys.EntryDefinition] = MethodEntryType.SchemaOfKeys(AllLearnerKeys) };
        Key[] shared = [.. CommonKeys.OfEveryKind, CommonKeys.Methods, CommonKeys.Datasets];
        foreach (var kind in schema["allOf"]!.AsArray())
        {
            var properties = kind!["then"]!["properties"]!.AsObject();
            foreach (var key in shared.Where(key => properties.ContainsKey(key.Name)))
            {
                definitions[key.Name] = key.Schema();
                properties[key.Name] = new JsonObject { ["$ref"] = $"#/definitions/{key.Name}" };
            }
        }

        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "A Reproduce manifest");
        schema["definitions"] = definitions;
        return schema;
    }
}
