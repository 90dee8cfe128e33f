namespace Reproduce.Reports.Comparison;

/// <summary>Something that reads differently in the two runs. Null stands for absent.</summary>
internal sealed record Change(string? Experiment, string What, string? A, string? B)
{
    public static Change OnlyIn(string experiment, string what, bool isInA) =>
        isInA ? new(experiment, what, "present", null) : new(experiment, what, null, "present");

    /// <summary>The names whose values are not the same in both lists.</summary>
    public static IEnumerable<Change> Between(
        string? experiment,
        IEnumerable<(string Name, string Value)> a,
        IEnumerable<(string Name, string Value)> b
    )
    {
        var first = a.ToLookup(fact => fact.Name, fact => fact.Value);
        var second = b.ToLookup(fact => fact.Name, fact => fact.Value);
        var names = first.Concat(second).Select(fact => fact.Key).Distinct();
        return names
            .Select(name => new Change(experiment, name, first[name].FirstOrDefault(), second[name].FirstOrDefault()))
            .Where(change => change.A != change.B);
    }
}
