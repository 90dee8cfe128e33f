using GraphDistances.Learning;
using Reproduce.Methods;
using Reproduce.Running;

namespace Reproduce.Experiments.Classification;

/// <summary>For each split, the class that it gives to each test node. Nodes go by their rows in the matrix.</summary>
/// <param name="splits">Each has training nodes and test nodes.</param>
/// <param name="tieRanks">Each node's rank in a random order, to break ties by.</param>
internal delegate int[][] Predictor(List<LabelledSplit> splits, int[] tieRanks);

internal interface IClassifier
{
    /// <summary>Those that a manifest may name.</summary>
    static IReadOnlyList<IClassifier> All { get; } = [new PropagatingOneNearest(), new SimilaritySums(), new EigenvectorSvm()];

    string Name { get; }

    /// <summary>Within a caption.</summary>
    string Label { get; }

    /// <summary>Does the work that all splits share. The matrix is that of one component.</summary>
    Predictor Prepare(NodeMatrix matrix, SvmSettings svm);

    /// <summary>Its time and its matrices, for all the splits of a graph with so many nodes.</summary>
    CostEstimate Cost(double nodes, double splits);
}
