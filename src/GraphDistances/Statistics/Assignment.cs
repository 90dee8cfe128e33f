namespace GraphDistances.Statistics;

/// <summary>The Hungarian method, which adds one row at a time along the cheapest path to a free column.</summary>
internal static class Assignment
{
    /// <summary>The largest sum of entries of which no two share a row or a column. No entry may be negative.</summary>
    public static int LargestSum(int rows, int columns, Func<int, int, int> entry)
    {
        if (rows > columns)
        {
            return LargestSum(columns, rows, (column, row) => entry(row, column));
        }

        // Each path starts from an extra column, which holds the new row.
        var start = columns;
        var rowOf = Enumerable.Repeat(-1, columns + 1).ToArray();
        var rowPrice = new long[rows];
        var columnPrice = new long[columns + 1];
        for (var row = 0; row < rows; row++)
        {
            rowOf[start] = row;
            var slack = Enumerable.Repeat(long.MaxValue, columns).ToArray();
            var cameFrom = new int[columns];
            var isReached = new bool[columns + 1];
            var column = start;
            while (rowOf[column] >= 0)
            {
                isReached[column] = true;
                var from = rowOf[column];
                var nearest = -1;
                for (var other = 0; other < columns; other++)
                {
                    if (isReached[other])
                    {
                        continue;
                    }

                    var cost = -entry(from, other) - rowPrice[from] - columnPrice[other];
                    if (cost < slack[other])
                    {
                        slack[other] = cost;
                        cameFrom[other] = column;
                    }

                    nearest = nearest < 0 || slack[other] < slack[nearest] ? other : nearest;
                }

                var step = slack[nearest];
                for (var other = 0; other <= columns; other++)
                {
                    if (isReached[other])
                    {
                        rowPrice[rowOf[other]] += step;
                        columnPrice[other] -= step;
                    }
                    else
                    {
                        slack[other] -= step;
                    }
                }

                column = nearest;
            }

            for (; column != start; column = cameFrom[column])
            {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }

        return Enumerable.Range(0, columns).Where(column => rowOf[column] >= 0).Sum(column => entry(rowOf[column], column));
    }
}
