namespace GraphDistances.Learning;

/// <summary>Nodes whose classes a classifier is given, and nodes on which it is scored.</summary>
/// <param name="Train">The first.</param>
/// <param name="Test">The second.</param>
/// <param name="Inner">Splits of the training nodes alone, by which a parameter is chosen.</param>
internal sealed record Split(int[] Train, int[] Test, Split[] Inner);

internal interface ISplitter
{
    /// <summary>How many splits a repeat has.</summary>
    int Count { get; }

    /// <summary>How many inner splits each of them has.</summary>
    int InnerCount { get; }

    /// <summary>The splits of one repeat.</summary>
    /// <param name="classes">Each node's class. One with −1 has none, and is in no split.</param>
    /// <param name="randomFor">The repeat's stream of random numbers for a named purpose.</param>
    IEnumerable<Split> Splits(IReadOnlyList<int> classes, Func<string, SeededRandom> randomFor);
}
