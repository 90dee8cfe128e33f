using Reproduce.Manifests;
using Reproduce.Methods.External;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>Says which programs are random, and whether the experiment's deviations show that.</summary>
internal static class RandomMethodRemarks
{
    public static Section AddTo(Section section, IEnumerable<string> methods, Manifest manifest, ExperimentResults results)
    {
        foreach (var method in methods)
        {
            var samples = results.Samples.Where(sample => sample.IsResult && sample.Method == method).ToList();
            var cause = manifest.MethodNamed(method) is not ExternalMethod { TakesSeed: false }
                ? $"takes {ExternalMethod.Seed}"
                : $"gave two different results for one graph, though it takes no {ExternalMethod.Seed}";
            var hasRepeats = manifest.Parts.Length > 0 || samples.Exists(sample => sample.Values.Length > 1);
            var effect = hasRepeats
                ? "It was called once for each repeat, so its deviations include its own randomness."
                : "There are no repeats here, so its results are one draw of many.";
            var remark = new Paragraph($"{manifest.LabelOf(method)} {cause}. {effect}", hasRepeats ? Tone.Muted : Tone.Unsure);
            section = section with
            {
                Blocks = [.. section.Blocks, remark],
                SingleDraws = [.. section.SingleDraws, .. hasRepeats ? [] : samples],
            };
        }

        return section;
    }
}
