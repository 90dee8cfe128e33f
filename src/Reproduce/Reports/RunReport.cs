using Reproduce.Analysis.Claims;
using Reproduce.Manifests;
using Reproduce.Reports.Drawing;
using Reproduce.Results;

namespace Reproduce.Reports;

/// <summary>Its value names methods as manifests do, so that a new label changes no conclusion.</summary>
internal sealed record Conclusion(string Name, string Value)
{
    /// <summary>With their labels, if it names any.</summary>
    public string Printed { get; init; } = Value;
}

/// <summary>An experiment's part of a report.</summary>
internal sealed record Section(IReadOnlyList<Block> Blocks)
{
    /// <summary>
    /// What it concludes, such as a tuned value. <c>compare</c> reports their changes, and LaTeX can cite them.
    /// </summary>
    public IReadOnlyList<Conclusion> Conclusions { get; init; } = [];

    /// <summary>The cells that depend on the seed but have no repeats to say how much.</summary>
    public IReadOnlyList<Sample> SingleDraws { get; init; } = [];

    public Section WithExhibits(Func<Exhibit, Exhibit> changed) =>
        this with { Blocks = [.. Blocks.Select(block => block is Exhibit exhibit ? changed(exhibit) : block)] };
}

internal sealed record ExperimentReport(Manifest Manifest, ExperimentResults Results, Section Section, Claim[] Claims)
{
    public string Name => Manifest.Name;

    /// <summary>Null unless its files were edited after the run. It says which, and what to do.</summary>
    public string? EditWarning { get; init; }

    public StyleSettings Style => Manifest.Common.Style;

    /// <summary>Its blocks as people read them. CSV files come from the section itself, so that no style changes them.</summary>
    public IEnumerable<Block> Styled => Section.Blocks.Select(block => block is Table table ? table.Styled(Style) : block);

    public IEnumerable<Exhibit> Exhibits => Section.Blocks.OfType<Exhibit>();

    /// <summary>With its figures laid out to be drawn, or with a remark in their place if they cannot be.</summary>
    public ExperimentReport WithFiguresFitted()
    {
        IEnumerable<Block> Fitted(Figure figure) => FigureLayout.Fit(figure, Style.Width, FigureFont.Chosen);
        var blocks = Skia.IsThere
            ? Section.Blocks.SelectMany(block => block is Figure figure ? Fitted(figure) : [block])
            : Section.Blocks.Select(block => block is Figure ? new Paragraph(Skia.Missing, Tone.Bad) : block).Distinct();
        return this with { Section = Section with { Blocks = [.. blocks] } };
    }
}

/// <summary>A results folder, read and analysed.</summary>
internal sealed record RunReport(ResultsFolder Folder, RunRecord Run, IReadOnlyList<ExperimentReport> Experiments)
{
    public Claim[] Claims => [.. Experiments.SelectMany(experiment => experiment.Claims)];

    public int RefusalCount => Experiments.Sum(experiment => experiment.Results.Refusals.Count);

    public IEnumerable<Exhibit> Exhibits => Experiments.SelectMany(experiment => experiment.Exhibits);

    public string Title => Experiments is [var only] ? only.Manifest.Common.Title : "Graph node distances: results";

    public RunReport WithFiguresFitted() => this with { Experiments = [.. Experiments.Select(one => one.WithFiguresFitted())] };
}
