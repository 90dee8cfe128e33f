using Reproduce.Manifests;
using Reproduce.Manifests.Keys;

namespace Reproduce.Experiments.Embedding;

internal sealed class EmbeddingKind()
    : ExperimentKind<KindSettings>(
        "embedding",
        "the graph in the plane by classical MDS, for each distance",
        [CommonKeys.Methods, CommonKeys.Datasets],
        [RuleKeys.Above],
        (settings, context) => new EmbeddingExperiment(settings, context),
        EmbeddingReport.Of
    )
{
    private const int MostPanels = 12;

    public override KindSettings Read(Fields fields, CommonSettings common) => new(common, "silhouette");

    public override void Check(Fields fields, CommonSettings common, Problems problems)
    {
        var panels = common.Methods.Sum(grid => grid.Size);
        if (panels > MostPanels)
        {
            problems.Add(
                fields.LocationOf(CommonKeys.Methods),
                $"every value is a panel, and {panels} pass the limit of {MostPanels}. Give each method one value, or a short list."
            );
        }
    }
}
