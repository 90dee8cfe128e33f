using Reproduce.Analysis;
using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Results;

namespace Reproduce.Experiments.Clustering;

/// <summary>Chooses each method's value from the trials of a tuning stage.</summary>
internal interface ITuner
{
    /// <summary>The graphs on which that stage tries every value.</summary>
    IReadOnlyList<Dataset> Graphs { get; }

    /// <summary>The value to evaluate on a graph. Null if every one was refused.</summary>
    GridPoint? Choose(MethodGrid grid, Dataset target, ExperimentResults tuning);

    /// <summary>Where it chose for that graph, as a message names it.</summary>
    string Where(Dataset target);
}

/// <summary>The paper's way: the value with the highest mean score on one graph is used on all the others.</summary>
/// <param name="Graphs">That graph, or the draws of a family. None if no method has several values.</param>
internal sealed record TuneOnOneGraph(IReadOnlyList<Dataset> Graphs) : ITuner
{
    public GridPoint? Choose(MethodGrid grid, Dataset target, ExperimentResults tuning)
    {
        var best = TuningCurve.Of(tuning, grid.Method.Name)?.Best;
        return best is null ? null : grid.At(best.Parameter);
    }

    public string Where(Dataset target) => Graphs[0].Draw?.Title ?? Graphs[0].Title;
}
