namespace Reproduce.Methods.External;

/// <summary>Tries whether a program that returns classes is random, and whether it treats each row by itself.</summary>
/// <param name="call">The program at one value on one graph.</param>
/// <param name="host">Starts it.</param>
/// <param name="rows">A few rows of known classes that would share a call. The last one is watched.</param>
internal sealed class ClassChecks(ExternalCall call, ProgramHost host, List<int[]> rows)
{
    /// <summary>A random program that uses no other row loses so many times running once in 65,000 units.</summary>
    private const int Rounds = 16;

    /// <exception cref="ExternalException">Its answer for one row depends on the classes in the others.</exception>
    public bool IsRandom()
    {
        var takesSeed = call.Method.TakesSeed;
        if (takesSeed && rows.Count == 1)
        {
            return true;
        }

        // Without a seed, the same call also shows whether the order of the nodes matters.
        var together = LastAnswer(rows, repeat: 0);
        var alone = LastAnswer([rows[^1]], repeat: takesSeed ? 0 : 1);
        if (together.SequenceEqual(alone))
        {
            return takesSeed;
        }

        if (rows.Count > 1 && Enumerable.Range(0, Rounds).All(GainsFromOtherRows))
        {
            throw host.Failure(
                call.Method,
                $"its answer for one row of {ExternalMethod.Labels} depends on the other rows, and so it sees the classes of "
                    + "test nodes. Let each row start afresh, with no scores or weights from the row before."
            );
        }

        return true;
    }

    private int[] LastAnswer(List<int[]> known, int repeat) => call.Classes(host, repeat, known)[^1];

    /// <summary>
    /// Chance alone can make two answers differ. But only a program that reads the other rows does worse whenever the classes
    /// in those are made wrong.
    /// </summary>
    private bool GainsFromOtherRows(int repeat)
    {
        var classes = call.Dataset.Outline.ClassNames.Count;
        var others = rows[..^1];
        var wrong = others.ConvertAll(row => Array.ConvertAll(row, known => known < 0 ? known : (known + 1) % classes));
        int CountRight(int[] answer) =>
            answer.Where((found, node) => found >= 0 && rows[^1][node] < 0 && others.Exists(row => row[node] == found)).Count();
        return CountRight(LastAnswer(rows, repeat)) > CountRight(LastAnswer([.. wrong, rows[^1]], repeat));
    }
}
