using Reproduce.Datasets;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>Says on which graphs every value is tried, and whose scores then choose each graph's values.</summary>
internal interface ITuner
{
    IReadOnlyList<Dataset> Graphs { get; }

    /// <summary>For a graph that is to be evaluated, the samples of the tuning stage whose best mean counts.</summary>
    Func<Dataset, IReadOnlyList<Sample>> Deciding(RecordedResults tuning);

    /// <summary>Where those were measured. Of a family, any one draw.</summary>
    Dataset TunedOn(Dataset target);

    /// <summary>The same, as a message names it.</summary>
    string Where(Dataset target);
}

/// <summary>The paper's way: the best value on one graph is used on all the others.</summary>
/// <param name="Graphs">That graph, or the draws of a family. None if no method has several values.</param>
internal sealed record TuneOnOneGraph(IReadOnlyList<Dataset> Graphs) : ITuner
{
    public Func<Dataset, IReadOnlyList<Sample>> Deciding(RecordedResults tuning)
    {
        var samples = tuning.Pooled().Where(Trial.Tuning, null);
        return _ => samples;
    }

    public Dataset TunedOn(Dataset target) => Graphs.Count > 0 ? Graphs[0] : target;

    public string Where(Dataset target) => Graphs[0].Draw?.Title ?? Graphs[0].Title;
}

/// <summary>Each graph gets the value that is best on itself. So does each draw of a family.</summary>
internal sealed record TuneOnEachGraph(IReadOnlyList<Dataset> Graphs) : ITuner
{
    public Func<Dataset, IReadOnlyList<Sample>> Deciding(RecordedResults tuning)
    {
        var byGraph = tuning.Trials.Where(trial => trial.Stage == Trial.Tuning).ToLookup(trial => trial.Dataset);
        List<Sample> Own(Dataset target)
        {
            var nameInClaims = target.Draw?.Sample ?? target.Name;
            return Sample.Of(byGraph[target.Name].Select(trial => trial with { Dataset = nameInClaims }));
        }

        return Own;
    }

    public Dataset TunedOn(Dataset target) => target;

    public string Where(Dataset target) => "this graph";
}
