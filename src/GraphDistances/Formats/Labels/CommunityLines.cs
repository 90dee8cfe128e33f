using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Labels;

/// <summary>A file with the members of one community on each line, as SNAP and many programs write it.</summary>
internal static class CommunityLines
{
    /// <summary>The same as a table of nodes and their communities, numbered from 1. Null if it is no such file.</summary>
    public static Table? AsTable(RawGraph raw, SourceFile file, Table table)
    {
        bool IsNode(string name) => raw.Find(name) is not null;
        var rows = table.Rows.SkipWhile(row => 2 * row.Fields.Count(IsNode) < row.Fields.Length).ToList();
        if (rows.Count < 2 || !rows.Exists(row => row.Fields.Length > 2) || rows.Exists(row => HasRepeats(row.Fields)))
        {
            return null;
        }

        // In a table of nodes, few values follow the first column, or every row is as wide as the others.
        var later = rows.SelectMany(row => row.Fields.Skip(1)).ToList();
        var members = later.Where(IsNode).ToHashSet();
        var isRagged = rows.Exists(row => row.Fields.Length != rows[0].Fields.Length);
        if (members.Count <= rows.Count || 2 * later.Count(IsNode) < later.Count || (!isRagged && HasRepeats(later)))
        {
            return null;
        }

        // A line may start with its community's name or number.
        var starts = rows.ConvertAll(row => row[0]);
        var others = starts.Count(start => !IsNode(start) || members.Contains(start));
        var isNamed = !starts.Exists(IsNode) || (Words.Count(starts) && others > 0);
        if (isNamed && others < rows.Count)
        {
            const string Doubt = "each line is a community, but may start with a member or with its own number.";
            throw file.Error(rows[0].Line, $"{Doubt} Give two columns, node and class.");
        }

        raw.Notes.Add($"each line of {Path.GetFileName(file.Name)} read as a community");
        var memberships = new Dictionary<string, Row>();
        foreach (var (number, row) in rows.Index())
        {
            foreach (var node in row.Fields.Skip(isNamed ? 1 : 0))
            {
                var earlier = memberships.GetValueOrDefault(node)?[1];
                memberships[node] = new Row(row.Line, [node, $"{earlier} {number + 1}".Trim()]);
            }
        }

        return new Table([new Row(0, ["node", "class"]), .. memberships.Values], 2);
    }

    private static bool HasRepeats(IReadOnlyCollection<string> names) => names.Distinct().Count() < names.Count;
}
