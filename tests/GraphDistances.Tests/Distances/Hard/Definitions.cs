using GraphDistances.Graphs;
using static GraphDistances.Tests.Distances.Hard.BigMatrix;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>Each method straight from its definition in <c>docs/methods.md</c>, with digits to spare and no care for speed.</summary>
internal sealed class Definitions
{
    private readonly int n;
    private readonly BigMatrix a;
    private readonly BigMatrix c;
    private readonly BigMatrix plus;
    private readonly Big[] d;

    public Definitions(Graph graph)
    {
        n = graph.NodeCount;
        var edges = graph.Edges.ToDictionary(edge => (edge.From, edge.To));
        Edge Between(int i, int j) => edges.GetValueOrDefault((Math.Min(i, j), Math.Max(i, j)));
        a = new(n, (i, j) => Between(i, j).Affinity);
        c = new(n, (i, j) => Between(i, j).Cost);
        d = [.. Enumerable.Range(0, n).Select(a.RowSum)];
        var shifted = new BigMatrix(n, (i, j) => Laplacian(i, j) + 1).Inverse()!;
        plus = new(n, (i, j) => shifted[i, j] - ((Big)1 / (n * n)));
    }

    public Func<int, int, double> Of(string method, double x) =>
        method switch
        {
            "sp" => Shortest((i, j) => c[i, j].Value),
            "hops" => Shortest((_, _) => 1),
            "resistance" => (s, t) => R(s, t).Value,
            "ct" => (s, t) => (R(s, t) * Big.Sum(n, i => d[i])).Value,
            "commute-cost" => (s, t) => (R(s, t) * Total((i, j) => a[i, j] * c[i, j])).Value,
            "sp-ct" => (s, t) => (x * Of("sp", 0)(s, t)) + ((1 - x) * R(s, t).Value),
            "rsp" => Rsp(x),
            "fe" => Logarithmic(Z(W(x)), 1 / x),
            "forest" => Entries(Forest(x)),
            "log-forest" => Logarithmic(Forest(x), x == 1 ? 1 : (x - 1) / Math.Log(x)),
            "katz" => Entries(Katz(x)),
            "walk" => Logarithmic(Katz(x), 1),
            "pagerank" => Entries(Inverse((i, j) => Unit(i, j) - (x * a[i, j] / d[i]))),
            "log-pagerank" => Logarithmic(Inverse((i, j) => (d[i] * Unit(i, j)) - (x * a[i, j])), 1),
            "label-spreading" => LabelSpreading(x),
            "surprisal" => Surprisal(x),
            "sigmoid-ct" => Sigmoid(plus, x),
            "sigmoid-corrected-ct" => Sigmoid(CorrectedKernel(), x),
            "amplified-commute" => Amplified,
            "communicability" => Squared(Exponential((i, j) => x * a[i, j])),
            "log-communicability" => Logarithmic(Exponential((i, j) => x * a[i, j]), 1),
            "heat" => Entries(Exponential((i, j) => -x * Laplacian(i, j))),
            "log-heat" => Logarithmic(Exponential((i, j) => -x * Laplacian(i, j)), 1),
            "normalised-heat" => NormalisedHeat(x),
            "log-normalised-heat" => Logarithmic(Exponential((i, j) => -x * Laplacian(i, j) / d[i]), 1),
            _ => (s, t) => PResistance(s, t, (int)Math.Round(x / (x - 1))),
        };

    /// <summary>The mean resistance between a neighbour of the one and a neighbour of the other.</summary>
    public double NeighboursResistance(int s, int t) => (Total((i, j) => a[s, i] * a[t, j] * R(i, j)) / (d[s] * d[t])).Value;

    /// <summary>By bisection: x·I − A is definite just if x is above it.</summary>
    public Big SpectralRadius()
    {
        Big high = d.Max(degree => degree.Value) * 2;
        Big low = 0;
        for (var step = 0; step < 64; step++)
        {
            var middle = (low + high) / 2;
            var isAbove = new BigMatrix(n, (i, j) => (middle * Unit(i, j)) - a[i, j]).Inverse() is not null;
            (low, high) = isAbove ? (low, middle) : (middle, high);
        }

        return high;
    }

    private static Func<int, int, double> Entries(BigMatrix kernel) => (s, t) => (kernel[s, t] + kernel[t, s]).Value / 2;

    private static Func<int, int, double> Squared(BigMatrix g) => (s, t) => (g[s, s] + g[t, t] - (2 * g[s, t])).Value;

    private static Func<int, int, double> Logarithmic(BigMatrix z, double factor) =>
        (s, t) => factor / 2 * (z[s, s] * z[t, t] / (z[s, t] * z[t, s])).Log;

    private Big Laplacian(int i, int j) => (d[i] * Unit(i, j)) - a[i, j];

    private Big R(int s, int t) => plus[s, s] + plus[t, t] - (2 * plus[s, t]);

    private Big Total(Func<int, int, Big> term) => Big.Sum(n, i => Big.Sum(n, j => term(i, j)));

    private BigMatrix Inverse(Func<int, int, Big> entry) => new BigMatrix(n, entry).Inverse()!;

    private BigMatrix W(double beta) => new(n, (i, j) => a[i, j].Sign == 0 ? 0 : a[i, j] / d[i] * (-beta * c[i, j]).Exp());

    private BigMatrix Z(BigMatrix w) => Inverse((i, j) => Unit(i, j) - w[i, j]);

    private Func<int, int, double> Shortest(Func<int, int, double> length)
    {
        double Within(int s, int t, int nodes)
        {
            if (s == t || nodes == 0)
            {
                return s == t ? 0 : (a[s, t].Sign > 0 ? length(s, t) : double.PositiveInfinity);
            }

            return Math.Min(Within(s, t, nodes - 1), Within(s, nodes - 1, nodes - 1) + Within(nodes - 1, t, nodes - 1));
        }

        return (s, t) => Within(s, t, n);
    }

    private Func<int, int, double> Rsp(double beta)
    {
        var w = W(beta);
        var z = Z(w);
        var sums = z * new BigMatrix(n, (i, j) => c[i, j] * w[i, j]) * z;
        Big Expected(int s, int t) => (sums[s, t] / z[s, t]) - (sums[t, t] / z[t, t]);
        return (s, t) => (Expected(s, t) + Expected(t, s)).Value / 2;
    }

    private Func<int, int, double> Surprisal(double beta)
    {
        var z = Z(W(beta));
        var total = Total((s, t) => z[s, t] / z[t, t]);
        return (s, t) => -((z[s, t] / z[t, t] / total).Log + (z[t, s] / z[s, s] / total).Log) / 2;
    }

    private BigMatrix Forest(double alpha) => Inverse((i, j) => Unit(i, j) + (alpha * Laplacian(i, j)));

    private BigMatrix Katz(double tau)
    {
        var step = tau / SpectralRadius();
        return Inverse((i, j) => Unit(i, j) - (step * a[i, j]));
    }

    private Func<int, int, double> Sigmoid(BigMatrix kernel, double sharpness)
    {
        var variance = Total((i, j) => kernel[i, j] * kernel[i, j]) / (n * n);
        double Standardised(Big entry) => entry.Sign * Math.Sqrt((entry * entry / variance).Value);
        return (s, t) => 1 / (1 + Math.Exp(-sharpness * Standardised(kernel[s, t])));
    }

    /// <summary>H·D^(−½)·M·(I − M)⁻¹·M·D^(−½)·H, where M = D^(−½)·B·D^(−½), with the square roots cancelled.</summary>
    private BigMatrix CorrectedKernel()
    {
        var volume = Big.Sum(n, i => d[i]);
        var b = new BigMatrix(n, (i, j) => a[i, j] - (d[i] * d[j] / volume));
        var inverse = new BigMatrix(n, (i, j) => (d[i] * Unit(i, j)) - b[i, j]).Inverse()!;
        var centring = new BigMatrix(n, (i, j) => Unit(i, j) - ((Big)1 / n));
        var product = b * inverse * b;
        return centring * new BigMatrix(n, (i, j) => product[i, j] / (d[i] * d[j])) * centring;
    }

    private double Amplified(int s, int t)
    {
        Big Local(int i) => (1 / d[i]) + (a[i, i] / (d[i] * d[i]));
        return (R(s, t) - Local(s) - Local(t) + (2 * a[s, t] / (d[s] * d[t]))).Value;
    }

    /// <summary>N is D⁻¹L, with row s multiplied by √d_s and column t divided by √d_t.</summary>
    private Func<int, int, double> LabelSpreading(double alpha)
    {
        var walks = Inverse((i, j) => Unit(i, j) - (alpha * a[i, j] / d[i]));
        return (s, t) => walks[s, t].Value * Math.Sqrt((d[s] / d[t]).Value);
    }

    private Func<int, int, double> NormalisedHeat(double time)
    {
        var g = Exponential((i, j) => -time * Laplacian(i, j) / d[i]);
        return (s, t) => (g[s, t] * Math.Sqrt((d[s] / d[t]).Value)).Value;
    }

    private BigMatrix Exponential(Func<int, int, Big> entry)
    {
        var halvings = Math.Max(0, Math.ILogB(Total((i, j) => entry(i, j).Abs).Value)) + 12;
        var small = new BigMatrix(n, (i, j) => entry(i, j) * Math.ScaleB(1, -halvings));
        var g = new BigMatrix(n, Unit);
        for (var term = 20; term > 0; term--)
        {
            var product = g * small;
            g = new BigMatrix(n, (i, j) => Unit(i, j) + (product[i, j] / term));
        }

        for (var i = 0; i < halvings; i++)
        {
            g *= g;
        }

        return g;
    }

    /// <summary>Newton's method on the potentials, for a whole number q = p/(p − 1). Node t is held at zero.</summary>
    private double PResistance(int s, int t, int q)
    {
        var v = Enumerable.Range(0, n).Select(i => plus[i, s] - plus[i, t] - plus[t, s] + plus[t, t]).ToArray();
        Big Current(Big[] at, int i, int j) => (a[i, j] * (at[i] - at[j])).Abs;
        Big Energy(Big[] at) => Total((i, j) => i < j && a[i, j].Sign > 0 ? Current(at, i, j).Power(q) / a[i, j] : 0);
        Big Objective(Big[] at) => (Energy(at) / q) - at[s];
        for (var step = 0; step < 500; step++)
        {
            var h = new BigMatrix(n, (i, j) => a[i, j].Sign == 0 ? 0 : a[i, j] * Current(v, i, j).Power(q - 2));
            var stiff = new BigMatrix(n, (i, j) => (q - 1) * (h[i, j] + (1e-20 * a[i, j])));
            var inverse = Inverse((i, j) => i == t || j == t ? Unit(i, j) : (i == j ? stiff.RowSum(i) : 0) - stiff[i, j]);
            var gradient = v.Select((own, i) => i == t ? 0 : Big.Sum(n, j => h[i, j] * (own - v[j])) - Unit(i, s)).ToArray();
            var descent = v.Select((_, i) => Big.Sum(n, j => inverse[i, j] * gradient[j])).ToArray();
            var before = Objective(v);
            if ((Big.Sum(n, i => descent[i] * gradient[i]) / v[s]).Value < 1e-11)
            {
                return -before.Value * q / (q - 1);
            }

            Big[] Moved(double length) => [.. v.Select((own, i) => own - (length * descent[i]))];
            var length = 1.0;
            while ((Objective(Moved(length)) - before).Sign > 0)
            {
                length /= 4;
            }

            v = Moved(length);
        }

        throw new InvalidOperationException("The reference did not converge.");
    }
}
