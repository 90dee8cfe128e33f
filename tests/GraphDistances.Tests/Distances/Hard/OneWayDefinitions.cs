using GraphDistances.Graphs;
using static GraphDistances.Tests.Distances.Hard.BigMatrix;

namespace GraphDistances.Tests.Distances.Hard;

/// <summary>The textbook formulas on a directed graph, whose differences leave enough of 190 digits.</summary>
internal sealed class OneWayDefinitions
{
    private readonly int n;
    private readonly double beta;
    private readonly BigMatrix c;
    private readonly BigMatrix p;
    private readonly BigMatrix w;
    private readonly BigMatrix z;

    public OneWayDefinitions(Graph graph, double beta)
    {
        this.beta = beta;
        n = graph.NodeCount;
        var arcs = graph.Edges.ToDictionary(arc => (arc.From, arc.To));
        var a = new BigMatrix(n, (i, j) => arcs.GetValueOrDefault((i, j)).Affinity);
        c = new(n, (i, j) => arcs.GetValueOrDefault((i, j)).Cost);
        p = new(n, (i, j) => a[i, j] / a.RowSum(i));
        w = new(n, (i, j) => p[i, j].Sign == 0 ? 0 : p[i, j] * (-(Big)beta * c[i, j]).Exp());
        z = new BigMatrix(n, (i, j) => Unit(i, j) - w[i, j]).Inverse()!;
    }

    public Func<int, int, double> Of(string method)
    {
        var costed = z * new BigMatrix(n, (i, j) => c[i, j] * w[i, j]) * z;
        return method switch
        {
            "rsp" => (s, t) => ((costed[s, t] / z[s, t]) - (costed[t, t] / z[t, t])).Value,
            "fe" => (s, t) => -(z[s, t] / z[t, t]).Log / beta,
            "ct" => (s, t) => Hitting(s, t, _ => 1),
            "commute-cost" => (s, t) => Hitting(s, t, i => Big.Sum(n, j => p[i, j] * c[i, j])),
            _ => (s, t) => Shortest(s, t, n, method == "hops"),
        };
    }

    public double Passages(int i, int j, int[] sources, int[] targets)
    {
        Big OfPair(int s, int t) => ((z[s, i] / z[s, t]) - (z[t, i] / z[t, t])) * w[i, j] * z[j, t];
        return Big.Sum(sources.Length, s => Big.Sum(targets.Length, t => OfPair(sources[s], targets[t]))).Value;
    }

    private double Hitting(int s, int t, Func<int, Big> toll)
    {
        var visits = new BigMatrix(n, (i, j) => Unit(i, j) - (i == t ? 0 : p[i, j])).Inverse()!;
        return Big.Sum(n, i => i == t ? 0 : visits[s, i] * toll(i)).Value;
    }

    private double Shortest(int s, int t, int nodes, bool countsArcs)
    {
        if (s == t || nodes == 0)
        {
            return s == t ? 0 : (p[s, t].Sign == 0 ? double.PositiveInfinity : (countsArcs ? 1 : c[s, t].Value));
        }

        var last = nodes - 1;
        var through = Shortest(s, last, last, countsArcs) + Shortest(last, t, last, countsArcs);
        return Math.Min(Shortest(s, t, last, countsArcs), through);
    }
}
