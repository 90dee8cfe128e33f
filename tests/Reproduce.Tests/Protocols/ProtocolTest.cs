using GraphDistances;
using GraphDistances.Graphs;

namespace Reproduce.Tests.Protocols;

/// <summary>
/// Holds a run against a plain implementation of its whole protocol. The two share only the distances and the streams of
/// random numbers.
/// </summary>
public abstract class ProtocolTest : Sandbox
{
    protected const int Seed = 5;

    /// <summary>
    /// Writes NAME.csv and NAME-classes.csv. The classes are so blurred that starts, folds and parameters all matter, and
    /// the weights so uneven that no distances tie. Every eleventh node has no class.
    /// </summary>
    protected Graph WriteGraph(string name, params int[] classSizes)
    {
        var random = SeededRandom.For(0, name, "test graph");
        int[] classes = [.. classSizes.SelectMany((size, c) => Enumerable.Repeat(c, size))];
        var edges = new List<Edge>();
        for (var i = 0; i < classes.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (j == i - 1 || random.NextDouble() < (classes[i] == classes[j] ? 0.35 : 0.15))
                {
                    edges.Add(new Edge(j, i, 0.5 + random.NextDouble()));
                }
            }
        }

        var labels = classes.Select((c, node) => node % 11 == 10 ? null : $"class {c}").ToArray();
        var rows = edges.Select(edge => FormattableString.Invariant($"{edge.From + 1},{edge.To + 1},{edge.Affinity}"));
        Write($"{name}.csv", string.Join('\n', rows.Prepend("source,target,weight")));
        Write($"{name}-classes.csv", string.Join('\n', labels.Select((label, i) => $"{i + 1},{label}").Prepend("node,class")));
        return new Graph(classes.Length, edges, labels: labels);
    }

    /// <summary>The rows of trials.csv that match, in their order.</summary>
    protected double[] Trials(string stage, string metric, string condition = "") =>
        [
            .. ResultsIn("out")
                .Trials.Where(trial => trial.Stage == stage && trial.Metric == metric && trial.Condition == condition)
                .Select(trial => trial.Value),
        ];

    /// <summary>The last column of nodes.csv.</summary>
    protected string[] NodeResults() => [.. File.ReadLines(At("out/e/nodes.csv")).Skip(1).Select(line => line.Split(',')[^1])];

    /// <summary>Of the values that score best to 12 digits, the first; or the middle one, and of two the smaller.</summary>
    protected static double Best(IEnumerable<double> values, Func<double, double> score, string ties = "middle")
    {
        var best = values.GroupBy(value => Math.Round(score(value), 12)).MaxBy(same => same.Key)!.ToList();
        return ties == "first" ? best[0] : best.Order().ElementAt((best.Count - 1) / 2);
    }

    protected static void AssertSame(IEnumerable<double> expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-12);
}
