using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>A key that the experiment would ignore.</summary>
/// <param name="Name">The key's name.</param>
/// <param name="Value">Its value in the manifest.</param>
/// <param name="Reason">Why it has no effect, to follow "as".</param>
/// <param name="Cause">Where the setting stands that leaves it without effect.</param>
internal sealed record IdleKey(string Name, YamlValue Value, string Reason, SourceLocation Cause)
{
    public string Remedy { get; init; } = "Remove it.";

    /// <summary>
    /// A default is no mistake. Nor is a key of the file that an option has made idle, as <c>--set clusterer=ward</c> does
    /// with <c>starts</c>.
    /// </summary>
    private bool IsMistake => Value.Location.IsOption || !(Value.Location.IsWrittenByTool || Cause.IsOption);

    /// <summary>Refuses those that a user meant to have an effect, and returns the manifest without any of them.</summary>
    public static YamlValue RemoveAll(List<IdleKey> idle, YamlValue root, Problems problems)
    {
        foreach (var key in idle.Where(key => key.IsMistake))
        {
            problems.Add(key.Value.Location, $"`{key.Name}` has no effect, as {key.Reason}. {key.Remedy}");
        }

        return root.Without(idle.Select(key => key.Value).ToHashSet<object>(ReferenceEqualityComparer.Instance));
    }
}
