using GraphDistances.Learning;
using GraphDistances.LinearAlgebra;
using Reproduce.Experiments.Classification;
using Reproduce.Methods;

namespace Reproduce.Tests.Experiments;

public class ClassTieTests
{
    /// <summary>The two training nodes look the same, so no feature parts their classes.</summary>
    [Fact]
    public void The_SVM_gives_a_tie_to_the_class_whose_training_node_comes_first_in_the_repeat()
    {
        double[] side = [1, 1, -1, -1];
        var kernel = new SquareMatrix(4);
        side.SelectMany(row => side.Select(column => row * column)).ToArray().CopyTo(kernel.Values);
        using var matrix = new NodeMatrix(kernel, isKernel: true, order: default!, shuffled: null!);
        var predict = new EigenvectorSvm(Dimensions: 1, C: 1).Prepare(matrix);
        var split = new LabelledSplit(Train: [0, 1], TrainClasses: [0, 1], Test: [2, 3]);

        Assert.Equal([0, 0], predict([split], tieRanks: [0, 1, 2, 3])[0]);
        Assert.Equal([1, 1], predict([split], tieRanks: [1, 0, 2, 3])[0]);
    }
}
