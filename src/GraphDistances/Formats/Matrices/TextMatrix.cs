using GraphDistances.Formats.Text;

namespace GraphDistances.Formats.Matrices;

/// <summary>Where a square matrix stands in a table.</summary>
/// <param name="Rows">Each node's row.</param>
/// <param name="Columns">Each node's column.</param>
/// <param name="Header">The row above, with each name over its column.</param>
/// <param name="NameColumn">The column that names the rows.</param>
internal sealed record TextMatrix(Row[] Rows, int[] Columns, Row? Header, int? NameColumn)
{
    /// <summary>Stands for the column that a half matrix leaves out.</summary>
    public const int NoColumn = int.MaxValue;

    /// <summary>Totals are often rounded.</summary>
    private const double TotalsTolerance = 0.01;

    public int Size => Rows.Length;

    public IEnumerable<int> Nodes => Enumerable.Range(0, Size);

    public bool IsSymmetric => Pairs.All(pair => AreAlike(this[pair.Row, pair.Column], this[pair.Column, pair.Row]));

    /// <summary>Whether one side of the diagonal is left blank.</summary>
    public bool IsHalf =>
        Pairs.All(pair => Cells.IsAbsent(this[pair.Row, pair.Column]))
        || Pairs.All(pair => Cells.IsAbsent(this[pair.Column, pair.Row]));

    public bool HasZeroDiagonal => Nodes.All(node => Cells.Roughly(this[node, node]) == 0);

    /// <summary>Zeros, or the ones of correlations and similarities, which are less elsewhere.</summary>
    public bool HasUsualDiagonal =>
        HasZeroDiagonal
        || (
            Nodes.All(node => Cells.Roughly(this[node, node]) == 1)
            && Pairs.Any(pair =>
                !double.IsInteger(Cells.Roughly(this[pair.Row, pair.Column]) + Cells.Roughly(this[pair.Column, pair.Row]))
            )
        );

    /// <summary>What any other table of numbers is only by chance.</summary>
    public bool LooksLikeAGraph => HasZeroDiagonal || (Size > 2 && IsSymmetric);

    /// <summary>Whether the last row and column hold the sums of the others, and their corner the sum of all.</summary>
    public bool EndsInTotals
    {
        get
        {
            var last = Size - 1;
            var others = Enumerable.Range(0, last);
            var hasCorner = Cells.Roughly(this[last, last]) > 0;
            var isNamed = NameColumn is { } names && Words.IsTotal(Rows[last][names]);
            return Size > 2
                && (isNamed || (hasCorner && IsSum(this[last, last], others.Select(node => this[last, node]))))
                && others.All(column => IsSum(this[last, column], others.Select(row => this[row, column])))
                && others.All(row => IsSum(this[row, last], others.Select(column => this[row, column])));
        }
    }

    /// <summary>The places below the diagonal.</summary>
    private IEnumerable<(int Row, int Column)> Pairs =>
        Nodes.SelectMany(row => Enumerable.Range(0, row).Select(column => (row, column)));

    public string this[int row, int column] => Rows[row][Columns[column]];

    public static bool IsSum(string total, IEnumerable<string> cells)
    {
        var sum = cells.Sum(Cells.Roughly);
        return Math.Abs(Cells.Roughly(total) - sum) <= TotalsTolerance * sum;
    }

    public TextMatrix Only(Range nodes) => this with { Rows = Rows[nodes], Columns = Columns[nodes] };

    /// <summary>Null if neither the rows nor the columns have names.</summary>
    public string? NameOf(int node)
    {
        var beside = NameColumn is { } column ? Rows[node][column] : "";
        return beside == "" ? Header?[Columns[node]] : beside;
    }

    private static bool AreAlike(string one, string other) =>
        one == other || Math.Abs(Cells.Roughly(one) - Cells.Roughly(other)) <= 1e-9 * Math.Abs(Cells.Roughly(one));
}
