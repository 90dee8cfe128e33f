using System.Text.RegularExpressions;

namespace Reproduce.Reports;

/// <summary>
/// Gives tables and figures the numbers that <c>numbering</c> asks for, and their names at the top of the folder.
/// </summary>
internal static partial class Numbering
{
    /// <summary>Those of the run's own files that a copy could take.</summary>
    private static readonly string[] TakenNames = ["paper", "macros"];

    /// <param name="blocks">Those of one experiment.</param>
    /// <param name="numbering">Its manifest's.</param>
    /// <param name="firstMetric">A table's name may leave this out, so that <c>scores</c> means <c>nmi-scores</c>.</param>
    public static Block[] Numbered(Block[] blocks, (string Exhibit, string Number)[] numbering, string firstMetric)
    {
        Exhibit[] all = [.. blocks.OfType<Exhibit>()];
        var meant = numbering.SelectMany(entry => Named(entry.Exhibit, all, firstMetric), (entry, one) => (one, entry.Number));
        var numbers = new Dictionary<Block, string>();
        foreach (var sharing in meant.DistinctBy(pair => pair.one).GroupBy(pair => pair.Number, pair => pair.one))
        {
            foreach (var (place, exhibit) in sharing.Index())
            {
                numbers[exhibit] = sharing.Count() == 1 ? sharing.Key : sharing.Key + Letters(place);
            }
        }

        Block WithNumber(Block block) =>
            block is Exhibit exhibit && numbers.TryGetValue(block, out var number) ? exhibit with { Number = number } : block;
        return Array.ConvertAll(blocks, WithNumber);
    }

    /// <summary>Where two experiments have one number, as from two papers, each name also has its experiment.</summary>
    public static ExperimentReport[] WithTopNames(ExperimentReport[] experiments)
    {
        var numbers = experiments.SelectMany(experiment => experiment.Exhibits).Select(one => one.Number).OfType<string>();
        var counts = numbers.Select(ForFile).Concat(TakenNames).CountBy(name => name).ToDictionary();
        Exhibit Named(Exhibit exhibit)
        {
            var name = exhibit.Number is null ? null : ForFile(exhibit.Number);
            return exhibit with { TopName = name is null || counts[name] == 1 ? name : $"{name}-{exhibit.Experiment}" };
        }

        return Array.ConvertAll(experiments, one => one with { Section = one.Section.WithExhibits(Named) });
    }

    /// <summary>"Table 2" gives "table-2", and "Fig. 3.1" gives "fig-3-1".</summary>
    public static string ForFile(string number) => Names.ForFile(Gaps().Replace(number.ToLowerInvariant(), "-").Trim('-'));

    /// <summary>
    /// The table of that name; or else the figures, or else the tables, whose names start with it. So <c>accuracy</c> means
    /// the figure of each group, and not <c>accuracy-scores</c> too.
    /// </summary>
    private static IEnumerable<Exhibit> Named(string name, Exhibit[] all, string firstMetric)
    {
        if (Array.Find(all, one => one is Table && (one.Name == name || one.Name == $"{firstMetric}-{name}")) is { } table)
        {
            return [table];
        }

        var starting = Array.FindAll(all, one => $"{one.Name}-".StartsWith($"{name}-", StringComparison.Ordinal));
        return starting.OfType<Figure>().Any() ? starting.OfType<Figure>() : starting;
    }

    /// <summary>From a to z, and then from aa.</summary>
    private static string Letters(int place) => (place < 26 ? "" : Letters((place / 26) - 1)) + (char)('a' + (place % 26));

    [GeneratedRegex("[ .,:()]+")]
    private static partial Regex Gaps();
}
