using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Weighs the ways in which a table could be a matrix.</summary>
internal sealed class MatrixSearch(RawGraph raw, Table table)
{
    private readonly ReadOptions options = raw.Options;

    /// <summary>Null if it is none.</summary>
    public TextMatrix? Find()
    {
        if (table.Rows.Count > 2 * (table.WrittenWidth + Table.Preamble))
        {
            return null;
        }

        var rows = WithUpperHalfAligned(table.Rows);
        var byNames = options.Header == false ? null : MatrixByNames.Find(rows);
        var byShape = ByShape(rows);
        if (byNames is null)
        {
            return byShape is { Header: null } or null ? WithBlankRowsAndColumns(byShape) : byShape;
        }

        if (byNames.Header!.Fields.All(Cells.IsValue) && options.Header is null)
        {
            return WhereNamesAreNumbers(byNames, byShape);
        }

        // A name that is misspelt on one side leaves a row and a column over.
        return byShape is { Header: not null, IsSymmetric: true } && byShape.Size > byNames.Size ? byShape : byNames;
    }

    private TextMatrix? ByShape(List<Row> rows)
    {
        var width = rows.Where(Cells.AreData).Select(row => row.Fields.Length).DefaultIfEmpty().Max();
        List<TextMatrix> found = [.. new MatrixByShape(rows, width, options).Candidates()];

        // The last column of a lower half is empty, but for its name.
        var wider = new MatrixByShape(rows, width + 1, options).Candidates();
        found.AddRange(wider.Where(matrix => matrix.IsHalf && matrix.NameColumn == 0));
        if (options.Header == true)
        {
            found.RemoveAll(matrix => matrix.Header is null);
        }

        return found.Find(matrix => matrix.Size > 2 && matrix.IsSymmetric)
            ?? found.Find(matrix => matrix.HasUsualDiagonal)
            ?? found.FirstOrDefault();
    }

    /// <summary>A half without its diagonal has a blank row and a blank column, which belong to it.</summary>
    private TextMatrix? WithBlankRowsAndColumns(TextMatrix? compact)
    {
        if (compact is { Size: > 2, IsSymmetric: true, IsHalf: false })
        {
            return compact;
        }

        var whole = new MatrixByShape(table.Written, table.WrittenWidth, options)
            .Candidates()
            .FirstOrDefault(matrix => matrix.Size != compact?.Size && matrix.IsHalf && HasBlankDiagonalOnly(matrix));
        if (whole is not null && compact is { IsHalf: true, HasUsualDiagonal: true } && options.Format != GraphFormat.Matrix)
        {
            throw raw.File.Error(
                $"this half matrix could have {compact.Size} nodes and its diagonal, or {whole.Size} nodes and a blank row. "
                    + "Save the whole matrix, or add the nodes' names."
            );
        }

        return whole ?? compact;
    }

    private static bool HasBlankDiagonalOnly(TextMatrix matrix) =>
        matrix.Nodes.All(node =>
            matrix[node, node] == "" && matrix.Nodes.Any(other => matrix[node, other] != "" || matrix[other, node] != "")
        );

    /// <summary>The first row of any symmetric matrix is also its first column, just as names would be.</summary>
    private TextMatrix? WhereNamesAreNumbers(TextMatrix named, TextMatrix? bare)
    {
        var header = named.Header!;
        string[] names = [.. named.Columns.Select(column => header[column])];
        if (named.NameColumn != 0 || !Cells.CouldBeIds(names) || (bare is not null && MatchedByChance(named, bare)))
        {
            return bare;
        }

        var hasCorner = !Cells.IsAbsent(header[0]);
        if (bare is not { Header: null, NameColumn: null })
        {
            return hasCorner && named.Size < 3 ? bare : named;
        }

        var largest = named.Rows.Max(row => row.Fields.Skip(1).Select(Cells.Roughly).DefaultIfEmpty().Max());
        var looksLikeIds = Words.Count(names) || names.All(name => Cells.Roughly(name) > largest);
        if (!hasCorner && (looksLikeIds || !bare.IsSymmetric))
        {
            return named;
        }

        // The distances along a path start with 0, 1, 2…, and go on with 1, 0, 1….
        var isPath = bare.Nodes.Skip(1).All(node => bare[1, node] == bare[0, node - 1]);
        if (hasCorner && (named.Size < 4 || !looksLikeIds || isPath))
        {
            return bare;
        }

        const string Doubt = "the first row and column could be the nodes' numbers, or the first node's weights.";
        throw raw.File.Error(header.Line, $"{Doubt} {Wording.AskIfHeader}");
    }

    /// <summary>Some weights in the first row may also be in the first column, while the whole is plainly a larger matrix.</summary>
    private static bool MatchedByChance(TextMatrix named, TextMatrix bare)
    {
        if (bare.Header is null)
        {
            return bare.Size > named.Size + 1 && (bare.LooksLikeAGraph || bare.IsHalf);
        }

        var takesInMore = bare.NameColumn is null || bare.Header.Line < named.Header!.Line;
        return takesInMore && (bare.LooksLikeAGraph || bare.IsHalf);
    }

    /// <summary>An upper half may start every row at the left. Its diagonal, if it has one, tells where they belong.</summary>
    private List<Row> WithUpperHalfAligned(List<Row> rows)
    {
        var last = rows.FindLastIndex(Cells.AreData);
        var names = last >= 0 && rows[last].Fields.Length == 2 ? 1 : 0;
        bool IsStep(int at)
        {
            var values = rows[at].Fields[names..];
            return values.Length == 1 + last - at && values.All(cell => cell != "" && Cells.IsValue(cell));
        }

        var first = last + 1;
        while (first > 0 && IsStep(first - 1))
        {
            first--;
        }

        // The step above may be a header of numbers.
        var diagonal = last < 0 ? "" : rows[last][names];
        if (first < last && rows[first][names] != diagonal && rows[first + 1][names] == diagonal)
        {
            first++;
        }

        if (last - first < 2 || rows.Take(first - 1).Any(row => row.Fields.Length > 2 && Cells.AreData(row)))
        {
            return rows;
        }

        if (Cells.Roughly(diagonal) is not (0 or 1) || rows[first..last].Exists(row => row[names] != diagonal))
        {
            throw raw.File.Error(
                rows[first].Line,
                "each row is one shorter than the last, as in the upper half of a matrix, "
                    + "but no diagonal shows where the rows belong. Save the whole matrix."
            );
        }

        var aligned = new List<Row>(rows);
        for (var at = first; at <= last; at++)
        {
            var fields = rows[at].Fields;
            aligned[at] = rows[at] with
            {
                Fields = [.. fields[..names], .. Enumerable.Repeat("", at - first), .. fields[names..]],
            };
        }

        return aligned;
    }
}
