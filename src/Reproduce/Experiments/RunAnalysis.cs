using GraphDistances.LinearAlgebra;
using Reproduce.Analysis;
using Reproduce.Analysis.Claims;
using Reproduce.Datasets;
using Reproduce.Manifests;
using Reproduce.Reports;
using Reproduce.Reports.Exhibits;
using Reproduce.Results;

namespace Reproduce.Experiments;

/// <summary>
/// Reads a results folder, and has each kind analyse its experiments. It needs no graph, and computes no distance but
/// those that lay out a small drawing.
/// </summary>
internal static class RunAnalysis
{
    private const string Remedy = "To restore them, run the same manifests again with --out naming this folder.";

    /// <summary>Opens a run that came to its end, even if some of its experiments failed.</summary>
    /// <param name="folder">The run.</param>
    /// <param name="styles">Changes to <c>style</c>, each as <c>--set</c> takes it.</param>
    public static RunReport Open(ResultsFolder folder, params string[] styles)
    {
        var run = folder.ReadRun();
        return run.Status is RunRecord.Finished or RunRecord.Failed ? Of(folder, run, styles) : throw Unfinished(folder, run);
    }

    public static BadInputException Unfinished(ResultsFolder folder, RunRecord run) =>
        new(
            $"{folder.Path}: this run is unfinished (its status is '{run.Status}'). "
                + $"Resume it with the same command: {run.Command}"
        );

    public static RunReport Of(ResultsFolder folder, RunRecord run, params string[] styles)
    {
        ExperimentRecord[] finished = [.. run.Experiments.Where(experiment => experiment.Status == RunRecord.Finished)];
        var changes = styles.ToLookup(change => StyleSettings.ExperimentOf(change, [.. finished.Select(one => one.Name)]));
        Manifest Load(ExperimentRecord one) =>
            ManifestLoader.LoadResolved(ExperimentKinds.Keys, folder, one.Name, [.. changes[null], .. changes[one.Name]]);
        var manifests = MethodStyles.Assign(Array.ConvertAll(finished, Load));
        run = Upgrade.Run(run, folder, manifests);
        var reports = new ExperimentReport[finished.Length];
        Computation.For(finished.Length, i => reports[i] = Analyse(folder, run, manifests[i]));
        return new(folder, run, Numbering.WithTopNames(reports));
    }

    private static ExperimentReport Analyse(ResultsFolder folder, RunRecord run, Manifest manifest)
    {
        var record = run.Experiments.First(experiment => experiment.Name == manifest.Name);
        var edits = new ResultEdits(folder, manifest).Since(record);
        ExperimentResults results;
        Section section;
        try
        {
            results = folder.Read(record);
            CheckComplete(manifest.Common, results);
            section = ExperimentKinds.Report(manifest, results);
        }
        catch (Exception error) when (error is InvalidOperationException or IndexOutOfRangeException or ArgumentException)
        {
            throw new BadInputException(
                $"{folder.At(record.Name)}: its trials do not fit its manifest ({error.Message}). "
                    + (edits.Count > 0 ? $"{Edited(edits)} {Remedy}" : "Restore the files, or run the experiment again.")
            );
        }
        catch (BadInputException error) when (edits.Count > 0)
        {
            throw new BadInputException($"{error.Message}\n{Edited(edits)} {Remedy}");
        }

        var edited = edits.Count > 0 ? Edited(edits) : null;
        var claims = Array.ConvertAll(Rules.Judge(manifest, results), claim => edited is null ? claim : Unjudged(claim));
        section = RandomMethodRemarks.AddTo(section, record.RandomMethods, manifest, results);
        return Completed(new ExperimentReport(manifest, results, section, claims), edited) with
        {
            EditWarning = edited is null ? null : $"{Edited(edits, $"The results of {record.Name}")} {Remedy}",
        };
    }

    private static Claim Unjudged(Claim claim) =>
        claim with { Reproduced = "The results were edited after the run.", Rule = "", Verdict = Verdict.NotChecked };

    private static string Edited(List<string> edits, string subject = "These results") =>
        $"{subject} were edited after the run: {string.Join("; ", edits)}.";

    /// <summary>Adds the tables that every kind has, and gives each exhibit its number and its warnings.</summary>
    private static ExperimentReport Completed(ExperimentReport report, string? edited)
    {
        var (manifest, results, section, claims) = report;
        var standIns = results.HasStandIns
            ? $"Synthetic stand-in data: these are not the paper's results. {StandIn.Remedy}"
            : null;
        string[] warnings = [.. new[] { edited, standIns }.OfType<string>()];
        var warning = warnings.Length > 0 ? string.Join(' ', warnings) : null;

        Block[] blocks =
        [
            .. section.Blocks,
            .. DatasetTable.Of(results.Datasets),
            .. MixingTable.Of(results),
            .. TimeTable.Of(results, manifest.Common.Methods),
            .. RefusalTable.Of(results, manifest),
        ];
        blocks = Numbering.Numbered(blocks, manifest.Common.Numbering, Scores.Of(results, manifest.Settings).Metric);
        section = section with { Blocks = [.. BesidePaper.AddTo(blocks, claims, manifest, results), .. Certificate(results)] };
        return report with { Section = section.WithExhibits(one => one with { Experiment = manifest.Name, Warning = warning }) };
    }

    /// <summary>A dash must stand for a refusal, and never for rows that the file has lost.</summary>
    private static void CheckComplete(CommonSettings settings, ExperimentResults results)
    {
        var measured = results
            .Samples.Where(sample => sample.Stage != Trial.Tuning)
            .Select(sample => (sample.Dataset, sample.Method));
        var known = measured.Concat(results.Refusals.Select(refusal => (refusal.Dataset, refusal.Method))).ToHashSet();
        var listed = settings.Datasets.Select(spec => spec.Name).ToHashSet();
        foreach (var dataset in results.Datasets.Where(one => listed.Contains(one.Family?.Name ?? one.GivenName())))
        {
            if (Array.Find(settings.Methods, grid => !known.Contains((dataset.Name, grid.Method.Name))) is { } missing)
            {
                throw new InvalidOperationException($"there are none of {missing.Method.Name} on {dataset.Name}");
            }
        }
    }

    private static IEnumerable<Block> Certificate(ExperimentResults results)
    {
        var gaps = results.Where(Trial.Certificate, null);
        if (gaps.Length > 0)
        {
            var widest = gaps.Max(gap => gap.Values.Max());
            var text = $"Distances from an iterative solver are certified to a relative gap of {widest:0.0e0} or less.";
            yield return new Paragraph(text, Tone.Muted) { IsDetail = true };
        }
    }
}
