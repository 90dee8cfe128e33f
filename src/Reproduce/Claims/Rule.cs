using Reproduce.Manifests;
using Reproduce.Methods;

namespace Reproduce.Claims;

/// <summary>A way to judge published results. Rules are fixed before a run, and published numbers feed nothing else.</summary>
internal sealed record Rule(string Name, Key[] Keys, Func<Statement, IEnumerable<Claim>> Judge)
{
    public static Key Dataset { get; } =
        new("dataset", Shape.Text, "The dataset's name. It may be left out where the experiment has only one.");

    public static Key Rate { get; } = new("rate", Shape.Between(0, 1), "The labelling rate, in a nearest-neighbour experiment.");

    public static Shape Methods { get; } =
        Shape.ListOf(Shape.Choice("method", [.. MethodRegistry.All.Select(method => method.Name)]));

    public static Shape ByMethod(Shape value) =>
        Key.Named("method", "", [.. MethodRegistry.All.Select(method => new Key(method.Name, value, ""))]) with
        {
            Schema = () =>
                new()
                {
                    ["type"] = "object",
                    ["propertyNames"] = Methods.Schema()["items"]!.DeepClone(),
                    ["additionalProperties"] = value.Schema(),
                },
        };

    public static Key Published(Shape shape, string help) => Key.Required("published", shape, help);

    /// <summary>The shape of a manifest's <c>claims</c>, for a kind that supports these rules.</summary>
    public static Shape ListShape(IEnumerable<Rule> rules)
    {
        var name = Key.Required("name", Shape.Text, "Where the result was published, such as Table 2.");
        return Shape.ListOf(
            Key.Tagged("rule", "How the claim is judged.", [.. rules.Select(rule => (rule.Name, (Key[])[name, .. rule.Keys]))]),
            0
        );
    }
}
