using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>The nodes' classes, from an attribute, a variable or a second file.</summary>
internal static class NodeLabels
{
    /// <summary>By node; null for a node that has none.</summary>
    public static string?[] Of(RawGraph raw)
    {
        var found = Find(raw).ToDictionary(pair => pair.Key, pair => Accents.Compose(pair.Value.Trim()));
        var noClass = NoClass.Among([.. found.Values], raw);
        var labels = new string?[raw.Names.Count];
        foreach (var (node, text) in found)
        {
            labels[node] = noClass.Contains(text) ? null : text;
        }

        if (Spelling.OfOneNumber([.. labels.OfType<string>().Distinct()]) is { } spellings)
        {
            raw.Notes.Add($"'{spellings.One}' and '{spellings.Other}' read as the same class");
            labels = Array.ConvertAll(labels, label => label is null ? null : Spelling.PlainNumber(label));
        }

        if (!raw.HasStatedLabels)
        {
            RefuseNames(raw, labels);
        }

        return WithLookalikesSettled(raw, labels);
    }

    private static Dictionary<int, string> Find(RawGraph raw)
    {
        if (raw.Options.LabelsFile is { } path)
        {
            return LabelsFile.Read(raw, SourceFile.Open(path));
        }

        if (raw.Options.Labels is not { } name)
        {
            return [];
        }

        var remedy =
            raw.Attributes.Count > 0
                ? $"Choose from: {string.Join(", ", raw.Attributes.Keys)}."
                : "Name a table of nodes and classes with `labels-file`.";
        return raw.Attributes.GetValueOrDefault(name)
            ?? throw raw.File.Error($"the nodes have no '{name}' to take labels from. {remedy}");
    }

    /// <summary>Classes that are merged take the spelling that comes first.</summary>
    private static string?[] WithLookalikesSettled(RawGraph raw, string?[] labels)
    {
        List<string> classes = [.. labels.OfType<string>().Distinct()];
        if (raw.Options.MergeLookalikeClasses == false || LookalikeNames.Find(classes) is not var (one, other))
        {
            return labels;
        }

        if (raw.Options.MergeLookalikeClasses is null)
        {
            throw raw.LabelsError(
                $"{Wording.Quote(one)} and {Wording.Quote(other)} could be one class or two. "
                    + "Say which with `lookalike-classes: same`, or `lookalike-classes: different`."
            );
        }

        var spellings = classes.ToLookup(LookalikeNames.Likeness);
        return Array.ConvertAll(labels, label => label is null ? null : spellings[LookalikeNames.Likeness(label)].First());
    }

    /// <summary>With a class for each node, every clustering would be perfect.</summary>
    private static void RefuseNames(RawGraph raw, string?[] labels)
    {
        List<string> given = [.. labels.OfType<string>()];
        List<string> classes = [.. given.Distinct()];
        var areFewSeeds = 2 * given.Count <= labels.Length;
        if (classes.Count <= 3 || 4 * classes.Count <= 3 * given.Count || areFewSeeds)
        {
            return;
        }

        var choices = raw.Options.LabelsFile is null ? $"; the nodes have: {Wording.List(raw.Attributes.Keys)}" : "";
        throw raw.LabelsError(
            $"the labels make {classes.Count:N0} classes of {given.Count:N0} nodes "
                + $"({Wording.Quote(classes[0])}, {Wording.Quote(classes[1])}…), so they are names or measurements. "
                + $"Name the attribute that holds the classes with `labels`, or their column beside `labels-file`{choices}."
        );
    }
}
