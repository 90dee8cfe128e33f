using Reproduce.Results;

namespace Reproduce.Methods;

/// <summary>
/// What a parameter multiplies: the costs, as β does in FE, or the affinities, as α does in the forest kernel. Where those
/// are ten times as large, a tenth of the parameter gives the same result.
/// </summary>
/// <param name="SizeForGrid">The size of the weights that says where the useful values lie.</param>
/// <param name="SizeOfOneEdge">The same on all graphs without weights, so that no value changes between those.</param>
internal sealed record GridUnit(Func<WeightScale, double> SizeForGrid, Func<WeightScale, double> SizeOfOneEdge)
{
    /// <summary>A moved grid must stay within the range of a double.</summary>
    private const int MostPowers = 290;

    public static GridUnit Costs { get; } = new(scale => scale.StepCost, scale => scale.StepCost);

    public static GridUnit Affinities { get; } = new(scale => scale.Degree, scale => scale.Affinity);

    /// <summary>A value of a default grid, as it is on this graph.</summary>
    public double On(WeightScale graph, double value) => Moved(value, SizeForGrid(WeightScale.Plain), SizeForGrid(graph));

    /// <summary>A value that was tuned on one graph, in the unit of another.</summary>
    public double Carried(WeightScale from, WeightScale to, double value) => Moved(value, SizeOfOneEdge(from), SizeOfOneEdge(to));

    /// <summary>By a whole power of ten, so that its digits stay.</summary>
    private static double Moved(double value, double sizeBefore, double sizeAfter)
    {
        var powers = Math.Clamp(Math.Round(Math.Log10(sizeBefore) - Math.Log10(sizeAfter)), -MostPowers, MostPowers);
        return powers == 0 ? value : double.Parse((value * Math.Pow(10, powers)).ToString("G12"));
    }
}
