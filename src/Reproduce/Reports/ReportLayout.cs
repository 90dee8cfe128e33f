using Reproduce.Results;

namespace Reproduce.Reports;

/// <summary>What the page shows of a run, and in which order.</summary>
internal static class ReportLayout
{
    /// <summary>Verdicts first, as that is the reader's first question.</summary>
    public static List<Block> Page(RunReport report, Func<Figure, string> svg)
    {
        List<Block> blocks = [.. Note(report.Run), .. Citations(report), .. Warnings(report), .. ClaimTables.Verdicts(report)];
        foreach (var experiment in report.Experiments)
        {
            blocks.Add(new Heading(experiment.Manifest.Common.Title));
            if (experiment.Manifest.Common.Description is { } description)
            {
                blocks.Add(new Paragraph(description));
            }

            Block Drawn(Block block) => block is Figure figure ? new Pictures([(figure, svg(figure))]) : block;
            blocks.AddRange(experiment.Styled.Select(Drawn));
            blocks.AddRange(ClaimTables.Lists(experiment.Claims));
        }

        return [.. blocks, .. Provenance(report.Run)];
    }

    /// <summary>Each paper that the manifests name, with its experiments unless it is that of all.</summary>
    public static IEnumerable<Citation> Citations(RunReport report)
    {
        foreach (
            var same in report.Experiments.Select(experiment => experiment.Manifest).GroupBy(manifest => manifest.Common.Paper)
        )
        {
            if (same.Key is { } paper)
            {
                var part =
                    same.Count() == report.Experiments.Count
                        ? ""
                        : $" in {string.Join(", ", same.Select(manifest => manifest.Name))}";
                yield return new Citation($"The paper under test{part}: {paper.Citation}.", paper.Url);
            }
        }
    }

    public static Paragraph[] Note(RunRecord run) => string.IsNullOrEmpty(run.Note) ? [] : [new($"Note on this run: {run.Note}")];

    public static IEnumerable<Paragraph> Warnings(RunReport report)
    {
        List<string?> warnings = [report.Run.Warning, .. report.Experiments.Select(one => one.EditWarning)];
        foreach (var experiment in report.Run.Experiments)
        {
            if (experiment.Error is not null)
            {
                warnings.Add($"{experiment.Name} did not finish. {experiment.Error}");
            }
            else if (experiment.Refusals.Count > 0)
            {
                warnings.Add(
                    $"{experiment.Name} has {Numbers.Count(experiment.Refusals.Count, "refusal")}. "
                        + "Its last table says what, and why."
                );
            }
        }

        return warnings.OfType<string>().Select(text => new Paragraph(text, Tone.Bad));
    }

    public static (string Name, string Value)[] Facts(RunRecord run) =>
        [
            ("Started", $"{run.Started.UtcDateTime:yyyy-MM-dd HH:mm} UTC"),
            ("Seed", string.Join(", ", run.Experiments.Select(experiment => experiment.Seed).Distinct())),
            ("Version", $"reproduce {run.Versions.Reproduce} on {run.Versions.Runtime}"),
            ("Commit", run.Commit ?? "not run from a checkout"),
            ("Backend", $"{run.Backend.Name}: {run.Backend.Description}"),
            (
                "Machine",
                $"{run.Machine.Processor}, {Numbers.Count(run.Machine.Cores, "core")}, {Numbers.Bytes(run.Machine.MemoryBytes)}; "
                    + $"{run.Machine.System}"
            ),
            (
                "Work",
                $"{run.UnitsComputed:N0} units computed and {run.UnitsCached:N0} cached; {run.Executor} executor, "
                    + $"{Numbers.Count(run.Threads, "thread")}"
            ),
        ];

    private static Block[] Provenance(RunRecord run)
    {
        var facts = Array.ConvertAll(Facts(run), fact => Table.Row(fact.Name, fact.Value));
        var datasets = run
            .Experiments.SelectMany(experiment => experiment.Datasets)
            .DistinctBy(dataset => (dataset.Name, dataset.GraphSha256));
        var graphs = datasets.Select(dataset =>
            Table.Row(dataset.Name, dataset.Summary, (dataset.FileSha256 ?? dataset.GraphSha256)[..12])
        );
        return
        [
            new Heading("Provenance"),
            new Paragraph(
                "This command made the run. "
                    + "Given this folder in place of its manifests, and a new --out, "
                    + "reproduce run repeats it from the resolved manifests."
            ),
            new CommandLine(run.Command),
            new Table("run", "The run.", ["Item", "Value"], facts) { TextColumns = 2 },
            new Table(
                "data",
                "The graphs. run.json has their hashes in full.",
                ["Dataset", "What was read", "SHA-256"],
                [.. graphs]
            )
            {
                TextColumns = 3,
            },
        ];
    }
}
