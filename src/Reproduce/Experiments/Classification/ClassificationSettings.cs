using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <param name="Seed">The source of the folds, and of the order that breaks ties.</param>
/// <param name="Methods">The methods, each with the grid of its parameter.</param>
/// <param name="Datasets">The graphs.</param>
/// <param name="Classifier">The algorithm.</param>
/// <param name="Rates">The shares of nodes that keep their label.</param>
/// <param name="Folds">The number of outer folds, and of inner ones.</param>
/// <param name="FoldsLocation">Where the manifest says so.</param>
/// <param name="Repeats">How many times the nodes are dealt into folds.</param>
/// <param name="Test">What decides a Copeland point.</param>
internal sealed record ClassificationSettings(
    int Seed,
    MethodGrid[] Methods,
    DatasetSpec[] Datasets,
    IClassifier Classifier,
    double[] Rates,
    int Folds,
    SourceLocation FoldsLocation,
    int Repeats,
    TestSettings Test
) : IKindSettings
{
    public string Metric => Metrics.Accuracy.Name;
}
