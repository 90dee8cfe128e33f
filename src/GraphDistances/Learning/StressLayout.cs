using System.Numerics;
using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>
/// Places nodes in the plane so that their distances on paper follow the given ones, the short ones most closely.
/// </summary>
internal static class StressLayout
{
    private const double PairUpdates = 2e7;
    private const int MostSweeps = 500;

    public static (double X, double Y)[] Of(SquareMatrix distances)
    {
        var n = distances.Size;
        var axes = ClassicalScaling.Embed(distances, 2);
        var random = new SeededRandom(1);

        // Twin nodes start at one point, and need a nudge to part.
        (double X, double Y)[] points =
        [
            .. Enumerable
                .Range(0, n)
                .Select(i => (axes[0].Coordinates[i], axes[1].Coordinates[i] + (0.1 * (random.NextDouble() - 0.5)))),
        ];
        for (var sweep = 0; sweep < Math.Min(MostSweeps, PairUpdates / n / n); sweep++)
        {
            for (var i = 0; i < n; i++)
            {
                double x = 0;
                double y = 0;
                double total = 0;
                foreach (var j in Enumerable.Range(0, n).Where(j => j != i))
                {
                    var dx = points[i].X - points[j].X;
                    var dy = points[i].Y - points[j].Y;
                    var weight = Math.Pow(distances[i, j], -2);
                    var stretch = distances[i, j] / (double.Hypot(dx, dy) + 1e-12);
                    x = x + (weight * (points[j].X + (stretch * dx)));
                    y = y + (weight * (points[j].Y + (stretch * dy)));
                    total = total + weight;
                }

                points[i] = (x / total, y / total);
            }
        }

        // Turns the longest direction level again.
        var centreX = points.Average(at => at.X);
        var centreY = points.Average(at => at.Y);
        Complex[] centred = [.. points.Select(at => new Complex(at.X - centreX, at.Y - centreY))];
        var turn = Complex.FromPolarCoordinates(1, -centred.Aggregate(Complex.Zero, (sum, at) => sum + (at * at)).Phase / 2);
        return [.. centred.Select(at => ((at * turn).Real, (at * turn).Imaginary))];
    }
}
