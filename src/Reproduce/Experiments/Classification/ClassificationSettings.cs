using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Experiments.Classification;

/// <param name="Common">What every kind has.</param>
/// <param name="Classifier">The algorithm.</param>
/// <param name="Rates">The shares of nodes that keep their label.</param>
/// <param name="Folds">The number of outer folds, and of inner ones.</param>
/// <param name="FoldsLocation">Where the manifest says so.</param>
/// <param name="Repeats">How many times the nodes are dealt into folds.</param>
internal sealed record ClassificationSettings(
    CommonSettings Common,
    IClassifier Classifier,
    double[] Rates,
    int Folds,
    SourceLocation FoldsLocation,
    int Repeats
) : KindSettings(Common, Metrics.Accuracy.Name);
