namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>A graph as the cells of a table, laid out as people and programs do.</summary>
public static class TableLayouts
{
    public static List<List<string>> EdgeList(Sample graph)
    {
        var edges = graph.Chance(0.15)
            ? [.. graph.Edges, .. graph.Edges.Select(edge => (edge.To, edge.From, edge.Weight))]
            : graph.Edges;
        var hasFloatTargets =
            graph.Chance(0.1)
            && graph.Names[0].All(char.IsAsciiDigit)
            && graph.Edges.Exists(edge => graph.Edges.Exists(other => other.From == edge.To));
        var rows = edges.ConvertAll(edge =>
            (List<string>)
                [
                    graph.Names[edge.From],
                    graph.Names[edge.To] + (hasFloatTargets ? ".0" : ""),
                    .. graph.IsWeighted ? [Sample.Text(edge.Weight)] : Array.Empty<string>(),
                ]
        );
        if (graph.Chance(0.4))
        {
            return WithoutHeader(graph, rows);
        }

        var titles = graph.Pick(
            "source target weight",
            "From To Weight",
            "node1 node2 value",
            "u v weight",
            "V1 V2 V3",
            "X1 X2 X3",
            "person friend weight",
            "0 1 2"
        );
        rows.Insert(0, [.. titles.Split(' ').Take(rows[0].Count)]);
        if (graph.Chance(0.2) && char.IsLetter(titles[^1]))
        {
            AddColumn(rows, rows[0].Count, "remark", _ => graph.Pick("new", "old"));
        }

        // Without its index, the header that pandas makes up is a valid edge.
        if (graph.Chance(0.4) || titles[0] == '0')
        {
            AddRowNumbers(graph, rows, mayLackCorner: titles[0] != '0');
        }

        return rows;
    }

    /// <summary>Layouts whose first reading is wrong, so that a refusal has advice to give.</summary>
    public static List<List<string>> Awkward(Sample graph)
    {
        var habit = graph.Pick("time", "along rows", "id1", "hashtags", "breaks", "scores", "kind");
        if (habit == "id1")
        {
            graph.Rename(node => $"id{node + 1}");
            var values = graph.Nodes.Select(row => graph.Nodes.Select(column => Sample.Text(graph.Matrix[row, column])).ToList());
            return [[.. graph.Names], .. values];
        }

        if (habit == "hashtags")
        {
            graph.Rename(node => graph.Chance(0.3) ? $"#topic{node}" : $"@user{node}");
        }

        var rows = graph.Edges.ConvertAll(edge =>
            (List<string>)[graph.Names[edge.From], graph.Names[edge.To], Sample.Text(edge.Weight)]
        );
        rows.ForEach(row => row.RemoveRange(2, graph.IsWeighted ? 0 : 1));
        if (habit == "along rows")
        {
            return [.. Enumerable.Range(0, rows[0].Count).Select(column => rows.ConvertAll(row => row[column]))];
        }

        if (habit is "time" or "kind")
        {
            // Each pair meets again, named the other way round. A few edges of a tree would also be a two-mode graph.
            rows.AddRange(rows.ConvertAll(row => (List<string>)[row[1], row[0], .. row[2..]]));
        }

        if (habit == "time")
        {
            return [.. rows.Select((row, at) => (List<string>)[Sample.Text(28_820 + (at / 3 * 20)), .. row])];
        }

        string[] header = habit switch
        {
            "kind" => ["one", "other", "weight"],
            "scores" => ["source", "target", "score"],
            _ => ["source", "target", "weight"],
        };
        rows.Insert(0, [.. header.Take(rows[0].Count)]);
        if (habit is "breaks" or "kind")
        {
            var texts = habit == "kind" ? ["friend", "rival"] : new[] { "none", "met twice,\nonce abroad", "see\n\n# 2" };
            AddColumn(rows, habit == "kind" ? 1 : rows[0].Count, "remark", _ => graph.Pick(texts));
        }

        return rows;
    }

    public static List<List<string>> Matrix(Sample graph)
    {
        var hasNamesAbove = graph.Chance(0.6);
        var hasNamesBeside = graph.Chance(hasNamesAbove ? 0.8 : 0.2);
        if (!hasNamesAbove && !hasNamesBeside)
        {
            graph.NumberFromOne();
        }

        var half = graph.Pick(0, 0, 0, 1, -1);
        var isTruth = !graph.IsWeighted && graph.Chance(0.2);
        var zero = isTruth ? "FALSE" : graph.Pick("0", "0", "0.0", "", "NA");
        var diagonal = graph.Pick(zero, zero, "0", "NA");
        var otherHalf = graph.Pick("", "", "NA");
        string Cell(int row, int column)
        {
            if (row == column || Math.Sign(row - column) == half)
            {
                return row == column ? diagonal : otherHalf;
            }

            var weight = graph.Matrix[row, column];
            return weight == 0 ? zero : (isTruth ? "TRUE" : Sample.Text(weight));
        }

        var rows = graph.Nodes.Select(row => graph.Nodes.Select(column => Cell(row, column)).ToList()).ToList();
        var hasTotals = hasNamesAbove && hasNamesBeside && half == 0 && !isTruth && graph.Chance(0.3);
        List<string> names = [.. graph.Names];
        if (hasTotals)
        {
            var sums = graph.Nodes.Select(row => Math.Round(graph.Nodes.Sum(column => graph.Matrix[row, column]), 2)).ToList();
            rows.ForEach(row => row.Add(Sample.Text(sums[rows.IndexOf(row)])));
            rows.Add([.. sums.Append(Math.Round(sums.Sum(), 2)).Select(Sample.Text)]);
            names.Add(graph.Pick("Total", "All", "Sum"));
        }

        if (hasNamesBeside)
        {
            rows = [.. rows.Select((row, at) => (List<string>)[names[at], .. row])];
        }

        if (hasNamesAbove)
        {
            string[] corner = hasNamesBeside && graph.Chance(0.8) ? [graph.Pick("", "", "id", "node")] : [];
            rows.Insert(0, [.. corner, .. names]);
        }

        return rows;
    }

    private static List<List<string>> WithoutHeader(Sample graph, List<List<string>> rows)
    {
        var nodes = Sample.Text(graph.Size);
        var edges = Sample.Text(graph.Edges.Count);
        if (graph.Chance(0.3))
        {
            rows.Insert(0, graph.Pick<List<string>>([nodes, edges], [nodes, nodes, edges], [nodes]));
        }

        return rows;
    }

    private static void AddRowNumbers(Sample graph, List<List<string>> rows, bool mayLackCorner)
    {
        var first = graph.Pick(0, 1);
        AddColumn(rows, 0, mayLackCorner ? graph.Pick("", "", "X", "Unnamed: 0") : "", at => Sample.Text(first + at));
        if (mayLackCorner && first == 1 && graph.Chance(0.4))
        {
            rows[0].RemoveAt(0);
        }
    }

    private static void AddColumn(List<List<string>> rows, int place, string title, Func<int, string> cell)
    {
        foreach (var (at, row) in rows.Index())
        {
            row.Insert(place, at == 0 ? title : cell(at - 1));
        }
    }
}
