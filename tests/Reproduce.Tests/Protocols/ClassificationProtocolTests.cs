using GraphDistances;
using GraphDistances.Distances;
using GraphDistances.Graphs;

namespace Reproduce.Tests.Protocols;

public class ClassificationProtocolTests : ProtocolTest
{
    private const int Folds = 4;
    private const int Repeats = 3;

    private readonly Graph graph;

    public ClassificationProtocolTests() => graph = WriteGraph("target", 8, 12, 17);

    [Theory]
    [InlineData("0.25", 1)]
    [InlineData("0.75", 3)]
    public void With_one_value_the_scores_are_those_of_stratified_folds(string rate, int trainFolds)
    {
        RunWith("1");
        AssertSame(Accuracies([1], trainFolds), Trials("evaluation", "accuracy", rate));
    }

    [Theory]
    [InlineData("0.25", 1, "middle")]
    [InlineData("0.75", 3, "middle")]
    [InlineData("0.25", 1, "first")]
    public void Inner_folds_of_the_training_nodes_choose_among_several(string rate, int trainFolds, string ties)
    {
        RunWith("[30, 0.01, 1]", ties);
        AssertSame(Accuracies([30, 0.01, 1], trainFolds, ties), Trials("evaluation", "accuracy", rate));
    }

    [Fact]
    public void Nodes_without_a_class_get_one_from_all_the_others()
    {
        RunWith("1");
        var predicted = Propagate(Distances(1), Labelled());
        var unlabelled = Enumerable.Range(0, graph.NodeCount).Except(Labelled());
        Assert.Equal(unlabelled.Select(node => graph.ClassNames[predicted[node]]), NodeResults());
    }

    private void RunWith(string values, string ties = "middle")
    {
        var manifest = $$"""
            kind: nearest-neighbour
            seed: {{Seed}}
            methods: { fe: {{values}} }
            datasets: [{ file: target.csv, labels: target-classes.csv }]
            rates: [0.25, 0.75]
            folds: {{Folds}}
            ties: {{ties}}
            repeats: {{Repeats}}
            """;
        Run("out", Write("e.yaml", manifest)).Expect(0);
    }

    private double[,] Distances(double beta) => new FreeEnergy(beta).Compute(graph).ToArray();

    private int[] Labelled() => [.. Enumerable.Range(0, graph.NodeCount).Where(node => graph.Classes[node] >= 0)];

    /// <summary>Each repeat's mean test accuracy over its splits.</summary>
    private IEnumerable<double> Accuracies(double[] grid, int trainFolds, string ties = "middle")
    {
        var matrices = grid.ToDictionary(beta => beta, Distances);
        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            var foldOf = Stratified(Labelled(), SeededRandom.For(Seed, "target", "folds", repeat));
            var innerRandom = SeededRandom.For(Seed, "target", $"inner folds of {trainFolds}", repeat);
            var accuracies = new List<double>();
            for (var first = 0; first < Folds; first++)
            {
                var folds = Enumerable.Range(first, trainFolds).Select(fold => fold % Folds);
                int[] train = [.. foldOf.Keys.Where(node => folds.Contains(foldOf[node]))];
                var innerFolds = Stratified(train, innerRandom).GroupBy(node => node.Value, node => node.Key).ToArray();
                var chosen = Best(grid, beta => innerFolds.Average(held => Accuracy(matrices[beta], train.Except(held), held)), ties);
                accuracies.Add(Accuracy(matrices[chosen], train, Labelled().Except(train)));
            }

            yield return accuracies.Average();
        }
    }

    /// <summary>Each node's fold. The nodes are shuffled, and then dealt out class by class.</summary>
    private OrderedDictionary<int, int> Stratified(int[] nodes, SeededRandom random)
    {
        int[] shuffled = [.. nodes];
        random.Shuffle(shuffled.AsSpan());
        return new(shuffled.OrderBy(node => graph.Classes[node]).Select((node, turn) => KeyValuePair.Create(node, turn % Folds)));
    }

    private double Accuracy(double[,] distances, IEnumerable<int> train, IEnumerable<int> test)
    {
        var predicted = Propagate(distances, train);
        return test.Average(node => predicted[node] == graph.Classes[node] ? 1.0 : 0);
    }

    /// <summary>Again and again, the node that is nearest to one with a class takes that class.</summary>
    private Dictionary<int, int> Propagate(double[,] distances, IEnumerable<int> train)
    {
        var predicted = train.ToDictionary(node => node, node => graph.Classes[node]);
        while (predicted.Count < graph.NodeCount)
        {
            var open = Enumerable.Range(0, graph.NodeCount).Except(predicted.Keys);
            var links = open.SelectMany(node => predicted.Keys.Select(known => (node, known)));
            var shortest = links.MinBy(link => distances[link.node, link.known]);
            predicted[shortest.node] = predicted[shortest.known];
        }

        return predicted;
    }
}
