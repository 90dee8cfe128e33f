namespace GraphDistances.Tests.Distances.Hard;

internal sealed class BigMatrix
{
    private readonly Big[,] entries;

    public BigMatrix(int size, Func<int, int, Big> entry)
    {
        entries = new Big[size, size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                entries[i, j] = entry(i, j);
            }
        }
    }

    public int Size => entries.GetLength(0);

    public Big this[int row, int column] => entries[row, column];

    public static BigMatrix operator *(BigMatrix a, BigMatrix b) =>
        new(a.Size, (i, j) => Big.Sum(a.Size, k => a[i, k] * b[k, j]));

    public static Big Unit(int i, int j) => i == j ? 1 : 0;

    public Big RowSum(int row) => Big.Sum(Size, column => entries[row, column]);

    /// <summary>By Gauss and Jordan. Null if a pivot is not positive, which for a symmetric matrix means not definite.</summary>
    public BigMatrix? Inverse()
    {
        var result = new BigMatrix(Size, (i, j) => entries[i, j]);
        var m = result.entries;
        for (var k = 0; k < Size; k++)
        {
            if (m[k, k].Sign <= 0)
            {
                return null;
            }

            var reciprocal = 1 / m[k, k];
            m[k, k] = 1;
            for (var j = 0; j < Size; j++)
            {
                m[k, j] *= reciprocal;
            }

            foreach (var i in Enumerable.Range(0, Size).Where(i => i != k && m[i, k].Sign != 0))
            {
                var factor = m[i, k];
                m[i, k] = 0;
                for (var j = 0; j < Size; j++)
                {
                    m[i, j] -= factor * m[k, j];
                }
            }
        }

        return result;
    }
}
