using GraphDistances.Statistics;

namespace Reproduce.Reports.Comparison;

/// <summary>Tests cells that are corrected together: the final scores, or those of tuning.</summary>
/// <param name="Cells">Each with its p-value and verdict.</param>
/// <param name="Level">The chance of any false alarm among them.</param>
internal sealed record CellTests(List<TestedCell> Cells, double Level)
{
    /// <summary>
    /// The cells of tuning are many, and must not drown the final scores. So they get only this share of the level.
    /// </summary>
    private const double ShareOfTuning = 0.2;

    public static (CellTests Final, CellTests Tuning) Of(List<TestedCell> cells, double significance)
    {
        var final = cells.FindAll(cell => cell.IsFinal);
        var tuning = cells.FindAll(cell => !cell.IsFinal);
        var ofFinal = tuning.Exists(HasRepeats) ? 1 - ShareOfTuning : 1;
        var ofTuning = final.Exists(HasRepeats) ? ShareOfTuning : 1;
        return (Test(final, ofFinal * significance), Test(tuning, ofTuning * significance));
    }

    private static bool HasRepeats(TestedCell cell) => cell.Before.Values.Length > 1 && cell.After.Values.Length > 1;

    /// <summary>A cell without repeats has no noise, so any change in it is real.</summary>
    private static CellTests Test(List<TestedCell> cells, double level)
    {
        var tested = cells.ConvertAll(cell => cell with { Real = true, BeyondSeed = true });
        int[] repeated = [.. Enumerable.Range(0, cells.Count).Where(i => HasRepeats(cells[i]))];
        double PValue(int i, bool paired) => TTest.Different(cells[i].Before.Values, cells[i].After.Values, paired);
        var pValues = TTest.Holm(Array.ConvertAll(repeated, i => PValue(i, cells[i].Paired)));
        var unpaired = TTest.Holm(Array.ConvertAll(repeated, i => PValue(i, paired: false)));
        foreach (var (i, p, apart) in repeated.Zip(pValues, unpaired))
        {
            tested[i] = cells[i] with { PValue = p, Real = p < level, BeyondSeed = p < level && apart < level };
        }

        return new CellTests(tested, level);
    }
}
