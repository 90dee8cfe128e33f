using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Finds a matrix by the same names standing above its columns and beside its rows, in any order.</summary>
internal static class MatrixByNames
{
    public static TextMatrix? Find(List<Row> rows)
    {
        for (var at = 0; at < Math.Min(Table.Preamble, rows.Count - 2); at++)
        {
            var header = rows[at];
            var below = rows[(at + 1)..];

            // The names come first; or after row numbers, or last, unless a number stands above them.
            int[] later = [1, header.Fields.Length - 1, header.Fields.Length];
            var nameColumns = later.Where(column => !Cells.AreData(header) || !Cells.IsValue(header[column])).Prepend(0);
            var found = nameColumns.Select(column => Match(header, below, column)).FirstOrDefault(matrix => matrix is not null);
            found = WithoutDiagonal(header, below) ?? found;
            if (found is not null || (header.Fields.Length > 2 && Cells.AreData(header)))
            {
                return found;
            }
        }

        return null;
    }

    private static TextMatrix? Match(Row header, List<Row> below, int nameColumn)
    {
        // R, and any table that is set out with blanks, leave out the corner.
        var isRowName = below.Exists(row => AsRWritesIt(row[0]) == AsRWritesIt(header[0]));
        var isNarrower = below.Exists(row => row.Fields.Length > header.Fields.Length);
        var lacksCorner = nameColumn == 0 && header[0] != "" && isRowName && (isNarrower || !Cells.AreData(header));
        if (lacksCorner)
        {
            header = header with { Fields = ["", .. header.Fields] };
        }

        var free = Enumerable
            .Range(0, header.Fields.Length)
            .Where(column => column != nameColumn && header[column] != "")
            .ToList();
        var byExactName = free.ToLookup(column => Spelling.AsSeen(header[column]));
        var byNameInR = free.ToLookup(column => AsRWritesIt(header[column]));
        var rows = new List<Row>();
        var columns = new List<int>();
        var taken = new HashSet<int>();
        foreach (var row in below)
        {
            var exact = byExactName[Spelling.AsSeen(row[nameColumn])];
            int[] candidates = [.. exact.Any() ? exact : byNameInR[AsRWritesIt(row[nameColumn])]];
            if (candidates is [var column] && taken.Add(column))
            {
                rows.Add(row);
                columns.Add(column);
            }
        }

        var matrix = new TextMatrix([.. rows], [.. columns], header, nameColumn);
        var data = below.Count(Cells.AreData);
        var isMost = rows.Count >= 2 && 2 * rows.Count > data && 2 * rows.Count > free.Count;
        var isAll = rows.Count >= data && rows.Count == free.Count;
        var holdsValues = 2 * rows.Count(row => columns.TrueForAll(column => Cells.IsValue(row[column]))) > rows.Count;
        return isMost && holdsValues && (isAll || rows.Count > 2) ? matrix : null;
    }

    /// <summary>As R prints distances: the first node has no row and the last no column, or the other way round.</summary>
    private static TextMatrix? WithoutDiagonal(Row header, List<Row> below)
    {
        var count = below.Count;
        var isSquare = count > 2 && header.Fields.Length - count is 0 or 1;
        if (!isSquare || !below.TrueForAll(row => row.Fields.Skip(1).All(Cells.IsValue)))
        {
            return null;
        }

        var above = header.Fields[^count..];
        var beside = below.ConvertAll(row => row[0]);
        var aligned = header with { Fields = [header.Fields.Length > count ? header[0] : "", .. above] };
        var noRow = new Row(header.Line, []);
        int[] columns = [.. Enumerable.Range(1, count)];
        TextMatrix? matrix = null;
        if (above[1..].SequenceEqual(beside[..^1]))
        {
            matrix = new TextMatrix([noRow, .. below], [.. columns, TextMatrix.NoColumn], aligned, 0);
        }
        else if (above[..^1].SequenceEqual(beside[1..]))
        {
            matrix = new TextMatrix([.. below, noRow], [TextMatrix.NoColumn, .. columns], aligned, 0);
        }

        return matrix is { HasZeroDiagonal: true } ? matrix : null;
    }

    /// <summary>R turns a column's name into an identifier: 101 into X101, and New York into New.York.</summary>
    private static string AsRWritesIt(string name)
    {
        var dotted = string.Concat(Spelling.PlainNumber(name).Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '.'));
        return name == "" || char.IsLetter(name[0]) ? dotted : "X" + dotted;
    }
}
