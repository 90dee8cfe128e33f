using Reproduce.Claims;

namespace Reproduce.Kinds.Embedding;

internal static class EmbeddingKeys
{
    public static ExperimentKind Kind { get; } =
        new(
            "embedding",
            "the graph in the plane by classical MDS, for each distance",
            [ExperimentKind.Methods, ExperimentKind.Datasets],
            [ShapeRules.Above],
            Read,
            (settings, loader) => new EmbeddingExperiment((EmbeddingSettings)settings, loader),
            (settings, scores) => EmbeddingReport.Of((EmbeddingSettings)settings, scores)
        )
        {
            Check = (manifest, problems) =>
            {
                if (manifest.Variants.Length > MostPanels)
                {
                    problems.Add(
                        manifest["methods"],
                        $"every value is a panel, and {manifest.Variants.Length} pass the limit of {MostPanels}. Give each method one value, or a short list."
                    );
                }
            },
        };

    private static EmbeddingSettings Read(Manifest m) =>
        new(m.Methods, m.Datasets);

    private const int MostPanels = 12;
}
