using GraphDistances.Learning;
using Reproduce.Datasets;

namespace Reproduce.Experiments.Classification;

/// <summary>A way to split the nodes: the value of the key <c>splits</c>.</summary>
internal abstract record SplitScheme
{
    /// <summary>Where the manifest asks for it.</summary>
    public required SourceLocation Location { get; init; }

    /// <summary>What tells its splitters apart in the trials.</summary>
    public virtual string[] Conditions => [""];

    /// <summary>What chooses a method's values, within a sentence.</summary>
    public virtual string Chooser => "the validation nodes";

    /// <summary>Whether the conditions are labelling rates.</summary>
    public virtual bool HasRates => false;

    /// <summary>A repeat scores the mean over these.</summary>
    public virtual int SplitsInRepeat => 1;

    /// <summary>Whether each dataset must bring its own splits.</summary>
    public virtual bool NeedsOwnSplits => false;

    /// <summary>The place in the grid of the value that predicts <c>nodes.csv</c>, given the tuner of each condition.</summary>
    public virtual int ValueToKeep(Func<string, InnerSplitTuner> tunerAt) => tunerAt("").MostChosen;

    /// <summary>One for each condition.</summary>
    public abstract ISplitter[] Splitters(Dataset dataset);

    /// <summary>Why a graph cannot be split so, to follow its name. Null if it can.</summary>
    /// <param name="dataset">The graph.</param>
    /// <param name="tuned">A method that has several values; null if none has.</param>
    public abstract string? Fault(Dataset dataset, string? tuned);
}

/// <summary>The paper's: a splitter for each rate, which is the share of the nodes to train on.</summary>
internal sealed record FoldScheme(double[] Rates, int Folds) : SplitScheme
{
    public override string[] Conditions => Array.ConvertAll(Rates, rate => $"{rate}");

    public override string Chooser => "the inner folds, over all rates";

    public override bool HasRates => true;

    public override int SplitsInRepeat => Folds;

    /// <summary>The highest rate knows the most labels.</summary>
    public override int ValueToKeep(Func<string, InnerSplitTuner> tunerAt) => tunerAt($"{Rates.Max()}").MostChosen;

    public override ISplitter[] Splitters(Dataset dataset) => [.. Rates.Select(rate => new StratifiedFolds(Folds, rate))];

    public override string? Fault(Dataset dataset, string? tuned) =>
        dataset.Outline.LabelledCount < Folds
            ? $"has fewer labelled nodes than the {Folds} folds. Lower `folds`, with `rates` to match."
            : null;
}

internal sealed record PerClassScheme(PerClassSplitter Splitter) : SplitScheme
{
    public override ISplitter[] Splitters(Dataset dataset) => [Splitter];

    public override string? Fault(Dataset dataset, string? tuned) =>
        tuned is not null && Splitter.Validation == 0
            ? $"would have no validation nodes, which {tuned} needs to choose among its values. "
                + $"Ask for some, as in {{ per-class: {Splitter.PerClass}, validation: 100 }}, or give it one value."
            : Splitter.Fault(dataset.Outline.Classes, dataset.Outline.ClassNames);
}

internal sealed record GivenScheme : SplitScheme
{
    public override bool NeedsOwnSplits => true;

    /// <summary>The predictions are those of the first split.</summary>
    public override int ValueToKeep(Func<string, InnerSplitTuner> tunerAt) => tunerAt("").ChosenFirst;

    public override ISplitter[] Splitters(Dataset dataset) => [new GivenSplitter(dataset.Splits)];

    public override string? Fault(Dataset dataset, string? tuned)
    {
        if (dataset.Splits.Count == 0)
        {
            return "has no split of its own. Say with its key `split` which nodes are for train, validation and test.";
        }

        var lacking = dataset.Splits.TakeWhile(split => split.Validation.Count > 0).Count();
        return tuned is null || lacking == dataset.Splits.Count
            ? null
            : $"has no validation nodes in its split{(dataset.Splits.Count > 1 ? $" {lacking + 1}" : "")}, "
                + $"and {tuned} needs them to choose among its values. Add some, or give it one value.";
    }
}
