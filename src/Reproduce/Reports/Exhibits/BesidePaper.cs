using Reproduce.Analysis;
using Reproduce.Analysis.Claims;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Reports.Exhibits;

/// <summary>Our means in the shape of each published table, with the paper's in brackets.</summary>
internal static class BesidePaper
{
    /// <summary>Each table follows the one that has its number, or else ends the blocks.</summary>
    public static Block[] AddTo(Block[] blocks, Claim[] claims, Manifest manifest, ExperimentResults results)
    {
        var means = claims.Where(claim => claim.Mean is not null && claim.Verdict != Verdict.NotChecked);
        var tables = means.GroupBy(claim => claim.Mean!.Scope.Title).ToList();
        var all = blocks.ToList();
        foreach (var published in tables)
        {
            var name = Charts.FileName("beside-the-paper", Numbering.ForFile(published.Key), tables.Count);
            var table = Of(name, [.. published], manifest, results);
            var place = all.FindIndex(block => block is Table { Number: { } number } && number == published.Key);
            if (place < 0)
            {
                all.Add(table with { Caption = $"{published.Key}. {table.Caption}" });
            }
            else
            {
                all.Insert(place + 1, table with { Number = $"{published.Key} beside the paper" });
            }
        }

        return [.. all];
    }

    private static Table Of(string name, Claim[] claims, Manifest manifest, ExperimentResults results)
    {
        var asPublished = results.AtPublishedValues();
        string[] methods = [.. claims.Select(claim => claim.Mean!.Method).Distinct()];
        var showsMetric = claims.DistinctBy(claim => claim.Mean!.Scope.Metric).Count() > 1;
        var rows = new List<Cell[]>();
        foreach (var ofRow in claims.GroupBy(claim => claim.Mean!.Scope))
        {
            var scope = ofRow.Key;
            var scores = Rules.ScoresFor(scope, asPublished, manifest);
            var row = scores.Rows(scope.Dataset, scope.Condition ?? "")[0];
            var title = results.Dataset(row.Dataset).Title;
            title += scope.Rate is null ? "" : $", rate {scope.Rate}";
            title += showsMetric ? $", {scores.Metric}" : "";
            var claimOfEach = methods.Select(method => ofRow.FirstOrDefault(claim => claim.Mean!.Method == method));
            rows.Add([title, .. claimOfEach.Select(claim => Mean(claim, row))]);
        }

        var caption = "Our mean scores, with the paper's in brackets. Bold marks our best.";
        caption += claims.Any(claim => claim.Verdict == Verdict.Differs) ? " ≠ marks one that differs." : " All are reproduced.";
        caption += asPublished == results ? "" : " Where our tuning chose another parameter, these are at the published one.";
        return new Table(name, caption, ["Dataset", .. methods.Select(manifest.LabelOf)], rows)
        {
            Prominence = Prominence.Secondary,
            CanTurn = true,
        };
    }

    private static Cell Mean(Claim? claim, ScoreRow row)
    {
        if (claim?.Mean is not { } published)
        {
            return "";
        }

        var ours = row.Samples.First(sample => sample.Method == published.Method).ShownMean;
        var differs = claim.Verdict == Verdict.Differs;
        var text = $"{(differs ? "≠ " : "")}{Numbers.Fixed(ours, "0.0")} ({published.Mean:0.0###})";
        return new Cell(text, row.Unbeaten.Contains(published.Method), differs ? Tone.Bad : Tone.Plain)
        {
            Parts = [("ours", Numbers.Fixed(ours, "0.####")), ("published", $"{published.Mean}")],
        };
    }
}
